package dev.corefit.input.system;

import dev.corefit.diagnostic.BadValue;
import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.UserText;
import dev.corefit.diagnostic.Written;
import dev.corefit.input.value.Fields;
import dev.corefit.input.value.Node;
import dev.corefit.input.value.Quantities;
import dev.corefit.input.value.Repeated;
import dev.corefit.input.value.TimeUse;
import dev.corefit.input.value.Value;
import dev.corefit.math.Ratio;
import dev.corefit.model.Amount;
import dev.corefit.model.Section;
import dev.corefit.resolve.TaskDraft;
import dev.corefit.resolve.TaskDraft.Counted;
import dev.corefit.resolve.TaskDraft.Use;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
      task.suspension = suspension(fields.get("suspension"));
    }
    task.preemptive = !fields.has("preemptive") || fields.get("preemptive").flagOr(true);
    task.external = fields.has("external") && fields.get("external").isTrue();
  }

  private static List<Use> uses(Value value) {
    if (!value.isMapping() && !value.items().isEmpty()) {
      value.reject(
          Code.WRONG_TYPE,
          "%s; give each resource with its longest section, such as {spi: 150us, state: 20us}",
          value.isList() ? "is a list" : "is not written as 'resource: length'");
    }
    List<Use> uses = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Node.Entry entry : value.entries()) {
      Value key = value.child("resource", entry.key());
      Value section = value.child("section", entry.value());
      String name = key.name();
      if (name == null) {
        continue;
      }
      if (KEYS.contains(name)) {
        String complaint =
            "belongs inside a resource's braces; write it as in {spi: {length: 150us, count: 2}}";
        value.child("key", entry.key()).reject(Code.UNKNOWN_KEY, complaint);
      } else if (!seen.add(name)) {
        String complaint = "is given twice; keep one, with the longest section and the whole count";
        key.reject(Code.REPEATED_KEY, complaint);
      } else if (section.isEmpty()) {
        String remedy =
            name.contains(":")
                ? "put a space after the colon"
                : "give its longest section, such as " + UserText.quote(name + ": 150us");
        key.reject(Code.MISSING_VALUE, "has no length; %s", remedy);
      } else {
        Counted sections = counted(parts(section, "a section"), TimeUse.WCET);
        if (sections != null) {
          uses.add(new Use(new Written<>(name, key), sections));
        }
      }
    }
    return uses;
  }

  /** A {@code length} is that of all sleeps together, but {@code 300us x2} reads as a product. */
  private static @Nullable Counted suspension(Value value) {
    Repeated parts = parts(value, "a suspension");
    Counted sleeps = counted(parts, parts.count().isGiven() ? TimeUse.LENGTH : TimeUse.DELAY);
    if (sleeps == null || value.isMapping()) {
      return sleeps;
    }
    try {
      Ratio all = sleeps.length().value().value().multiply(Ratio.of(sleeps.count(), 1));
      return new Counted(new Written<>(Amount.time(all), value), sleeps.count());
    } catch (BadValue fault) {
      value.faults().reject(value, fault);
      return null;
    }
  }

  private static Repeated parts(Value value, String what) {
    if (!value.isMapping()) {
      return Repeated.of(value);
    }
    Fields both = Fields.of(value, what, KEYS);
    return new Repeated(both.require("length", "'length: 150us'"), both.get("count"));
  }

  private static @Nullable Counted counted(Repeated parts, TimeUse use) {
    int count = parts.count().integerOr(1, 1, Section.MAX_COUNT);
    if (parts.length().isList()) {
      String complaint = "is a list; give one time, or write {length: 150us, count: 2}";
      parts.length().reject(Code.WRONG_TYPE, complaint);
      return null;
    }
    Written<Amount> length = Quantities.amount(parts.length(), use);
    return length == null ? null : new Counted(length, count);
  }
}
