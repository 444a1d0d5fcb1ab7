package dev.corefit.baseline;

import dev.corefit.baseline.Lock.LockedTask;
import dev.corefit.model.Task;
import org.jspecify.annotations.Nullable;

/**
 * A locked task's change of place: from its entry in the lock to this core and priority.
 *
 * @param priority null for a background task
 */
public record Move(Task task, LockedTask from, int core, @Nullable Integer priority) {
  /** Returns whether it changes core, rather than priority alone. */
  boolean changesCore() {
    return core != from.core();
  }

  /** Returns the change, such as {@code from priority 3 to 4 on core 0}. */
  public String text() {
    if (changesCore()) {
      String level = (priority == null ? ", in " : ", at ") + level(priority);
      return "from core " + from.core() + " to core " + core + level;
    }
    String to = priority == null || from.isBackground() ? level(priority) : priority.toString();
    return "from " + level(from.priority()) + " to " + to + " on core " + core;
  }

  private static String level(@Nullable Integer priority) {
    return priority == null ? "the background" : "priority " + priority;
  }
}
