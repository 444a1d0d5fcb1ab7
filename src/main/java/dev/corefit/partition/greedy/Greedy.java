package dev.corefit.partition.greedy;

import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Spins;
import dev.corefit.math.StepLimit;
import dev.corefit.partition.CoreSet;
import dev.corefit.partition.Heuristic;
import dev.corefit.partition.Heuristic.Order;
import dev.corefit.partition.Placement;
import dev.corefit.partition.Placement.Outcome;
import dev.corefit.partition.PlacementProblem;
import dev.corefit.partition.TaskGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pass of a greedy strategy. Pinned groups take their cores first, and no group is moved once
 * it has a core.
 */
public abstract class Greedy {
  public final CoreSet[] sets;

  final PlacementProblem problem;
  final Heuristic heuristic;
  private final StepLimit limit;
  private @Nullable TaskGroup stuck;
  private boolean pinsFail;

  /** The work limit that may have changed the result, if one did. */
  private @Nullable Outcome limitReached;

  Greedy(PlacementProblem problem, Heuristic heuristic, StepLimit limit) {
    this.problem = problem;
    this.heuristic = heuristic;
    this.limit = limit;
    this.sets = problem.pinned();
    List<Spins> spins = problem.spins(sets);
    for (CoreSet set : sets) {
      Decision decision = set.decide(spins.get(set.core));
      pinsFail |= decision != Decision.PASS;
      limitReached = decision == Decision.UNKNOWN ? Outcome.CORE_LIMIT : limitReached;
    }
  }

  public static Greedy of(PlacementProblem problem, Heuristic heuristic, StepLimit limit) {
    return problem.hasResources
        ? new SharingPass(problem, heuristic, limit)
        : new PaperPass(problem, heuristic, limit);
  }

  abstract boolean hasNext();

  /** Takes a turn. Returns the group that has found no core in it, if there is one. */
  abstract @Nullable TaskGroup placeNext();

  /** Runs the pass, or the rest of it. {@code toTheEnd} goes on past a group that finds no core. */
  public Outcome run(boolean toTheEnd) {
    while (hasNext() && (toTheEnd || !hasFailed())) {
      if (limit.isReached()) {
        limitReached = hasFailed() ? limitReached : Outcome.OUT_OF_EFFORT;
        break;
      }
      TaskGroup left = placeNext();
      stuck = stuck == null ? left : stuck;
    }
    if (!hasFailed() && problem.missingFrom(sets).isEmpty()) {
      return Outcome.FOUND;
    }
    return limitReached != null ? limitReached : pinsSettleIt() ? Outcome.NONE : Outcome.NOT_FOUND;
  }

  /** Returns where the pass has left the tasks. */
  public Placement placement(Outcome outcome) {
    return problem.toPlacement(
        outcome, heuristic.id(), sets, stuck == null ? new int[0] : stuck.tasks);
  }

  /** Returns whether some core does not pass with only the pinned groups placed. */
  public boolean pinsFail() {
    return pinsFail;
  }

  /** Returns whether they fail in a way that no other placement can mend. */
  public boolean pinsSettleIt() {
    return pinsFail
        && (problem.test.isMonotone() || problem.missingFrom(problem.pinned()).isEmpty());
  }

  /** Returns whether a probe has passed, and notes one that reached the test's limit. */
  boolean passes(Decision decision) {
    limitReached = decision == Decision.UNKNOWN && !hasFailed() ? Outcome.CORE_LIMIT : limitReached;
    return decision == Decision.PASS;
  }

  /** Returns the groups that have no core, in the heuristic's order. */
  List<TaskGroup> inTurn() {
    List<TaskGroup> groups = problem.missingFrom(sets);
    groups.sort(this::inTurn);
    return groups;
  }

  private int inTurn(TaskGroup a, TaskGroup b) {
    if (heuristic.order != Order.BY_SIZE && a.isHi != b.isHi) {
      return a.isHi ? -1 : 1;
    }
    return heuristic.order == Order.HI_FIRST ? 0 : b.size.compare(a.size);
  }

  private boolean hasFailed() {
    return pinsFail || stuck != null;
  }
}
