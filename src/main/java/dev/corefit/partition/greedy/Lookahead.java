package dev.corefit.partition.greedy;

import dev.corefit.analysis.AdmissionTest.ExtraLoad;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Spins;
import dev.corefit.model.Mode;
import dev.corefit.partition.CoreSet;
import dev.corefit.partition.PlacementProblem;
import dev.corefit.partition.TaskGroup;
import java.util.ArrayList;
import java.util.List;

/**
 * Answers a greedy pass's probes, and under a monotone test answers many of them with one. It
 * changes no answer, because a core's set only grows during a pass:
 *
 * <ul>
 *   <li>if a core passes with all of the next groups together, it passes with any of them;
 *   <li>if it has no room for the least load in a run of tasks, it fails with each of them.
 * </ul>
 */
final class Lookahead {
  // Below these sizes a shortcut costs more than it saves.
  private static final int FULL_CORE = 16;
  private static final int LONG_RUN = 8;

  private final PlacementProblem problem;
  private final List<TaskGroup> queue;

  /** For each core, the turn before which every group passes, and how far to look next time. */
  private final int[] passesBefore;

  private final int[] stride;

  /** For each turn, a bit for each core on which its group is known to fail. */
  private final long[] failsOn;

  /** For each core, the probes that have failed, and the count at which to look ahead next. */
  private final int[] failures;

  private final int[] nextLook;

  Lookahead(PlacementProblem problem, List<TaskGroup> queue) {
    this.problem = problem;
    this.queue = queue;
    this.passesBefore = new int[problem.coreCount];
    this.stride = new int[problem.coreCount];
    this.failsOn = new long[queue.size()];
    this.failures = new int[problem.coreCount];
    this.nextLook = new int[problem.coreCount];
  }

  /** Decides the set together with the group of this turn, which the constraints allow there. */
  Decision decide(CoreSet set, int turn) {
    int core = set.core;
    if ((failsOn[turn] >>> core & 1) != 0) {
      return Decision.FAIL;
    }
    if (turn < passesBefore[core] || passesWithNext(set, turn)) {
      return Decision.PASS;
    }
    Decision decision = set.with(queue.get(turn)).decide(Spins.NONE);
    if (!problem.test.isMonotone()) {
      return decision;
    }
    if (decision == Decision.PASS) {
      stride[core] += set.size() >= FULL_CORE ? 1 : 0;
      return decision;
    }
    stride[core] = 0;
    if (++failures[core] >= nextLook[core] + LONG_RUN) {
      // Where looking ahead finds little, it is done ever more rarely.
      boolean paid = markFailures(set, turn) >= 4 * LONG_RUN;
      nextLook[core] = failures[core] * (paid ? 1 : 2);
    }
    return decision;
  }

  private boolean passesWithNext(CoreSet set, int turn) {
    int core = set.core;
    if (stride[core] < 2) {
      return false;
    }
    int end = Math.min(queue.size(), turn + stride[core]);
    List<TaskGroup> next = new ArrayList<>(queue.subList(turn, end));
    next.removeIf(group -> !group.mayUse(core));
    boolean passes = set.withAll(next).decide(Spins.NONE) == Decision.PASS;
    stride[core] = passes ? 2 * (end - turn) : stride[core] / 4;
    passesBefore[core] = passes ? end : 0;
    return passes;
  }

  /**
   * Finds, by bisection, how many of the tasks to come that have the failed one's criticality fail
   * on this core too. They come largest first.
   *
   * @return how many it marked
   */
  private int markFailures(CoreSet set, int failed) {
    boolean isHi = queue.get(failed).isHi;
    int[] run = new int[queue.size() - failed];
    int size = 0;
    for (int turn = failed + 1; turn < queue.size(); turn++) {
      TaskGroup group = queue.get(turn);
      if (group.isHi == isHi
          && group.tasks.length == 1
          && (failsOn[turn] >>> set.core & 1) == 0
          && set.mightTake(group)
          && isPlain(demand(turn, set.core))) {
        run[size++] = turn;
      }
    }
    CoreProblem full = set.problem(Spins.NONE);
    int marked = 0;
    int from = 0;
    for (int end = size; end - from >= LONG_RUN; end = (from + size) / 2) {
      ExtraLoad least = leastLoad(set.core, run, from, end);
      long below = problem.test.refusesDeadlinesBelow(full, least, problem.work);
      size = below > 0 ? size : end;
      for (; below > 0 && from < end; from++) {
        if (demand(run[from], set.core).deadline() < below) {
          failsOn[run[from]] |= 1L << set.core;
          marked++;
        }
      }
    }
    return marked;
  }

  private static boolean isPlain(Demand task) {
    return task.isSimple() && task.isKept() == task.isHi() && !task.isBackground();
  }

  private ExtraLoad leastLoad(int core, int[] run, int from, int end) {
    long lo = Long.MAX_VALUE;
    long hi = Long.MAX_VALUE;
    for (int i = from; i < end; i++) {
      Demand task = demand(run[i], core);
      lo = Math.min(lo, task.share(Mode.LO));
      hi = Math.min(hi, task.share(Mode.HI));
    }
    problem.work.spend(3L * (end - from));
    return new ExtraLoad(queue.get(run[from]).isHi, lo, hi);
  }

  private Demand demand(int turn, int core) {
    return problem.costs(core).demands[queue.get(turn).tasks[0]];
  }
}
