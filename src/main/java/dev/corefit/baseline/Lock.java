package dev.corefit.baseline;

import dev.corefit.diagnostic.Origin;
import dev.corefit.model.Admission;
import dev.corefit.model.Budget;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import java.util.List;
import java.util.Map;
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
   * @param period as it was when the task took this place; it binds nothing
   * @param budget likewise; they let a failed run say whose figures have grown
   * @param sharing likewise
   */
  public record LockedTask(
      String name,
      int core,
      int priority,
      long period,
      Budget budget,
      Sharing sharing,
      Origin origin) {
    boolean isAt(Core place, int number) {
      return core == place.index() && priority == number;
    }

    /** Returns its core, unless the board lacks it or the task may not use it. */
    @Nullable Core coreOf(Task task, Board board) {
      return core < board.cores().size() && task.mayUse(board.cores().get(core))
          ? board.cores().get(core)
          : null;
    }
  }
}
