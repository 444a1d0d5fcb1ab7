package dev.corefit.partition;

import dev.corefit.math.FixedUtilisation;
import dev.corefit.model.Pins;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import java.util.ArrayList;
import java.util.List;

/** What is placed in one move: a task, or all the tasks that must share a core. */
public final class TaskGroup {
  /** Its place among the groups, which are in the input order of their first tasks. */
  public final int index;

  /** Indices into the system's tasks, ascending. */
  public final int[] tasks;

  /** The groups that it must not share a core with; the relation holds both ways. */
  public final List<TaskGroup> apart = new ArrayList<>(0);

  /** A bit for each core that it may use. */
  public final long cores;

  /** Whether the user has left it one core, rather than the board having only one. */
  public final boolean isPinned;

  public final boolean isHi;

  /** Whether all of its tasks are background tasks. */
  public final boolean isBackground;

  /** The paper's size: uH for a HI task and uL for a LO task, on the slowest core it may use. */
  public final UtilisationSum size;

  /** The same in fixed point, for choices that need not be exact. */
  public final long weight;

  private TaskGroup(int index, Groups groups, SystemSpec system, Pins pins) {
    this.index = index;
    tasks = new int[groups.members(index).size()];
    for (int i = 0; i < tasks.length; i++) {
      tasks[i] = groups.members(index).get(i);
    }
    long usable = -1L;
    boolean isConstrained = system.board().cores().size() > 1;
    boolean hasHi = false;
    boolean hasJobs = false;
    for (int member : tasks) {
      Task task = system.tasks().get(member);
      usable &= pins.usableCores(task, system.board());
      isConstrained |=
          task.cores() != Task.ANY_CORE
              || pins.cores().containsKey(task.name())
              || pins.priority(task) != null;
      hasHi |= task.isHi();
      hasJobs |= !task.isBackground();
      for (int other : groups.apartFrom(member)) {
        usable = groups.of(other) == index ? 0 : usable;
      }
    }
    cores = usable;
    isPinned = isConstrained && Long.bitCount(usable) == 1;
    isHi = hasHi;
    isBackground = !hasJobs;
    UtilisationSum sum = UtilisationSum.zero();
    long shares = 0;
    for (int member : tasks) {
      Task task = system.tasks().get(member);
      long largest = largestBudget(task, system, usable);
      sum = sum.plus(largest, task.period());
      shares += FixedUtilisation.of(largest, task.period());
    }
    size = sum;
    weight = shares;
  }

  private static long largestBudget(Task task, SystemSpec system, long usable) {
    long largest = 0;
    for (Core core : system.board().cores()) {
      if ((usable >>> core.index() & 1) != 0) {
        largest = Math.max(largest, task.budgetOn(core).hi());
        if (task.budgets().size() == 1) {
          break;
        }
      }
    }
    return largest;
  }

  static List<TaskGroup> of(SystemSpec system, Pins pins) {
    Groups groups = new Groups(system);
    List<TaskGroup> all = new ArrayList<>();
    for (int group = 0; group < groups.count(); group++) {
      all.add(new TaskGroup(group, groups, system, pins));
    }
    for (int task = 0; task < system.tasks().size(); task++) {
      for (int other : groups.apartFrom(task)) {
        all.get(groups.of(task)).apart.add(all.get(groups.of(other)));
        all.get(groups.of(other)).apart.add(all.get(groups.of(task)));
      }
    }
    return all;
  }

  public boolean mayUse(int core) {
    return (cores >>> core & 1) != 0;
  }
}
