package dev.corefit.model;

import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cores and priorities that a plan must keep, by task name. A pinned core narrows the task's own
 * {@code cores}, and a pinned priority stands in for its own.
 *
 * @param priorities in the RTOS's own numbers
 */
public record Pins(Map<String, Core> cores, Map<String, Integer> priorities) {
  public static final Pins NONE = new Pins(Map.of(), Map.of());

  public Pins {
    cores = Map.copyOf(cores);
    priorities = Map.copyOf(priorities);
  }

  public static Pins ofCores(Map<String, Core> cores) {
    return new Pins(cores, Map.of());
  }

  /** Returns a copy with these priorities too. */
  public Pins withPriorities(Map<String, Integer> more) {
    Map<String, Integer> all = new HashMap<>(priorities);
    all.putAll(more);
    return more.isEmpty() ? this : new Pins(cores, all);
  }

  public Pins without(List<Task> tasks) {
    Map<String, Core> fewerCores = new HashMap<>(cores);
    Map<String, Integer> fewerPriorities = new HashMap<>(priorities);
    for (Task task : tasks) {
      fewerCores.remove(task.name());
      fewerPriorities.remove(task.name());
    }
    return new Pins(fewerCores, fewerPriorities);
  }

  /** Returns a bit for each core of the board that the task may go to. */
  public long usableCores(Task task, Board board) {
    Core core = cores.get(task.name());
    return task.usableCores(board) & (core == null ? Task.ANY_CORE : 1L << core.index());
  }

  /** Returns the priority that the task must have, or null to have one chosen. */
  public @Nullable Integer priority(Task task) {
    Integer pinned = task.isBackground() ? null : priorities.get(task.name());
    return pinned == null ? task.priority() : pinned;
  }
}
