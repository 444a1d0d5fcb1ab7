package dev.corefit.analysis.amc;

import static dev.corefit.analysis.amc.Recurrence.UNBOUNDED;

import dev.corefit.analysis.AdmissionTest.ExtraLoad;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.amc.Equations.Bound;
import dev.corefit.math.StepLimit;
import dev.corefit.math.Times;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Audsley's priority assignment, from the lowest level up, around the priorities that are given. A
 * level is a priority numbered so that larger is more urgent.
 *
 * <p>A task that passes at a level, below all tasks that have none yet, can only help those by
 * taking it. So giving each level every task that passes there finds an assignment whenever one
 * exists, and with the fewest levels.
 */
final class Audsley {
  /** How many of the tasks that pass there a level takes, longest deadline first. */
  enum Fill {
    /** Its share of the tasks that are left: one, where there are levels enough. */
    EVEN,
    /** One, and those that find no room below the next given level. As good as ALL. */
    SURPLUS,
    ALL,
    /** At least one. Fastest, and as good as ALL where levels cannot run out. */
    SOME
  }

  /**
   * A task's level, and bounds on its responses there; they are unbounded unless it passed.
   *
   * @param jobs in their place, for a task that is not simple and has passed
   */
  record Assigned(int task, int level, long lo, Bound hi, @Nullable BusyPeriod jobs) {}

  private static final int STEPS_PER_SORTED_TASK = 8;

  /** The tasks that have a level, least urgent first. */
  final List<Assigned> assigned = new ArrayList<>();

  private final CoreProblem problem;
  private final List<Demand> tasks;
  private final Fill fill;
  private final StepLimit steps;
  private final Equations equations;
  private boolean hasMiss;

  // Tasks without a level yet. The next to be tried is the last.
  private final List<Integer> free = new ArrayList<>();
  private final List<Integer> given = new ArrayList<>();

  Audsley(CoreProblem problem, boolean isMax, Fill fill, StepLimit steps) {
    this.problem = problem;
    this.tasks = problem.tasks();
    this.fill = fill;
    this.steps = steps;
    this.equations = new Equations(problem, isMax, steps);
    // Deadline-monotonic, with HI above LO on a tie. This sort is most of a large core's probe.
    long[] order = new long[tasks.size()];
    for (int i = 0; i < order.length; i++) {
      Demand task = tasks.get(i);
      order[i] = 2 * task.window() + (task.isHi() ? 0 : 1);
      (task.level() == Demand.FREE ? free : given).add(i);
    }
    steps.spend((long) STEPS_PER_SORTED_TASK * tasks.size());
    Comparator<Integer> byDeadline = (i, j) -> Long.compare(order[i], order[j]);
    free.sort(byDeadline);
    for (Integer task : problem.favoured()) {
      free.remove(task);
      free.add(0, task);
    }
    given.sort(byDeadline);
    given.sort((i, j) -> Integer.compare(tasks.get(j).level(), tasks.get(i).level()));
  }

  /** Assigns levels. With {@code pastMisses}, one that no task passes gets the longest deadline. */
  Decision run(boolean pastMisses) {
    int nextFree = problem.lowestLevel();
    while (!free.isEmpty() || !given.isEmpty()) {
      int nextGiven = given.isEmpty() ? Integer.MAX_VALUE : next(given).level();
      int level = free.isEmpty() ? nextGiven : Math.min(nextFree, nextGiven);
      int before = assigned.size();
      fillLevel(level, level == nextGiven, level == nextFree && !free.isEmpty());
      if (assigned.size() > before) {
        nextFree = Math.max(nextFree, level + 1);
      } else if (!given.isEmpty()) {
        nextFree = Math.min(nextGiven, problem.highestLevel());
      } else {
        assign(free.remove(free.size() - 1), nextFree++, null);
      }
      if (hasMiss && !pastMisses) {
        break;
      }
      for (int i = before; i < assigned.size(); i++) {
        equations.hp.remove(assigned.get(i).task);
      }
    }
    return !hasMiss ? Decision.PASS : steps.isReached() ? Decision.UNKNOWN : Decision.FAIL;
  }

  /**
   * Looks for tasks of which none can be the lowest once the extra load runs above them. A task
   * with that load then fails the core too, unless it can go below them itself. Levels must be
   * plenty, none given, and every task simple and either HI or dropped.
   *
   * @return a deadline below which it cannot, or 0
   */
  long refusesDeadlinesBelow(ExtraLoad extra) {
    long longest = next(free).window();
    equations.hp.addTrickle(extra, Math.max(0, longest));
    if (run(false) == Decision.PASS) {
      return 0;
    }
    long below = Math.min(equations.loMode(0, 2 * longest, steps), 2 * longest);
    free.add(assigned.get(assigned.size() - 1).task);
    for (int stuck : free) {
      Demand task = tasks.get(stuck);
      if (extra.isHi() && task.isHi() && task.blocking() == 0) {
        below = Math.max(below, task.window() + 1);
      }
    }
    return steps.isReached() ? 0 : below;
  }

  private Demand next(List<Integer> list) {
    return tasks.get(list.get(list.size() - 1));
  }

  private void fillLevel(int level, boolean hasGiven, boolean isOpen) {
    long limit = Math.max(hasGiven ? next(given).window() : 0, isOpen ? next(free).window() : 0);
    for (int i = 0; i < tasks.size() && !problem.favoured().isEmpty(); i++) {
      limit = Math.max(limit, tasks.get(i).window());
    }
    LowestLevel lowest = new LowestLevel(equations, limit, steps);
    long quota = isOpen ? quota(level, hasGiven) : 0;
    while (!given.isEmpty() && next(given).level() == level) {
      place(given.remove(given.size() - 1), level, lowest);
    }
    if (isOpen && level == problem.highestLevel()) {
      while (!free.isEmpty()) {
        place(free.remove(free.size() - 1), level, lowest);
      }
    } else if (!steps.isReached()) {
      takeFree(level, quota, lowest, hasGiven);
    }
  }

  /** Returns the most free tasks that a level takes. Sharing a given one is a last resort. */
  private long quota(int level, boolean hasGiven) {
    if (fill == Fill.ALL || fill == Fill.SOME) {
      return free.size();
    }
    long top = problem.highestLevel();
    if (fill == Fill.SURPLUS) {
      long end = given.isEmpty() ? top + 1 : Math.min(next(given).level(), top + 1);
      return Math.max(1, free.size() - (end - level - 1));
    }
    long taken =
        given.isEmpty()
            ? 0
            : given.stream()
                .map(i -> tasks.get(i).level())
                .filter(l -> l <= top)
                .distinct()
                .count();
    long open = top - level + 1 - taken;
    return hasGiven && open > 0 ? 0 : Times.ceilDiv(free.size(), open > 0 ? open : taken);
  }

  private void takeFree(int level, long quota, LowestLevel lowest, boolean hasGiven) {
    for (int i = free.size() - 1, taken = 0; i >= 0 && taken < quota; i--) {
      Demand task = tasks.get(free.get(i));
      if (problem.favoured().contains(free.get(i))) {
        // The least favoured one goes lower only when no other task can.
        if (taken == 0
            && !hasGiven
            && !nextGivenPasses(lowest)
            && lowest.passes(free.get(i), task)) {
          assign(free.remove(i), level, lowest);
        }
        return;
      }
      boolean isHasty = taken > 0 && fill == Fill.SOME;
      if (isHasty && task.window() < lowest.boundLo()) {
        return;
      }
      if (isHasty ? lowest.passesCheaply(task) : lowest.passes(free.get(i), task)) {
        assign(free.remove(i), level, lowest);
        taken++;
      }
    }
  }

  /** Returns whether the next given level can be filled now, and has room above it. */
  private boolean nextGivenPasses(LowestLevel lowest) {
    return !given.isEmpty()
        && next(given).level() < problem.highestLevel()
        && lowest.passes(given.get(given.size() - 1), next(given));
  }

  private void place(int task, int level, LowestLevel lowest) {
    assign(task, level, !steps.isReached() && lowest.passes(task, tasks.get(task)) ? lowest : null);
  }

  private void assign(int task, int level, @Nullable LowestLevel proof) {
    hasMiss |= proof == null;
    assigned.add(
        proof == null
            ? new Assigned(task, level, UNBOUNDED, Bound.NONE, null)
            : new Assigned(task, level, proof.boundLo(), proof.boundHi(), proof.jobs));
  }
}
