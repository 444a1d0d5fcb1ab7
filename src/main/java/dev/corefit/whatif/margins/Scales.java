package dev.corefit.whatif.margins;

import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Budget;
import dev.corefit.model.Degraded;
import dev.corefit.model.Mode;
import dev.corefit.model.Pins;
import dev.corefit.model.Service;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.resolve.TaskDraft;
import dev.corefit.trial.Bisection;
import dev.corefit.trial.CoreCounts;
import dev.corefit.trial.Trials;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Searches for the largest factor, in thousandths, by which every budget can be multiplied. */
record Scales(SystemSpec system, Trials trials) {
  static final long ONE = 1000;

  /** Returns the search with the placement of an admitted plan kept. */
  Bisection inPlace(Map<String, Core> placement) {
    return new Bisection(ONE, pastDeadlines(), factor -> trials.keeps(scaled(factor), placement));
  }

  /** Returns the search with the tasks of an admitted system placed afresh. */
  Bisection growing(long inPlace) {
    return new Bisection(ONE, Math.max(ONE + 1, tooLarge()), this::admits, inPlace);
  }

  /**
   * Returns the search below 1, for a rejected system. It stays below {@code least} if none passes.
   */
  Bisection shrinking(long least) {
    return new Bisection(least - 1, Math.min(ONE, tooLarge()), this::admits);
  }

  /**
   * Returns the least factor at which each task's budget in HI mode, or else its only one, rounded
   * up, holds its sections.
   */
  static long least(SystemSpec system, SystemDraft draft) {
    Map<String, TaskDraft> written = draft.tasksByName();
    long step = system.resolution();
    long least = 1;
    for (Task task : system.tasks()) {
      for (Core core : system.board().cores()) {
        if (!task.uses().isEmpty() && !task.isBackground() && task.mayUse(core)) {
          Service kept = task.service(Mode.HI, core);
          long budget = kept == null ? task.budgetOn(core).lo() : kept.budget();
          long needed = Trials.leastBudget(Objects.requireNonNull(written.get(task.name())), core);
          long tooShort = Times.roundUp(needed, step) - step;
          least = Math.max(least, tooShort * ONE / budget + 1);
        }
      }
    }
    return least;
  }

  private boolean admits(long factor) {
    return trials.admits(scaled(factor), Pins.NONE);
  }

  /** Returns a factor at which a deadline is passed, or the board is overloaded. */
  private long tooLarge() {
    Ratio load = CoreCounts.leastUtilisation(system);
    Ratio board = Ratio.of(ONE * system.board().cores().size(), 1);
    long late = pastDeadlines();
    return board.exceeds(load.multiply(Ratio.of(late - 1, 1)))
        ? late
        : board.divide(load).floor().longValueExact() + 1;
  }

  /** Returns the system with each budget, as reports show it, multiplied and rounded up. */
  private SystemSpec scaled(long factor) {
    return system.withTasks(
        system.tasks().stream()
            .map(task -> task.isBackground() ? task : scaled(task, factor))
            .toList());
  }

  private Task scaled(Task task, long factor) {
    Map<CoreKind, Budget> budgets = new HashMap<>(task.budgets());
    budgets.replaceAll((kind, old) -> new Budget(times(old.lo(), factor), times(old.hi(), factor)));
    Degraded kept = task.inHiMode();
    if (kept == null) {
      return task.withBudgets(budgets);
    }
    Map<CoreKind, Long> inHiMode = new HashMap<>(kept.budgets());
    inHiMode.replaceAll((kind, old) -> times(old, factor));
    return task.withBudgets(budgets, new Degraded(kept.every(), inHiMode));
  }

  /** Multiplies a time. Past the longest deadline any size fails, so it is cut off there. */
  private long times(long time, long factor) {
    long tooLong = Times.MAX + 1;
    long product = factor > tooLong * ONE / time ? tooLong : Times.ceilDiv(time * factor, ONE);
    return Times.roundUp(product, system.resolution());
  }

  /** Returns a factor at which some task passes its deadline on every core. */
  private long pastDeadlines() {
    long least = Times.MAX * ONE;
    for (Task task : system.tasks()) {
      long fastest = task.budgets().values().stream().mapToLong(Budget::hi).min().orElseThrow();
      least = Math.min(least, task.deadline() * ONE / fastest);
    }
    return least + 1;
  }
}
