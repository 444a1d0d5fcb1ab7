package dev.corefit.baseline;

import dev.corefit.diagnostic.Origin;
import dev.corefit.model.Admission;
import dev.corefit.model.Budget;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A placement that later runs must keep.
 *
 * @param board the name of the board that it was made for
 * @param rtos the target whose priority numbers it holds
 * @param strategy the one that made the placement
 */
public record Lock(
    String board,
    String rtos,
    Admission admission,
    String strategy,
    List<LockedTask> tasks,
    Origin origin) {

  Map<String, LockedTask> byName() {
    return tasks.stream().collect(Collectors.toMap(LockedTask::name, entry -> entry));
  }

  /** Returns whether its priority numbers mean the same in a system. */
  boolean isNumberedLike(SystemSpec system) {
    return rtos.equals(system.rtos().target().name())
        && admission.isEdf() == system.admission().isEdf();
  }

  /**
   * One task's place.
   *
   * @param priority null for a background task, whose period and budget mean nothing
   * @param period as it was when the task took this place; it binds nothing
   * @param maxPeriod likewise; 0 if it had none
   * @param budget likewise; they let a failed run say whose figures have grown
   * @param inHiMode likewise
   * @param sharing likewise
   */
  public record LockedTask(
      String name,
      int core,
      @Nullable Integer priority,
      long period,
      long maxPeriod,
      Budget budget,
      InHiMode inHiMode,
      Sharing sharing,
      Origin origin) {
    static LockedTask of(PlannedTask planned, Core core) {
      Task task = planned.task();
      return new LockedTask(
          task.name(),
          core.index(),
          priorityOf(planned),
          task.period(),
          task.maxPeriod(),
          planned.budget(),
          InHiMode.of(task, core),
          Sharing.of(task),
          Origin.NONE);
    }

    static @Nullable Integer priorityOf(PlannedTask planned) {
      return planned.task().isBackground() ? null : planned.priority();
    }

    boolean isBackground() {
      return priority == null;
    }

    boolean isAt(Core place, PlannedTask planned) {
      return core == place.index() && Objects.equals(priority, priorityOf(planned));
    }

    /** Returns its core, unless the board lacks it or the task may not use it. */
    @Nullable Core coreOf(Task task, Board board) {
      return core < board.cores().size() && task.mayUse(board.cores().get(core))
          ? board.cores().get(core)
          : null;
    }
  }
}
