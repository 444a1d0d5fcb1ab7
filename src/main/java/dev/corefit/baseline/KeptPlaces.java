package dev.corefit.baseline;

import dev.corefit.baseline.Lock.LockedTask;
import dev.corefit.model.Pins;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.PriorityBand;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The part of a lock that a system's own settings and constraints leave standing.
 *
 * @param system the one to plan around the pins
 * @param pins the locked cores, and the locked priorities of the tasks that give none themselves
 */
public record KeptPlaces(SystemSpec system, Lock lock, Pins pins) {
  public static KeptPlaces of(SystemSpec system, Lock lock) {
    boolean byDeadline = system.admission().isEdf();
    boolean sameNumbers = lock.isNumberedLike(system);
    Map<String, Task> tasks = system.tasksByName();
    Map<String, Core> cores = new HashMap<>();
    Map<String, Integer> priorities = new HashMap<>();
    for (LockedTask entry : lock.tasks()) {
      Task task = tasks.get(entry.name());
      Core core = task == null ? null : entry.coreOf(task, system.board());
      if (task != null && core != null) {
        cores.put(task.name(), core);
        Integer priority = task.isBackground() ? null : entry.priority();
        boolean isKept = sameNumbers && !byDeadline && task.priority() == null;
        if (isKept && priority != null && system.rtos().allowed().contains(priority)) {
          priorities.put(task.name(), priority);
        }
      }
    }
    SystemSpec planned = byDeadline && sameNumbers ? covering(lock, system) : system;
    return new KeptPlaces(planned, lock, new Pins(cores, priorities));
  }

  /**
   * Widens a default band to the locked priority. Under EDF that cannot be pinned: it follows from
   * the band, which may have been wider when the lock was written.
   */
  private static SystemSpec covering(Lock lock, SystemSpec system) {
    PriorityBand band = system.rtos().band();
    for (LockedTask entry : lock.tasks()) {
      Integer priority = entry.priority();
      if (priority != null
          && system.rtos().allowed().contains(priority)
          && !band.contains(priority)) {
        return system.withBand(
            new PriorityBand(Math.min(band.min(), priority), Math.max(band.max(), priority)));
      }
    }
    return system;
  }

  /** Returns how a plan differs from the lock, changes of core first. */
  public List<Move> moves(Plan plan) {
    Map<String, LockedTask> entries = lock.byName();
    List<Move> moves = new ArrayList<>();
    for (CorePlan core : plan.cores()) {
      for (PlannedTask planned : core.all()) {
        LockedTask entry = entries.get(planned.task().name());
        if (entry != null && !entry.isAt(core.core(), planned)) {
          moves.add(
              new Move(planned.task(), entry, core.core().index(), LockedTask.priorityOf(planned)));
        }
      }
    }
    moves.sort(Comparator.comparing(move -> !move.changesCore()));
    return moves;
  }
}
