package dev.corefit.input.system;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.input.text.Limits;
import dev.corefit.input.value.Fields;
import dev.corefit.input.value.Quantities;
import dev.corefit.input.value.TimeUse;
import dev.corefit.input.value.Value;
import dev.corefit.math.Ratio;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.resolve.SystemDraft.ChainDraft;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@code chains}. */
public final class ChainReader {
  public static final List<String> KEYS = Words.list("name tasks reaction age");

  private ChainReader() {}

  static void read(Value chains, SystemDraft draft) {
    List<Value> items = chains.items();
    if (chains.isMapping()) {
      chains.reject(Code.WRONG_TYPE, "takes a list; start each chain with '- name: ...'");
    } else if (items.size() > Limits.CHAINS) {
      String complaint = "passes the limit of %s here; remove some";
      items.get(Limits.CHAINS).reject(Code.LIMIT, complaint, Limits.CHAINS);
    } else {
      items.forEach(item -> add(chains.child("a chain", item.node()), draft.chains));
    }
  }

  private static void add(Value item, List<ChainDraft> to) {
    Fields fields = Fields.of(item, "a chain", KEYS);
    Value name = fields.require("name", "'name: braking'");
    Written<String> read = name.written(name.name());
    Written<List<String>> tasks = tasks(fields.require("tasks", "'tasks: [sensor, control]'"));
    Written<Ratio> reaction = Quantities.time(fields.get("reaction"), TimeUse.LENGTH);
    Written<Ratio> age = Quantities.time(fields.get("age"), TimeUse.LENGTH);
    if (read != null && tasks != null) {
      to.add(new ChainDraft(read, tasks, reaction, age, fields.origin()));
    }
  }

  private static @Nullable Written<List<String>> tasks(Value list) {
    int count = list.items().size();
    if (list.isGiven() && count == 0) {
      String complaint = "is empty; list them from the source on, such as [sensor, control]";
      list.reject(Code.MISSING_VALUE, complaint);
    } else if (count > Limits.CHAIN_TASKS) {
      String complaint = "passes the limit of %s in a chain; split it";
      list.reject(Code.LIMIT, complaint, Limits.CHAIN_TASKS);
      return null;
    }
    return TaskReader.names(list);
  }
}
