package dev.corefit.partition.search;

import dev.corefit.math.StepLimit;
import dev.corefit.partition.CoreSet;
import dev.corefit.partition.PlacementProblem;
import dev.corefit.partition.TaskGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Local search from a placement that leaves some groups out. The heaviest of them takes the least
 * loaded core that has room, or else the core where it pushes out the least weight, and whatever is
 * pushed out waits in turn. A group gains weight each time it has to wait, so the ones that are
 * hard to place end up choosing first.
 */
final class Repair {
  private static final int CORES_TRIED = 12;
  private static final long STEPS_PER_MOVE = 50;
  private static final long STEPS_PER_ITEM = 20;

  private final PlacementProblem problem;
  private final VerdictCache verdicts;
  private final CoreSet[] pinned;
  private final CoreSet[] sets;
  private final PriorityQueue<TaskGroup> waiting = new PriorityQueue<>(this::heaviestFirst);
  private final long[] waits;

  /** Its sequence is fixed by the Java specification, so every machine searches alike. */
  private final Random random = new Random(1);

  private record Relocation(CoreSet set, List<TaskGroup> pushedOut, long cost) {}

  /** Every one of the sets must pass. */
  Repair(PlacementProblem problem, CoreSet[] start, VerdictCache verdicts) {
    this.problem = problem;
    this.verdicts = verdicts;
    this.pinned = problem.pinned();
    this.sets = start.clone();
    this.waits = new long[problem.groups.size()];
    waiting.addAll(problem.missingFrom(sets));
  }

  CoreSet[] placement() {
    return sets;
  }

  /** Searches on, and returns whether every group has a core. */
  boolean resume(StepLimit limit) {
    while (!waiting.isEmpty() && !limit.isReached()) {
      TaskGroup group = waiting.remove();
      problem.work.spend(STEPS_PER_MOVE + STEPS_PER_ITEM * sets.length);
      waits[group.index]++;
      Relocation move = bestMove(group, limit);
      if (move == null) {
        waiting.add(group);
      } else {
        sets[move.set.core] = move.set;
        waiting.addAll(move.pushedOut);
      }
    }
    return waiting.isEmpty();
  }

  private int heaviestFirst(TaskGroup a, TaskGroup b) {
    return weight(a) != weight(b) ? Long.compare(weight(b), weight(a)) : a.index - b.index;
  }

  private long weight(TaskGroup group) {
    return ((group.weight >> 12) + 1) * (waits[group.index] + 2);
  }

  private @Nullable Relocation bestMove(TaskGroup group, StepLimit limit) {
    List<CoreSet> candidates = new ArrayList<>(List.of(sets));
    candidates.removeIf(set -> !pinned[set.core].mightTake(group));
    candidates.sort(Comparator.comparingLong(set -> group.isHi ? set.hiShare : set.loShare));
    for (CoreSet set : candidates) {
      if (set.mightTake(group) && verdicts.passesAmong(set.with(group), sets)) {
        return new Relocation(set.with(group), List.of(), 0);
      }
    }
    Collections.shuffle(candidates, random);
    Relocation best = null;
    for (int i = 0;
        i < candidates.size() && (best == null || (i < CORES_TRIED && !limit.isReached()));
        i++) {
      Relocation move = push(group, candidates.get(i), best == null ? Long.MAX_VALUE : best.cost);
      best = move == null ? best : move;
    }
    return best;
  }

  /** Puts the group on the core and keeps what still fits, heaviest first, if it costs less. */
  private @Nullable Relocation push(TaskGroup group, CoreSet old, long costToBeat) {
    CoreSet kept = pinned[old.core].with(group);
    if (!verdicts.passesAmong(kept, sets)) {
      return null;
    }
    List<TaskGroup> rest = new ArrayList<>();
    List<TaskGroup> pushedOut = new ArrayList<>();
    long cost = 0;
    for (TaskGroup other : old.groups()) {
      if (!other.isPinned && kept.allows(other)) {
        rest.add(other);
      } else if (!other.isPinned) {
        pushedOut.add(other);
        cost += weight(other);
      }
    }
    rest.sort(this::heaviestFirst);
    problem.work.spend(STEPS_PER_ITEM * old.size());
    int stride = rest.size();
    for (int next = 0; next < rest.size() && cost < costToBeat; ) {
      stride = Math.max(1, Math.min(stride / 2, rest.size() - next));
      CoreSet more = kept.withAll(rest.subList(next, next + stride));
      if (!more.isOverloaded() && verdicts.passesAmong(more, sets)) {
        kept = more;
        next += stride;
        stride *= 2;
      } else if (stride == 1) {
        pushedOut.add(rest.get(next));
        cost += weight(rest.get(next++));
      }
    }
    return cost < costToBeat ? new Relocation(kept, pushedOut, cost) : null;
  }
}
