package dev.corefit.whatif.remedy;

import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.Times;
import dev.corefit.model.Budget;
import dev.corefit.model.Degraded;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.resolve.TaskDraft;
import dev.corefit.trial.Bisection;
import dev.corefit.trial.Trials;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds a task's largest budget that lets a failed run pass, and holds its sections, its samples
 * and the wcet that it gives for HI mode.
 */
record BudgetCuts(
    SystemSpec system,
    SystemDraft draft,
    Task task,
    TaskDraft written,
    Core core,
    long longestMeasured) {
  /** Which of a task's budgets is held to a ceiling. */
  private enum Cut {
    HI,
    LO,
    BOTH;

    Budget apply(Budget budget, long ceiling) {
      return new Budget(Math.min(budget.lo(), ceiling), this == LO ? budget.hi() : ceiling);
    }
  }

  @Nullable Remedy find(Verifier verifier, boolean loFirst) {
    if (!canBeWritten()) {
      return null;
    }
    List<Cut> cuts = List.of(Cut.BOTH);
    if (task.budgetOn(core).lo() < task.budgetOn(core).hi()) {
      cuts = loFirst ? List.of(Cut.LO, Cut.HI, Cut.BOTH) : List.of(Cut.HI, Cut.LO, Cut.BOTH);
    }
    for (Cut cut : cuts) {
      Budget found = search(cut, verifier);
      if (found != null) {
        return remedy(found);
      }
    }
    return null;
  }

  /** Returns false where one WCET in cycles serves several clocks, as no time can replace it. */
  private boolean canBeWritten() {
    String type = core.kind().type();
    return system.board().cores().stream()
        .filter(other -> task.mayUse(other) && !other.kind().equals(core.kind()))
        .allMatch(other -> written.wcetOn != null && !other.kind().type().equals(type));
  }

  private @Nullable Budget search(Cut cut, Verifier verifier) {
    Budget budget = task.budgetOn(core);
    long step = Trials.budgetStep(system);
    Degraded kept = task.inHiMode();
    long inHiMode = kept == null ? 1 : kept.budgets().getOrDefault(core.kind(), 1L);
    long floor =
        Math.max(cut == Cut.HI ? budget.lo() : inHiMode, Trials.leastBudget(written, core));
    long least = Times.ceilDiv(cut == Cut.LO ? floor : Math.max(floor, longestMeasured), step);
    long now = Times.ceilDiv(cut == Cut.LO ? budget.lo() : budget.hi(), step);
    if (least >= now || !verifier.passes(with(cut.apply(budget, least * step)))) {
      return null;
    }
    Bisection search =
        new Bisection(least, now, steps -> verifier.passes(with(cut.apply(budget, steps * step))));
    return cut.apply(budget, search.run(verifier.trials()) * step);
  }

  private SystemDraft with(Budget lower) {
    TaskDraft.Wcet wcet = TaskDraft.Wcet.of(lower);
    if (written.wcetOn == null) {
      return draft.withTask(written, copy -> copy.wcet = wcet);
    }
    Map<String, TaskDraft.Wcet> byType = new LinkedHashMap<>(written.wcetOn);
    byType.put(core.kind().type(), wcet);
    return draft.withTask(written, copy -> copy.wcetOn = byType);
  }

  private Remedy remedy(Budget lower) {
    Budget budget = task.budgetOn(core);
    boolean hi = lower.hi() < budget.hi();
    Position at = task.budgetPosition(hi);
    String whose = task.quoted() + (written.wcetOn == null ? "" : " on " + core.kind().type());
    String by = Times.format(hi ? budget.hi() - lower.hi() : budget.lo() - lower.lo());
    String text =
        "lower the wcet of %s by %s, from %s to %s"
            .formatted(whose + Words.at(at), by, budget.format(), lower.format());
    return new Remedy(Remedy.Category.BUDGET, task, at, text, with(lower));
  }
}
