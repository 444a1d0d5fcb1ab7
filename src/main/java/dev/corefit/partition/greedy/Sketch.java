package dev.corefit.partition.greedy;

import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Interference;
import dev.corefit.analysis.Lock;
import dev.corefit.analysis.Spins;
import dev.corefit.math.FixedUtilisation;
import dev.corefit.model.Mode;
import dev.corefit.partition.CoreSet;
import dev.corefit.partition.PlacementProblem;
import dev.corefit.partition.TaskGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An untested placement, with an estimate of each core's load that includes the spinning. It only
 * proposes moves, so no verdict rests on its floating point.
 */
final class Sketch {
  static final int NOWHERE = -1;

  /** A task's hold on a resource, and how often in a nanosecond it spins for it in each mode. */
  record Use(int resource, double hold, double loRate, double hiRate) {}

  /**
   * What some groups would do on a core.
   *
   * @param load the core's, in the mode where it is larger
   * @param spin the load that they would add by spinning, and by making other cores spin
   * @param strain the rise in Σ load⁴ over all cores and both modes, which the fullest dominate
   */
  record Choice(int core, double load, double spin, double strain) {}

  /** The uses of one resource on each core: the longest hold, and the sums of the rates. */
  private final class Resource {
    final double[] hold = new double[lo.length];
    final double[] loRate = new double[lo.length];
    final double[] hiRate = new double[lo.length];
    final List<TaskGroup> users = new ArrayList<>();
    double allHolds;
  }

  private final PlacementProblem problem;
  private final CoreSet[] pinned;
  private final List<Resource> resources = new ArrayList<>();
  private final List<List<Use>> usesByGroup = new ArrayList<>();
  private final int[] coreOf;
  private final double[] lo;
  private final double[] hi;

  /** Starts with the pinned groups on their cores. */
  Sketch(PlacementProblem problem, CoreSet[] pinned) {
    this.problem = problem;
    this.pinned = pinned;
    lo = new double[pinned.length];
    hi = new double[pinned.length];
    coreOf = new int[problem.groups.size()];
    Arrays.fill(coreOf, NOWHERE);
    findUses();
    for (CoreSet set : pinned) {
      lo[set.core] += fraction(set.loShare);
      hi[set.core] += fraction(set.hiShare);
      for (TaskGroup group : set.groups()) {
        coreOf[group.index] = set.core;
        changeSpins(group, set.core, 1);
      }
    }
  }

  private void findUses() {
    List<List<Demand>> tasks = new ArrayList<>();
    CoreProblem first = pinned[0].problem(Spins.NONE);
    double interrupted = (double) first.latency(); // What a usual core adds to a hold.
    for (Interference source : first.interrupts()) {
      interrupted += (double) source.wcet();
    }
    for (TaskGroup group : problem.groups) {
      List<Demand> own = new ArrayList<>(1);
      for (int i = 0; i < group.tasks.length && group.cores != 0; i++) {
        own.add(problem.costs(Long.numberOfTrailingZeros(group.cores)).demands[group.tasks[i]]);
        interrupted += (double) own.get(i).releaseCost() / pinned.length;
      }
      tasks.add(own);
    }
    Map<String, Integer> numbers = new HashMap<>();
    for (TaskGroup group : problem.groups) {
      List<Use> uses = new ArrayList<>(2);
      for (Demand task : tasks.get(group.index)) {
        for (Lock lock : task.conduct().locks()) {
          if (numbers.putIfAbsent(lock.resource(), resources.size()) == null) {
            resources.add(new Resource());
          }
          int resource = numbers.getOrDefault(lock.resource(), 0);
          resources.get(resource).users.add(group);
          // A LO job's longest section counts once more.
          boolean twice = !task.isHi() && lock.x() == task.conduct().longestSection();
          double rate = (lock.count() + (twice ? 1.0 : 0)) / (double) task.period();
          uses.add(
              new Use(
                  resource,
                  interrupted + (double) lock.length(),
                  rate,
                  task.isKept()
                      ? rate * (double) task.period() / (double) task.period(Mode.HI)
                      : 0));
        }
      }
      usesByGroup.add(uses);
    }
  }

  int resourceCount() {
    return resources.size();
  }

  List<Use> uses(TaskGroup group) {
    return usesByGroup.get(group.index);
  }

  int coreOf(TaskGroup group) {
    return coreOf[group.index];
  }

  /** Returns the mean load of the cores with these groups too, leaving out what they would spin. */
  double meanLoadWith(List<TaskGroup> groups) {
    double inLo = 0;
    double inHi = 0;
    for (int core = 0; core < lo.length; core++) {
      inLo += lo[core];
      inHi += hi[core];
    }
    for (TaskGroup group : groups) {
      CoreSet first = pinned[Long.numberOfTrailingZeros(group.cores) % lo.length];
      inLo += fraction(first.lo(group));
      inHi += fraction(first.hi(group));
    }
    return Math.max(inLo, inHi) / lo.length;
  }

  /** Moves a group that is not pinned to a core, or to {@link #NOWHERE}. */
  void move(TaskGroup group, int to) {
    int from = coreOf[group.index];
    coreOf[group.index] = to;
    change(group, from, -1);
    change(group, to, 1);
  }

  private void change(TaskGroup group, int core, int sign) {
    if (core != NOWHERE) {
      lo[core] += sign * fraction(pinned[core].lo(group));
      hi[core] += sign * fraction(pinned[core].hi(group));
      changeSpins(group, core, sign);
    }
  }

  private void changeSpins(TaskGroup group, int core, int sign) {
    for (Use use : uses(group)) {
      Resource r = resources.get(use.resource);
      double spin = r.allHolds - r.hold[core];
      lo[core] += sign * use.loRate * spin;
      hi[core] += sign * use.hiRate * spin;
      r.loRate[core] += sign * use.loRate;
      r.hiRate[core] += sign * use.hiRate;
      boolean wasLongest = sign < 0 && use.hold >= r.hold[core];
      double hold = wasLongest ? longestHold(use.resource, core) : Math.max(r.hold[core], use.hold);
      double longer = hold - r.hold[core];
      for (int other = 0; other < lo.length && longer != 0; other++) {
        lo[other] += other == core ? 0 : longer * r.loRate[other];
        hi[other] += other == core ? 0 : longer * r.hiRate[other];
      }
      r.hold[core] = hold;
      r.allHolds += longer;
    }
  }

  private double longestHold(int resource, int core) {
    double longest = 0;
    for (TaskGroup user : resources.get(resource).users) {
      for (Use use : coreOf[user.index] == core ? uses(user) : List.<Use>of()) {
        longest = use.resource == resource ? Math.max(longest, use.hold) : longest;
      }
    }
    problem.work.spend(resources.get(resource).users.size());
    return longest;
  }

  /** Returns a choice for each core that the constraints leave to these groups, which have none. */
  List<Choice> choices(List<TaskGroup> groups) {
    long allowed = -1L;
    Map<Integer, Use> together = new HashMap<>();
    for (TaskGroup group : groups) {
      allowed &= group.cores;
      for (TaskGroup other : group.apart) {
        allowed &= groups.contains(other) ? 0 : coreOf(other) < 0 ? -1L : ~(1L << coreOf(other));
      }
      for (Use use : uses(group)) {
        Use old = together.getOrDefault(use.resource, new Use(use.resource, 0, 0, 0));
        together.put(
            use.resource,
            new Use(
                use.resource,
                Math.max(old.hold, use.hold),
                old.loRate + use.loRate,
                old.hiRate + use.hiRate));
      }
    }
    List<Choice> choices = new ArrayList<>(lo.length);
    Use[] uses = together.values().toArray(new Use[0]);
    double[] allRates = new double[uses.length];
    double[] allStrains = new double[uses.length];
    for (int i = 0; i < uses.length; i++) {
      Resource r = resources.get(uses[i].resource);
      for (int core = 0; core < lo.length; core++) {
        allRates[i] += r.loRate[core];
        allStrains[i] += strainOfSpin(r, core);
      }
    }
    for (long left = allowed; left != 0; left &= left - 1) {
      int core = Long.numberOfTrailingZeros(left);
      double inLo = lo[core];
      double inHi = hi[core];
      for (int i = 0; i < groups.size(); i++) {
        inLo += fraction(pinned[core].lo(groups.get(i)));
        inHi += fraction(pinned[core].hi(groups.get(i)));
      }
      double spin = 0;
      double strain = 0;
      for (int i = 0; i < uses.length; i++) {
        Resource r = resources.get(uses[i].resource);
        double wait = r.allHolds - r.hold[core];
        double longer = Math.max(0, uses[i].hold - r.hold[core]);
        inLo += uses[i].loRate * wait;
        inHi += uses[i].hiRate * wait;
        spin += uses[i].loRate * wait + longer * (allRates[i] - r.loRate[core]);
        strain += longer * (allStrains[i] - strainOfSpin(r, core));
      }
      strain += fourth(inLo) - fourth(lo[core]) + fourth(inHi) - fourth(hi[core]);
      choices.add(new Choice(core, Math.max(inLo, inHi), spin, strain));
    }
    problem.work.spend((4L * uses.length + 2L * groups.size() + 4) * lo.length);
    return choices;
  }

  /** Returns how fast a core's strain rises with its wait for a resource. */
  private double strainOfSpin(Resource r, int core) {
    return 4
        * (lo[core] * lo[core] * lo[core] * r.loRate[core]
            + hi[core] * hi[core] * hi[core] * r.hiRate[core]);
  }

  private static double fourth(double load) {
    return load * load * load * load;
  }

  private static double fraction(long share) {
    return (double) share / FixedUtilisation.ONE;
  }
}
