package dev.corefit.partition.greedy;

import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Spins;
import dev.corefit.math.Ratio;
import dev.corefit.math.StepLimit;
import dev.corefit.model.Budget;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.partition.CoreSet;
import dev.corefit.partition.Heuristic;
import dev.corefit.partition.Heuristic.HiFit;
import dev.corefit.partition.Heuristic.Order;
import dev.corefit.partition.PlacementProblem;
import dev.corefit.partition.TaskGroup;
import dev.corefit.partition.UtilisationSum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The paper's Algorithm 1: each group goes to the first core, in the strategy's order, whose test
 * passes with it. It is for systems without resources, where no core's verdict depends on another.
 */
final class PaperPass extends Greedy {
  /** What HI tasks choose cores by, and the cores in rising order of it. */
  private final UtilisationSum[] keys;

  private final Set<Integer> byKey = new TreeSet<>(this::compareCores);
  private final List<Integer> byIndex = new ArrayList<>();
  private final List<TaskGroup> queue;
  private final Lookahead lookahead;
  private int turn;

  PaperPass(PlacementProblem problem, Heuristic heuristic, StepLimit limit) {
    super(problem, heuristic, limit);
    this.keys = new UtilisationSum[sets.length];
    for (CoreSet set : sets) {
      keys[set.core] = UtilisationSum.zero();
      byIndex.add(set.core);
      byKey.add(set.core);
      for (TaskGroup group : set.groups()) {
        raiseKey(set.core, group);
      }
    }
    this.queue = inTurn();
    if (heuristic.order == Order.HEAVY_LO_FIRST) {
      placeHeavyLoTasks(queue);
    }
    this.lookahead = new Lookahead(problem, queue);
  }

  @Override
  boolean hasNext() {
    return turn < queue.size();
  }

  @Override
  @Nullable TaskGroup placeNext() {
    TaskGroup group = queue.get(turn++);
    for (int core : group.isHi ? byKey : group.isBackground ? byLoad() : byIndex) {
      if (sets[core].mightTake(group) && passes(lookahead.decide(sets[core], turn - 1))) {
        sets[core] = sets[core].with(group);
        raiseKey(core, group);
        return null;
      }
    }
    return group;
  }

  /** A background task lives on what a core has left. */
  private List<Integer> byLoad() {
    return byIndex.stream().sorted(Comparator.comparingLong(core -> sets[core].loShare)).toList();
  }

  /** A LO task is heavy when uL > 1 − Σ_HI uL / m. This rule is a reconstruction. */
  private void placeHeavyLoTasks(List<TaskGroup> groups) {
    Core core = problem.system.board().cores().get(0);
    List<Task> hiTasks =
        problem.system.tasks().stream().filter(task -> task.isHi() && task.mayUse(core)).toList();
    Ratio perCore =
        Ratio.sum(hiTasks, task -> Ratio.of(task.budgetOn(core).lo(), task.period() * sets.length));
    Ratio threshold = Ratio.ONE.subtract(perCore);
    int next = 0;
    for (TaskGroup group : List.copyOf(groups)) {
      if (!group.isHi
          && next < sets.length
          && group.size.exact().exceeds(threshold)
          && sets[next].mightTake(group)
          && sets[next].with(group).decide(Spins.NONE) == Decision.PASS) {
        sets[next] = sets[next].with(group);
        setKey(next++, group.size);
        groups.remove(group);
      }
    }
  }

  private void raiseKey(int core, TaskGroup group) {
    if (!group.isHi || heuristic.hiFit == HiFit.FIRST) {
      return;
    }
    UtilisationSum key = keys[core];
    for (int i : group.tasks) {
      Task task = problem.system.tasks().get(i);
      Budget budget = task.budgetOn(problem.system.board().cores().get(core));
      if (task.isHi()) {
        long less = heuristic.hiFit == HiFit.LEAST_DIFFERENCE ? budget.lo() : 0;
        key = key.plus(budget.hi() - less, task.period());
      }
    }
    setKey(core, key);
  }

  private void setKey(int core, UtilisationSum key) {
    byKey.remove(core);
    keys[core] = key;
    byKey.add(core);
  }

  private int compareCores(int a, int b) {
    int order = keys[a].compare(keys[b]);
    return order != 0 ? order : a - b;
  }
}
