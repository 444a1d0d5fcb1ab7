package dev.corefit.input.system;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Written;
import dev.corefit.input.value.Fields;
import dev.corefit.input.value.Node;
import dev.corefit.input.value.Quantities;
import dev.corefit.input.value.TimeUse;
import dev.corefit.input.value.Value;
import dev.corefit.model.Amount;
import dev.corefit.model.Section;
import dev.corefit.resolve.TaskDraft;
import dev.corefit.resolve.TaskDraft.Counted;
import dev.corefit.resolve.TaskDraft.Use;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a task's {@code uses}, {@code suspension}, {@code preemptive} and {@code external}. */
public final class SharingReader {
  public static final List<String> KEYS = List.of("length", "count");

  private SharingReader() {}

  static void read(Fields fields, TaskDraft task) {
    if (fields.has("uses")) {
      task.uses = uses(fields.get("uses"));
    }
    if (fields.has("suspension")) {
      task.suspension = counted(fields.get("suspension"), "a suspension", TimeUse.DELAY);
    }
    task.preemptive = !fields.has("preemptive") || fields.get("preemptive").isTrue();
    task.external = fields.has("external") && fields.get("external").isTrue();
  }

  private static List<Use> uses(Value value) {
    if (!value.isMapping()) {
      value.reject(Code.WRONG_TYPE, "takes the longest section on each resource: {spi: 150us}");
    }
    List<Use> uses = new ArrayList<>();
    for (Node.Entry entry : value.entries()) {
      Value key = value.child("resource", entry.key());
      Written<String> name = key.written(key.name());
      Counted sections = counted(value.child("section", entry.value()), "a section", TimeUse.WCET);
      if (name != null && sections != null) {
        uses.add(new Use(name, sections));
      }
    }
    return uses;
  }

  private static @Nullable Counted counted(Value value, String what, TimeUse use) {
    Value length = value;
    int count = 1;
    if (value.isMapping()) {
      Fields both = Fields.of(value, what, KEYS);
      length = both.require("length", "'length: 150us'");
      count = both.get("count").integerOr(1, 1, Section.MAX_COUNT);
    }
    Written<Amount> amount = Quantities.amount(length, use);
    return amount == null ? null : new Counted(amount, count);
  }
}
