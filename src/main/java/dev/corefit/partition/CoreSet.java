package dev.corefit.partition;

import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Interference;
import dev.corefit.analysis.Msrp;
import dev.corefit.analysis.Spins;
import dev.corefit.math.FixedUtilisation;
import dev.corefit.model.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An immutable set of groups on one core. */
public final class CoreSet {
  private static final int STEPS_PER_PROBE = 60;

  private final PlacementProblem whole;
  private final int[] groups;
  public final int core;

  /** Lower bounds on the load in each mode, interrupts included. */
  public final long loShare;

  public final long hiShare;

  private @Nullable Map<String, Long> holds;

  private CoreSet(PlacementProblem whole, int core, int[] groups, long loShare, long hiShare) {
    this.whole = whole;
    this.core = core;
    this.groups = groups;
    this.loShare = loShare;
    this.hiShare = hiShare;
  }

  static CoreSet empty(PlacementProblem whole, int core) {
    long share = 0;
    for (Interference source : whole.idle(core).interrupts()) {
      share += FixedUtilisation.of(source.wcet(), source.period());
    }
    return new CoreSet(whole, core, new int[0], share, share);
  }

  public int size() {
    return groups.length;
  }

  /** Returns them in input order. */
  public List<TaskGroup> groups() {
    List<TaskGroup> all = new ArrayList<>(groups.length);
    for (int group : groups) {
      all.add(whole.groups.get(group));
    }
    return all;
  }

  /** Compares the groups alone, so that a verdict can serve every core that is like this one. */
  @Override
  public boolean equals(Object other) {
    return other instanceof CoreSet that && Arrays.equals(groups, that.groups);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (int group : groups) {
      hash = (hash + group + 1) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }

  public CoreSet with(TaskGroup group) {
    int at = -Arrays.binarySearch(groups, group.index) - 1;
    int[] more = Arrays.copyOf(groups, groups.length + 1);
    System.arraycopy(groups, at, more, at + 1, groups.length - at);
    more[at] = group.index;
    whole.work.spend(4 + groups.length / 8);
    return new CoreSet(whole, core, more, loShare + lo(group), hiShare + hi(group));
  }

  public CoreSet withAll(List<TaskGroup> others) {
    BitSet all = new BitSet(whole.groups.size());
    for (int group : groups) {
      all.set(group);
    }
    long lo = loShare;
    long hi = hiShare;
    for (TaskGroup other : others) {
      all.set(other.index);
      lo += lo(other);
      hi += hi(other);
    }
    int[] more = new int[groups.length + others.size()];
    for (int i = 0; i < more.length; i++) {
      more[i] = all.nextSetBit(i == 0 ? 0 : more[i - 1] + 1);
    }
    whole.work.spend(4 + 4L * more.length);
    return new CoreSet(whole, core, more, lo, hi);
  }

  /** Returns this set itself if it holds none of the groups. */
  public CoreSet without(List<TaskGroup> others) {
    List<TaskGroup> rest = groups();
    return rest.removeAll(others) ? empty(whole, core).withAll(rest) : this;
  }

  public List<Task> tasksInOrder() {
    return Arrays.stream(tasks()).mapToObj(whole.system.tasks()::get).toList();
  }

  /** Returns the group's share of this core in LO mode. */
  public long lo(TaskGroup group) {
    return whole.costs(core).loShare[group.index];
  }

  public long hi(TaskGroup group) {
    return whole.costs(core).hiShare[group.index];
  }

  /** Returns whether the constraints let the group join. */
  public boolean allows(TaskGroup group) {
    whole.work.spend(1 + 4L * group.apart.size());
    for (TaskGroup other : group.apart) {
      if (Arrays.binarySearch(groups, other.index) >= 0) {
        return false;
      }
    }
    return group.mayUse(core);
  }

  /** Returns false where the constraints or the load alone keep the group out. */
  public boolean mightTake(TaskGroup group) {
    return loShare + lo(group) <= FixedUtilisation.ONE
        && hiShare + hi(group) <= FixedUtilisation.ONE
        && allows(group);
  }

  public boolean isOverloaded() {
    return loShare > FixedUtilisation.ONE || hiShare > FixedUtilisation.ONE;
  }

  public Decision decide(Spins spins) {
    return isOverloaded() ? Decision.FAIL : whole.test.decide(problem(spins), whole.work);
  }

  /** Returns how long the set can keep other cores waiting for each resource. */
  Map<String, Long> holds() {
    if (holds == null) {
      holds = Msrp.holds(alone(), whole.work);
    }
    return holds;
  }

  /** Returns the indices of the tasks, in input order: some tests break ties by it. */
  int[] tasks() {
    if (whole.groups.size() == whole.system.tasks().size()) {
      return groups; // Each group is one task.
    }

    return Arrays.stream(groups)
        .flatMap(group -> Arrays.stream(whole.groups.get(group).tasks))
        .sorted()
        .toArray();
  }

  public CoreProblem problem(Spins spins) {
    return whole.tasksInteract ? Msrp.charge(alone(), spins) : alone();
  }

  private CoreProblem alone() {
    int[] tasks = tasks();
    Demand[] all = whole.costs(core).demands;
    Demand[] demands = new Demand[tasks.length];
    for (int i = 0; i < tasks.length; i++) {
      demands[i] = all[tasks[i]];
    }
    whole.work.spend(STEPS_PER_PROBE + 2L * tasks.length);
    return whole.idle(core).withTasks(List.of(demands));
  }
}
