package dev.corefit.partition.greedy;

import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Spins;
import dev.corefit.math.StepLimit;
import dev.corefit.partition.CoreSet;
import dev.corefit.partition.Heuristic;
import dev.corefit.partition.PlacementProblem;
import dev.corefit.partition.TaskGroup;
import dev.corefit.partition.greedy.Sketch.Choice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The greedy pass for a system with resources. A move can fail other cores than its own, which
 * makes testing each one dear. So the pass tests a whole {@link Sketch} at once: first as {@link
 * Clusters} draws it, and then evened out. If none passes, it takes the groups in the strategy's
 * order, each to its sketched core or else to another.
 */
final class SharingPass extends Greedy {
  /** Later rounds of evening out gain next to nothing. */
  private static final int ROUNDS = 4;

  private final List<TaskGroup> queue;
  private final Sketch sketch;
  private List<Spins> spins;
  private int round;
  private int turn;

  /** How many groups to test together next. */
  private int stride;

  SharingPass(PlacementProblem problem, Heuristic heuristic, StepLimit limit) {
    super(problem, heuristic, limit);
    spins = problem.spins(sets);
    queue = inTurn();
    stride = queue.size();
    sketch = new Sketch(problem, sets.clone());
    Clusters.draw(sketch, queue);
  }

  @Override
  boolean hasNext() {
    return turn < queue.size();
  }

  @Override
  @Nullable TaskGroup placeNext() {
    if (stride <= 1) {
      TaskGroup group = queue.get(turn++);
      return placeOne(group) ? null : group;
    }
    int count = Math.min(stride, queue.size() - turn);
    if (placeAsSketched(queue.subList(turn, turn + count))) {
      turn += count;
      stride = 2 * count;
    } else if (turn > 0 || round++ >= ROUNDS || !evenOut()) {
      round = ROUNDS;
      stride = count / 2;
    }
    return null;
  }

  private boolean placeAsSketched(List<TaskGroup> groups) {
    CoreSet[] trial = sets.clone();
    for (TaskGroup group : groups) {
      int core = sketch.coreOf(group);
      if (core == Sketch.NOWHERE || !trial[core].mightTake(group)) {
        return false;
      }
      trial[core] = trial[core].with(group);
    }
    return adopt(trial) == Decision.PASS;
  }

  /** Moves each group to where it strains the cores least. Returns whether any has moved. */
  private boolean evenOut() {
    boolean hasMoved = false;
    for (TaskGroup group : queue) {
      int from = sketch.coreOf(group);
      sketch.move(group, Sketch.NOWHERE);
      Choice best = null;
      for (Choice choice : sketch.choices(List.of(group))) {
        best = best == null || choice.strain() < best.strain() ? choice : best;
      }
      sketch.move(group, best == null ? from : best.core());
      hasMoved |= sketch.coreOf(group) != from;
    }
    return hasMoved;
  }

  private boolean placeOne(TaskGroup group) {
    int sketched = sketch.coreOf(group);
    sketch.move(group, Sketch.NOWHERE);
    List<Choice> choices = sketch.choices(List.of(group));
    choices.sort(Comparator.comparingDouble(Choice::strain));
    List<Integer> cores =
        new ArrayList<>(sketched == Sketch.NOWHERE ? List.of() : List.of(sketched));
    choices.forEach(choice -> cores.add(choice.core()));
    // The sketch may keep a core for a group that has yet to be placed there.
    for (int core = 0; core < sets.length; core++) {
      cores.add(core);
    }
    for (int core : cores.stream().distinct().toList()) {
      if (sets[core].mightTake(group)) {
        CoreSet[] trial = sets.clone();
        trial[core] = sets[core].with(group);
        if (passes(adopt(trial))) {
          sketch.move(group, core);
          stride = core == sketched ? stride + 1 : 0;
          return true;
        }
      }
    }
    stride = 0;
    return false;
  }

  /** Tests each core whose tasks or spins differ in the trial, and keeps it if all of them pass. */
  private Decision adopt(CoreSet[] trial) {
    List<Spins> then = problem.spins(trial);
    for (boolean hasGained : new boolean[] {true, false}) {
      for (CoreSet set : trial) {
        Spins own = then.get(set.core);
        boolean isDue =
            hasGained == (set.size() > sets[set.core].size())
                && (hasGained || !own.byResource().equals(spins.get(set.core).byResource()));
        Decision decision = isDue ? set.decide(own) : Decision.PASS;
        if (decision != Decision.PASS) {
          return decision;
        }
      }
    }
    System.arraycopy(trial, 0, sets, 0, sets.length);
    spins = then;
    return Decision.PASS;
  }
}
