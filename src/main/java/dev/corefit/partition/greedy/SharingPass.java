package dev.corefit.partition.greedy;

import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Spins;
import dev.corefit.math.DisjointSets;
import dev.corefit.math.FixedUtilisation;
import dev.corefit.math.StepLimit;
import dev.corefit.partition.CoreSet;
import dev.corefit.partition.Heuristic;
import dev.corefit.partition.Heuristic.Order;
import dev.corefit.partition.PlacementProblem;
import dev.corefit.partition.TaskGroup;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The greedy pass for a system with resources. Groups that resources link move as one cluster, to
 * the core where they add the least spinning, and then to the emptiest. A cluster that fits nowhere
 * is split by each group's busiest resource, and then into groups.
 *
 * <p>A move can fail other cores than its own, which makes a test dear. So the pass makes many
 * moves untested, and takes them back if any core then fails.
 */
final class SharingPass extends Greedy {
  /** A core is not crowded below this load, however light the system is. */
  private static final long LIGHT_LOAD = FixedUtilisation.ONE / 10 * 7;

  /** {@code isPart} says that it shares resources with other groups that have yet to be placed. */
  private record Cluster(List<TaskGroup> groups, boolean isPart, boolean isHi, long weight) {
    static Cluster of(List<TaskGroup> groups, boolean isPart) {
      boolean isHi = false;
      long weight = 0;
      for (TaskGroup group : groups) {
        isHi |= group.isHi;
        weight += group.weight;
      }
      return new Cluster(groups, isPart, isHi, weight);
    }
  }

  /** A core's set with a cluster added, and what the pass chooses among them by. */
  private record Choice(int core, long excess, double spinLoad, long load)
      implements Comparable<Choice> {
    @Override
    public int compareTo(Choice that) {
      int order = Long.compare(excess, that.excess);
      order = order != 0 ? order : Double.compare(spinLoad, that.spinLoad);
      return order != 0 ? order : Long.compare(load, that.load);
    }
  }

  private final List<Cluster> queue;

  /** A core with more load leaves too little for the spinning that later moves add. */
  private final long crowded;

  private Traffic traffic;
  private List<Spins> spins;
  private int turn;
  private int stride;

  SharingPass(PlacementProblem problem, Heuristic heuristic, StepLimit limit) {
    super(problem, heuristic, limit);
    traffic = new Traffic(problem);
    spins = problem.spins(sets);
    for (CoreSet set : sets) {
      traffic.add(set.groups(), set.core);
    }
    List<TaskGroup> groups = inTurn();
    queue = clusters(linked(groups), false);
    stride = groups.size();
    long mean = meanLoad(groups);
    crowded = Math.max(LIGHT_LOAD, mean + (FixedUtilisation.ONE - mean) / 4);
  }

  private Collection<List<TaskGroup>> linked(List<TaskGroup> groups) {
    DisjointSets linked = new DisjointSets(traffic.resourceCount);
    for (TaskGroup group : groups) {
      for (Traffic.Use use : traffic.uses(group)) {
        linked.join(traffic.busiest(group), use.resource());
      }
    }
    Map<Integer, List<TaskGroup>> parts = new LinkedHashMap<>();
    for (TaskGroup group : groups) {
      int busiest = traffic.busiest(group);
      addTo(parts, busiest < 0 ? ~group.index : linked.first(busiest), group);
    }
    return parts.values();
  }

  private List<Cluster> split(Cluster cluster) {
    Map<Integer, List<TaskGroup>> parts = new LinkedHashMap<>();
    for (TaskGroup group : cluster.groups) {
      addTo(parts, traffic.busiest(group), group);
    }
    return clusters(
        parts.size() > 1 ? parts.values() : cluster.groups.stream().map(List::of).toList(), true);
  }

  private static void addTo(Map<Integer, List<TaskGroup>> parts, int key, TaskGroup group) {
    parts.computeIfAbsent(key, absent -> new ArrayList<>()).add(group);
  }

  private List<Cluster> clusters(Collection<List<TaskGroup>> parts, boolean arePart) {
    List<Cluster> clusters = new ArrayList<>();
    for (List<TaskGroup> part : parts) {
      clusters.add(Cluster.of(part, arePart));
    }
    clusters.sort(
        (a, b) ->
            heuristic.order != Order.BY_SIZE && a.isHi != b.isHi
                ? Boolean.compare(b.isHi, a.isHi)
                : Long.compare(b.weight, a.weight));
    return clusters;
  }

  private long meanLoad(List<TaskGroup> groups) {
    long lo = 0;
    long hi = 0;
    for (CoreSet set : sets) {
      lo += set.loShare;
      hi += set.hiShare;
    }
    for (TaskGroup group : groups) {
      CoreSet first = sets[Long.numberOfTrailingZeros(group.cores) % sets.length];
      lo += first.lo(group);
      hi += first.hi(group);
    }
    return Math.min(Math.max(lo, hi) / sets.length, FixedUtilisation.ONE);
  }

  @Override
  boolean hasNext() {
    return turn < queue.size();
  }

  @Override
  @Nullable TaskGroup placeNext() {
    if (stride > 1 && placeMany()) {
      return null;
    }
    Cluster cluster = queue.get(turn++);
    for (Choice choice : choices(cluster, sets, traffic)) {
      CoreSet[] trial = sets.clone();
      trial[choice.core] = sets[choice.core].withAll(cluster.groups);
      if (passes(adopt(trial))) {
        traffic.add(cluster.groups, choice.core);
        stride++;
        return null;
      }
      stride = 0;
    }
    if (cluster.groups.size() == 1) {
      return cluster.groups.get(0);
    }
    queue.addAll(turn, split(cluster));
    return null;
  }

  /** Tries the first choice of each of the next clusters. Returns false if the first has none. */
  private boolean placeMany() {
    CoreSet[] trial = sets.clone();
    Traffic more = traffic.copy();
    int end = turn;
    for (; end < queue.size() && end - turn < stride; end++) {
      Cluster cluster = queue.get(end);
      List<Choice> choices = choices(cluster, trial, more);
      if (choices.isEmpty()) {
        break;
      }
      int core = choices.get(0).core;
      trial[core] = trial[core].withAll(cluster.groups);
      more.add(cluster.groups, core);
    }
    if (end == turn) {
      return false;
    }
    if (adopt(trial) == Decision.PASS) {
      stride = Math.max(stride, 2 * (end - turn));
      traffic = more;
      turn = end;
    } else {
      stride = (end - turn) / 2;
    }
    return true;
  }

  /** Returns the cores that the constraints and the load leave to a cluster, best first. */
  private List<Choice> choices(Cluster cluster, CoreSet[] now, Traffic present) {
    List<Choice> choices = new ArrayList<>();
    double[] spinLoads = present.addedSpinLoad(cluster.groups);
    for (CoreSet set : now) {
      long load = set.loadWith(cluster.groups);
      long excess = Math.max(0, load - crowded);
      boolean betterSplit = excess > 0 && cluster.isPart && cluster.groups.size() > 1;
      if (load <= FixedUtilisation.ONE && !betterSplit && set.allowsAll(cluster.groups)) {
        choices.add(new Choice(set.core, excess, spinLoads[set.core], load));
      }
    }
    choices.sort(null);
    return choices;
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
