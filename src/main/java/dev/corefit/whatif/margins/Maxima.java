package dev.corefit.whatif.margins;

import dev.corefit.analysis.Decision;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.math.Work;
import dev.corefit.model.Budget;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.partition.Placement.Outcome;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Progress;
import dev.corefit.trial.Bisection;
import dev.corefit.trial.Trials;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds the largest value of each budget that is admitted, with the placement kept.
 *
 * <p>All searches advance together, a probe each in turn, so a work limit costs every figure some
 * precision rather than costing some figures all of it. Probes run in parallel in batches of fixed
 * size and the limit is checked between batches, so the thread count cannot change a result.
 */
final class Maxima {
  private static final int BATCH = 32;

  /** The certifier takes the maxima in turn, until it has been given so many tasks in all. */
  private static final int MOST_TASKS_CERTIFIED = 2_000;

  private final Plan plan;
  private final Map<String, Core> placement;
  private final KeptCores cores;
  private final long step;
  private final List<BudgetSearch> searches = new ArrayList<>();

  Maxima(Plan plan) {
    this.plan = plan;
    this.placement = plan.placement();
    this.cores = new KeptCores(plan);
    this.step = Trials.budgetStep(plan.system());
  }

  /** Returns each task's room, by name, after at most about this many steps. */
  Map<String, Margins.Room> find(long limit, Progress progress) {
    for (CorePlan core : plan.cores()) {
      List<Task> tasks = cores.tasks(core.core());
      for (int place = 0; place < tasks.size(); place++) {
        searches.add(new BudgetSearch(core, place, false));
        // An external task has one budget, as a LO task has.
        if (tasks.get(place).isHi() && !tasks.get(place).external()) {
          searches.add(new BudgetSearch(core, place, true));
        }
      }
    }
    advance(limit, progress);
    int certified = 0;
    for (int i = 0; i < searches.size() && certified < MOST_TASKS_CERTIFIED; i++) {
      certified += searches.get(i).certify();
    }
    Map<String, Margins.Room> rooms = new HashMap<>();
    for (BudgetSearch search : searches) {
      String name = search.task.name();
      long largest = search.value(search.bisection.passing());
      long maxLo = search.hi ? Objects.requireNonNull(rooms.get(name)).maxLo() : largest;
      rooms.put(name, new Margins.Room(search.core.index(), search.budget, maxLo, largest));
    }
    return rooms;
  }

  boolean isFinished() {
    return open().isEmpty()
        && searches.stream().noneMatch(search -> search.ofChains.met(Outcome.OUT_OF_EFFORT));
  }

  /** Returns whether the test reached its own limit on some value, which then counted as failed. */
  boolean wasUndecided() {
    return searches.stream()
        .anyMatch(search -> search.undecided || search.ofChains.met(Outcome.CORE_LIMIT));
  }

  private void advance(long limit, Progress progress) {
    long left = limit;
    for (List<BudgetSearch> open = open(); !open.isEmpty() && left > 0; open = open()) {
      for (int from = 0; from < open.size() && left > 0; from += BATCH) {
        List<BudgetSearch> batch = open.subList(from, Math.min(from + BATCH, open.size()));
        left -= batch.parallelStream().mapToLong(BudgetSearch::probe).sum();
        progress.report(limit - Math.max(0, left), limit);
      }
    }
  }

  private List<BudgetSearch> open() {
    return searches.stream().filter(search -> !search.bisection.isDone()).toList();
  }

  /** The search for one budget, over the number of steps added to it. */
  private final class BudgetSearch {
    final Task task;
    final Core core;
    final Budget budget;
    final boolean hi;
    final Bisection bisection;
    private final int place;
    private final Work work = new Work();
    final Trials ofChains = new Trials(plan.system(), work);
    boolean undecided;

    /** Takes the task by its place among those of its core, in input order. */
    BudgetSearch(CorePlan on, int place, boolean hi) {
      this.core = on.core();
      this.place = place;
      this.task = cores.tasks(core).get(place);
      this.budget = task.budgetOn(core);
      this.hi = hi;
      long pastDeadline = (task.deadline() - value(0)) / step + 1;
      Ratio idle = Ratio.ONE.subtract(hi ? on.loadHi() : on.loadLo());
      long fillsCore = idle.multiply(Ratio.of(task.period(), step)).floor().longValueExact();
      // Where the two budgets meet the mode switch costs nothing, so the test can pass again there.
      long meetsHi = Times.ceilDiv(budget.hi() - value(0), step);
      this.bisection =
          new Bisection(0, pastDeadline, this::admits, meetsHi, fillsCore + 1, fillsCore);
    }

    long value(long steps) {
      return (hi ? budget.hi() : budget.lo()) + steps * step;
    }

    /** Returns the steps that the probe took. */
    long probe() {
      long before = work.spent();
      bisection.probe();
      return work.spent() - before;
    }

    /** Certifies the largest value found, and returns how many tasks that took. */
    int certify() {
      Task largest = raised(bisection.passing());
      if (cores.reachesAChain(core, place, largest, new Work())) {
        ofChains.certifyAnswer();
        return plan.system().tasks().size();
      }
      return cores.certify(core, place, largest);
    }

    private Task raised(long steps) {
      long value = value(steps);
      return task.withBudget(
          core, new Budget(hi ? budget.lo() : value, Math.max(budget.hi(), value)));
    }

    private boolean admits(long steps) {
      Task changed = raised(steps);
      Decision decision = cores.decide(core, place, changed, work);
      undecided |= decision == Decision.UNKNOWN;
      return decision == Decision.PASS
          && (!cores.reachesAChain(core, place, changed, work)
              || ofChains.keeps(cores.systemWith(changed), placement));
    }
  }
}
