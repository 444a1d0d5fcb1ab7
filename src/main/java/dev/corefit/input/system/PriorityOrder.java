package dev.corefit.input.system;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Target;
import dev.corefit.resolve.TaskDraft;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Warns of given priorities that may count the other way than the target's do. */
record PriorityOrder(Target target, Faults faults) {
  /** How many steps against the order of deadlines outweigh one step with it. */
  private static final int MAJORITY = 3;

  /** Checks each table, and the target that the file names where {@code --rtos} has replaced it. */
  void check(SystemSpec system, List<List<TaskDraft>> tables, @Nullable Target replaced) {
    if (tables.isEmpty() && replaced == null) {
      return;
    }
    List<Task> given = system.tasks().stream().filter(task -> task.priority() != null).toList();
    // An external task's priority is a fact, and says nothing of how the table counts.
    List<Task> own = given.stream().filter(task -> !task.external()).toList();
    Map<String, Task> byName = system.withTasks(own).tasksByName();
    for (List<TaskDraft> table : tables) {
      checkTable(
          table.stream()
              .map(row -> row.name == null ? null : byName.get(row.name.value()))
              .filter(Objects::nonNull)
              .sorted(Comparator.comparingLong(Task::deadline))
              .toList());
    }
    if (!given.isEmpty()
        && replaced != null
        && replaced.largerIsMoreUrgent() != target.largerIsMoreUrgent()) {
      String message =
          "this file's priorities were written for %s, but for %s; renumber them, or leave them out";
      warn(given.get(0), message.formatted(replaced.title(), direction()));
    }
  }

  /** Warns of a table that mostly gives shorter deadlines less urgent priorities. */
  private void checkTable(List<Task> byDeadline) {
    int with = 0;
    int against = 0;
    for (int i = 1; i < byDeadline.size(); i++) {
      if (byDeadline.get(i - 1).deadline() < byDeadline.get(i).deadline()) {
        int step = urgency(byDeadline.get(i)) - urgency(byDeadline.get(i - 1));
        with += step < 0 ? 1 : 0;
        against += step > 0 ? 1 : 0;
      }
    }
    if (against > MAJORITY * with) {
      String message =
          "this table gives shorter deadlines less urgent priorities: for %s; if the table counts"
              + " the other way, renumber it, or start the heading with # to have priorities chosen";
      warn(byDeadline.get(0), message.formatted(direction()));
    }
  }

  private String direction() {
    return target.title() + " " + target.direction();
  }

  private void warn(Task task, String message) {
    faults.warning(Code.PRIORITIES_LOOK_INVERTED, task.origin().at("priority"), message);
  }

  private int urgency(Task task) {
    return target.level(Objects.requireNonNull(task.priority()));
  }
}
