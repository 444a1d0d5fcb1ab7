package dev.corefit.partition.search;

import dev.corefit.analysis.Decision;
import dev.corefit.math.StepLimit;
import dev.corefit.partition.CoreSet;
import dev.corefit.partition.Placement.Outcome;
import dev.corefit.partition.PlacementProblem;
import dev.corefit.partition.TaskGroup;
import dev.corefit.partition.greedy.Greedy;
import java.util.List;

/**
 * Looks for a placement that the greedy strategies miss, by turns of two methods that each get
 * twice as many steps as before: backtracking, which can also prove that there is none, and local
 * repair, which is quicker to find one in a large system.
 */
public final class PlacementSearch {
  private static final long FIRST_TURN = 200_000;

  /** Backtracking tests every group on a core at each move, so it takes only the largest ones. */
  static final int MOST_GROUPS = 256;

  private final PlacementProblem problem;
  private final StepLimit limit;
  private final CoreSet[] pinned;
  private final List<TaskGroup> groups;
  private final VerdictCache verdicts;
  private CoreSet[] result;

  public PlacementSearch(PlacementProblem problem, StepLimit limit) {
    this.problem = problem;
    this.limit = limit;
    this.pinned = problem.pinned();
    this.groups = problem.missingFrom(pinned);
    this.groups.sort((a, b) -> Long.compare(b.weight, a.weight));
    this.verdicts = new VerdictCache(problem);
    this.result = pinned;
  }

  /** Returns the placement, after a run that found one. */
  public CoreSet[] result() {
    return result;
  }

  public Outcome run(Greedy greedy) {
    if (LoadBound.rulesOut(
        pinned, groups, groups.stream().mapToLong(group -> group.cores).toArray())) {
      return Outcome.NONE;
    }
    List<TaskGroup> largest = groups.subList(0, Math.min(groups.size(), MOST_GROUPS));
    boolean isWhole = largest.size() == groups.size();
    boolean isMonotone = problem.test.isMonotone();
    Backtracking hopeful = new Backtracking(problem, pinned, largest, verdicts, false);
    Backtracking thorough = new Backtracking(problem, pinned, largest, verdicts, true);
    // One start is nearly complete; the other spreads the load evenly, as no greedy strategy does.
    List<Repair> repairs =
        greedy.pinsFail()
            ? List.of()
            : List.of(
                new Repair(problem, greedy.sets, verdicts), new Repair(problem, pinned, verdicts));
    Backtracking current = greedy.pinsFail() ? thorough : hopeful;
    boolean backtracks = isWhole || isMonotone;
    for (long turn = FIRST_TURN; !limit.isReached(); turn = Math.min(2 * turn, limit.left())) {
      Decision decision = backtracks ? current.resume(limit.part(turn)) : Decision.UNKNOWN;
      if (decision == Decision.PASS && isWhole) {
        result = current.placement();
        return Outcome.FOUND;
      }
      if (decision == Decision.FAIL && (isMonotone || current == thorough)) {
        return verdicts.hasUnknown() ? Outcome.CORE_LIMIT : Outcome.NONE;
      }
      if (decision == Decision.FAIL) {
        current = thorough;
      }
      backtracks &= decision != Decision.PASS;
      for (Repair repair : repairs) {
        if (repair.resume(limit.part(turn / 2))) {
          result = repair.placement();
          return Outcome.FOUND;
        }
      }
    }
    return Outcome.OUT_OF_EFFORT;
  }
}
