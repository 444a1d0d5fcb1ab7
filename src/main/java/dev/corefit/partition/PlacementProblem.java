package dev.corefit.partition;

import dev.corefit.analysis.AdmissionTest;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.CoreTest;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Spins;
import dev.corefit.math.FixedUtilisation;
import dev.corefit.math.Work;
import dev.corefit.model.Mode;
import dev.corefit.model.Pins;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.partition.Placement.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A system prepared for the many probes that placing it takes. */
public final class PlacementProblem {
  /** What each task and group costs on one kind of core. Entries are set where it can run there. */
  public static final class Costs {
    public final Demand[] demands;
    final long[] loShare;
    final long[] hiShare;

    private Costs(PlacementProblem problem, Pins pins, CoreTest coreTest, Core core) {
      List<Task> tasks = problem.system.tasks();
      demands = new Demand[tasks.size()];
      loShare = new long[problem.groups.size()];
      hiShare = new long[problem.groups.size()];
      for (TaskGroup group : problem.groups) {
        for (int i : group.tasks) {
          if (tasks.get(i).budgets().containsKey(core.kind())) {
            Demand demand = coreTest.demand(tasks.get(i), core, pins);
            long release = FixedUtilisation.of(demand.releaseCost(), demand.period());
            demands[i] = demand;
            loShare[group.index] += demand.share(Mode.LO) + release;
            hiShare[group.index] += demand.share(Mode.HI);
          }
        }
      }
    }
  }

  private static final int STEPS_PER_HOLD = 20;

  public final SystemSpec system;
  public final AdmissionTest test;
  public final Work work;
  public final List<TaskGroup> groups;
  public final int coreCount;
  public final boolean hasResources;

  /** Whether a task's budgets can depend on the other tasks. */
  final boolean tasksInteract;

  private final Costs[] costs;
  private final CoreProblem[] idle;

  PlacementProblem(SystemSpec system, Pins pins, Work work) {
    CoreTest coreTest = new CoreTest(system);
    this.system = system;
    this.test = coreTest.test();
    this.work = work;
    this.groups = TaskGroup.of(system, pins);
    this.coreCount = system.board().cores().size();
    this.hasResources = system.hasResources();
    boolean anySleeps = false;
    for (Task task : system.tasks()) {
      anySleeps |= task.suspension().count() > 0;
    }
    this.tasksInteract = hasResources || anySleeps;
    this.costs = new Costs[coreCount];
    this.idle = new CoreProblem[coreCount];

    Map<CoreKind, Costs> byKind = new HashMap<>();
    for (Core core : system.board().cores()) {
      costs[core.index()] =
          byKind.computeIfAbsent(core.kind(), kind -> new Costs(this, pins, coreTest, core));
      idle[core.index()] = coreTest.alone(core, List.of(), pins);
    }
    work.spend((long) system.tasks().size() * (40 + 2 * coreCount));
  }

  public Costs costs(int core) {
    return costs[core];
  }

  /** Returns the problem of a core without tasks. */
  CoreProblem idle(int core) {
    return idle[core];
  }

  /** Returns how long each core waits for the others. No group that is added can shorten that. */
  public List<Spins> spins(CoreSet[] sets) {
    if (!hasResources) {
      return Collections.nCopies(coreCount, Spins.NONE);
    }
    List<Map<String, Long>> holds = new ArrayList<>();
    for (CoreSet set : sets) {
      holds.add(set.holds());
      work.spend(STEPS_PER_HOLD * (set.holds().size() + 1L));
    }
    return Spins.of(holds);
  }

  /** Returns, for each core, the lowest on which every set of tasks has the same verdict. */
  public int[] firstLikeCores() {
    int[] first = new int[coreCount];
    for (int core = 0; core < coreCount; core++) {
      int like = 0;
      while (costs[like] != costs[core]
          || !idle[like].interrupts().equals(idle[core].interrupts())) {
        like++;
      }
      first[core] = like;
    }
    return first;
  }

  /** Returns each core, untested, with those of its pinned groups that the constraints allow. */
  public CoreSet[] pinned() {
    CoreSet[] sets = new CoreSet[coreCount];
    for (int core = 0; core < coreCount; core++) {
      sets[core] = CoreSet.empty(this, core);
    }
    for (TaskGroup group : groups) {
      int core = Long.numberOfTrailingZeros(group.cores);
      if (group.isPinned && sets[core].allows(group)) {
        sets[core] = sets[core].with(group);
      }
    }
    return sets;
  }

  /** Returns these sets in terms of the system's own tasks and cores. */
  public Placement toPlacement(Outcome outcome, String strategy, CoreSet[] sets, int[] stuck) {
    Map<String, Core> cores = new HashMap<>();
    for (CoreSet set : sets) {
      for (int task : set.tasks()) {
        cores.put(system.tasks().get(task).name(), system.board().cores().get(set.core));
      }
    }
    List<Task> left = new ArrayList<>();
    for (int task : stuck) {
      left.add(system.tasks().get(task));
    }
    return new Placement(outcome, strategy, cores, Map.of(), left);
  }

  /** Does the reverse, for a placement that has every task. */
  CoreSet[] sets(Placement placement) {
    CoreSet[] sets = new CoreSet[coreCount];
    for (Core core : system.board().cores()) {
      List<TaskGroup> there = new ArrayList<>(groups);
      there.removeIf(
          group -> !core.equals(placement.cores().get(system.tasks().get(group.tasks[0]).name())));
      sets[core.index()] = CoreSet.empty(this, core.index()).withAll(there);
    }
    return sets;
  }

  /** Returns the groups that are on none of these cores, in input order. */
  public List<TaskGroup> missingFrom(CoreSet[] sets) {
    boolean[] isPlaced = new boolean[groups.size()];
    for (CoreSet set : sets) {
      for (TaskGroup group : set.groups()) {
        isPlaced[group.index] = true;
      }
    }
    List<TaskGroup> missing = new ArrayList<>(groups);
    missing.removeIf(group -> isPlaced[group.index]);
    return missing;
  }
}
