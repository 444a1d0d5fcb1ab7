package dev.corefit.input.system;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.UserText;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.input.value.Fields;
import dev.corefit.input.value.Node;
import dev.corefit.input.value.Quantities;
import dev.corefit.input.value.TimeUse;
import dev.corefit.input.value.Value;
import dev.corefit.model.Amount;
import dev.corefit.model.Criticality;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Board;
import dev.corefit.resolve.TaskDraft;
import dev.corefit.resolve.TaskDraft.InHiMode;
import dev.corefit.resolve.TaskDraft.Wcet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a task's WCET, in any of its forms, and its {@code in_hi_mode}, into its draft and its
 * keys' positions.
 */
public record WcetReader(Fields fields, TaskDraft task, Map<String, Position> positions) {
  public static final List<String> KEYS = List.of("lo", "hi");
  public static final List<String> IN_HI_MODE_KEYS = List.of("every", "wcet", "wcet_on");
  public static final int MOST_EVERY = 65_535;
  private static final String EXAMPLE = "'wcet: {lo: 300us, hi: 600us}', or give one value";

  /** Takes the board whose types may be named, or null if it could not be read. */
  void read(@Nullable Board chip) {
    Value single = fields.get("wcet");
    Value lo = fields.get("wcet_lo");
    Value hi = fields.get("wcet_hi");
    Value rival = fields.get("wcet_on").or(lo);
    if (single.isGiven() && rival.isGiven()) {
      single.reject(Code.CONFLICTING_KEYS, "stands beside '%s'; keep one of the two", rival.key());
    } else if (fields.has("wcet_on")) {
      int failures = single.faults().failures();
      positions.put("wcet", fields.get("wcet_on").position());
      task.wcetOn = byType(fields.get("wcet_on"), chip, "wcet", this::wcet);
      task.cores = single.faults().failures() == failures ? task.cores : 0;
    } else if (lo.isGiven() || hi.isGiven()) {
      // In a table an empty cell means that the task has one budget.
      task.wcet = pair(lo.or(single).or(hi), hi.or(lo));
    } else {
      task.wcet = wcet(fields.require("wcet", "'wcet: 300us'"));
    }
    if (fields.has("in_hi_mode")) {
      task.inHiMode = inHiMode(fields.get("in_hi_mode"), chip);
    }
  }

  private @Nullable InHiMode inHiMode(Value value, @Nullable Board chip) {
    if (!value.isMapping()) {
      Boolean isKept = value.asFlag();
      if (isKept == null) {
        value.reject(
            Code.WRONG_TYPE,
            "does not say what the task keeps; write {every: 4, wcet: 1ms}, with either or both, or"
                + " true to keep it whole, or false to drop it");
      }
      return Objects.equals(isKept, true)
          ? new InHiMode(new Written<>(1, value), null, Map.of())
          : null;
    }
    Fields kept = Fields.of(value, "'in_hi_mode'", IN_HI_MODE_KEYS);
    Value every = kept.get("every");
    if (kept.has("wcet") && kept.has("wcet_on")) {
      kept.get("wcet")
          .reject(Code.CONFLICTING_KEYS, "stands beside 'wcet_on'; keep one of the two");
    }
    String key = "in_hi_mode.wcet";
    Function<Value, @Nullable Written<Amount>> amount = one -> Quantities.amount(one, TimeUse.WCET);
    return new InHiMode(
        new Written<>(every.integerOr(1, 1, MOST_EVERY), every.or(value)),
        amount.apply(value.child(key, kept.get("wcet").node())),
        kept.has("wcet_on") ? byType(kept.get("wcet_on"), chip, key, amount) : Map.of());
  }

  private static <T> Map<String, T> byType(
      Value value, @Nullable Board chip, String name, Function<Value, @Nullable T> reader) {
    Map<String, T> byType = new LinkedHashMap<>();
    if (value.entries().isEmpty()) {
      value.reject(Code.WRONG_TYPE, "takes a WCET for each type of core, such as {cortex-m7: 9ms}");
      return byType;
    }
    for (Node.Entry entry : value.entries()) {
      Value key = value.child("core type", entry.key());
      String type = UserText.clean(key.raw()).toLowerCase(Locale.ROOT);
      T wcet = reader.apply(value.child(name, entry.value()));
      if (chip != null && chip.coresOf(Set.of(type)) == 0) {
        String types = Words.oneOf(chip.types(Task.ANY_CORE));
        key.reject(Code.UNKNOWN_CORE_TYPE, "is not on the board; use " + types);
      } else if (wcet != null && byType.putIfAbsent(type, wcet) != null) {
        key.reject(Code.REPEATED_KEY, "is given twice; keep one");
      }
    }
    return byType;
  }

  private @Nullable Wcet wcet(Value value) {
    if (value.isList()) {
      value.reject(Code.WRONG_TYPE, "is a list; give one time, or two as {lo: 300us, hi: 600us}");
      return null;
    }
    if (!value.isMapping()) {
      return pair(value, value);
    }
    Fields both = Fields.of(value, "a WCET", KEYS);
    Value lo = both.require("lo", EXAMPLE);
    if (lo.isGiven() && (task.criticality == Criticality.HI || !fields.has("criticality"))) {
      both.require("hi", EXAMPLE);
    }
    return pair(lo, both.get("hi").or(lo));
  }

  private @Nullable Wcet pair(Value loValue, Value hiValue) {
    Written<Amount> lo = Quantities.amount(loValue, TimeUse.WCET);
    Written<Amount> hi =
        loValue.key().equals(hiValue.key()) ? lo : Quantities.amount(hiValue, TimeUse.WCET);
    if (lo == null || hi == null) {
      return null;
    }
    positions.putIfAbsent("wcet", lo.position());
    positions.putIfAbsent("wcet_lo", lo.position());
    positions.putIfAbsent("wcet_hi", hi.position());
    return new Wcet(lo, hi);
  }
}
