package dev.corefit.resolve;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Amount;
import dev.corefit.model.Criticality;
import dev.corefit.model.Degraded;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.resolve.TaskDraft.InHiMode;
import dev.corefit.resolve.TaskResolver.PendingTask;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves one task's {@code in_hi_mode}, after its budgets and before its sections. */
record DegradedResolver(Resolver context, PendingTask task, Faults faults) {
  /** Takes the longest time between two of the task's arrivals, or else its period. */
  @Nullable Degraded inHiMode(long gap) {
    TaskDraft draft = task.draft;
    InHiMode kept = draft.inHiMode;
    if (kept == null && !draft.origin.keys().containsKey("in_hi_mode")) {
      return null;
    }
    if (draft.criticality != Criticality.LO) {
      refuse();
      return null;
    }
    if (kept == null) {
      return null;
    }
    int every = kept.every().value();
    if (gap > Times.MAX / every) {
      String complaint = "puts the kept jobs of %s more than 24 hours apart; give at most %s";
      faults.reject(kept.every(), Code.OUT_OF_RANGE, complaint, draft.title(), Times.MAX / gap);
    }
    return new Degraded(every, context.board == null ? Map.of() : budgets(kept, context.board));
  }

  private void refuse() {
    TaskDraft draft = task.draft;
    String why;
    if (draft.external) {
      why = "is external, so nothing can drop or degrade it; leave it out";
    } else if (draft.criticality == Criticality.HI) {
      why = "is HI, so it goes on whole in HI mode; leave it out, or make the task LO";
    } else if (!draft.origin.keys().containsKey("criticality")) {
      why = "is HI, as it gives no criticality; add 'criticality: LO', or leave it out";
    } else {
      return;
    }
    String message = "in_hi_mode is for a LO task, and %s %s";
    faults.error(Code.CONFLICTING_KEYS, draft.origin.at("in_hi_mode"), message, draft.title(), why);
  }

  private Map<CoreKind, Long> budgets(InHiMode kept, Board board) {
    Map<CoreKind, Long> budgets = new HashMap<>();
    List<CoreKind> kinds = task.kinds(board);
    if (kept.wcet() != null && kinds.size() > 1 && !servesAll(kept.wcet(), kinds)) {
      return budgets;
    }
    for (CoreKind kind : kinds) {
      Written<Amount> wcet = kept.wcet() != null ? kept.wcet() : kept.wcetOn().get(kind.type());
      Written<Ratio> exact = wcet == null ? null : Amount.on(kind, wcet, faults);
      Written<Ratio> whole = Objects.requireNonNull(task.roomForSections.get(kind));
      if (exact != null && exact.value().exceeds(whole.value())) {
        String complaint =
            "is above the task's own %s, but HI mode cannot give a LO task more; shorten it, or make"
                + " the task HI with 'wcet: {lo: ..., hi: ...}'";
        faults.reject(exact, Code.OUT_OF_RANGE, complaint, whole.describe());
      } else if (exact != null) {
        budgets.put(kind, Math.max(1, context.rounding.cost(exact, context.resolution, 0)));
        task.roomForSections.put(kind, exact);
      }
    }
    return budgets;
  }

  private boolean servesAll(Written<Amount> wcet, List<CoreKind> kinds) {
    List<String> types = kinds.stream().map(CoreKind::type).distinct().toList();
    if (types.size() == 1 && wcet.value().inCycles()) {
      return true;
    }
    String cores =
        types.size() == 1
            ? "cores with different clocks; give it in cycles"
            : "unlike cores (%s); give one for each type with 'wcet_on' inside 'in_hi_mode'"
                .formatted(Words.allOf(types));
    faults.reject(wcet, Code.UNLIKE_CORES, "is one WCET for %s", cores);
    return false;
  }
}
