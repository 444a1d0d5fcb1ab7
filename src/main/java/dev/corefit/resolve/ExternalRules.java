package dev.corefit.resolve;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.model.Criticality;
import dev.corefit.model.Release;
import dev.corefit.model.Task;
import java.util.List;

/** Holds an external task to what corefit can know of a task that it neither creates nor stops. */
record ExternalRules(TaskDraft task, Faults faults) {
  /** Reports a system in which there is nothing to place or to generate. */
  static void checkSomeTaskIsOwn(SystemDraft draft, Faults faults) {
    for (TaskDraft task : draft.tasks) {
      if (!task.external && task.release != Release.BACKGROUND) {
        return;
      }
    }
    if (!draft.hasAllTasks || draft.tasks.isEmpty()) {
      return;
    }
    TaskDraft own = draft.tasks.stream().filter(task -> !task.external).findFirst().orElse(null);
    if (own != null) {
      String message =
          "every task that corefit would create is a background task, so there is no deadline to"
              + " prove; add a task with a period and a wcet";
      faults.error(Code.NO_TASKS, own.origin.at("release"), message);
    } else {
      String message =
          "every task of this system is external, so there is none to place or create; add a task"
              + " of your own, or leave out 'external' where corefit is to create one";
      faults.error(Code.NO_TASKS, draft.tasks.get(0).origin.at("external"), message);
    }
  }

  void check() {
    if (task.cores == Task.ANY_CORE || Long.bitCount(task.cores) > 1) {
      refuse(
          "cores",
          "so corefit cannot place it; give the one core that it is pinned to, such as 'cores: 0'");
    }
    if (task.priority == null && !has("priority")) {
      refuse("priority", "so corefit cannot choose its priority; give the 'priority' that it has");
    }
    if (task.criticality == Criticality.LO) {
      refuse("criticality", "so nothing can drop it, and it cannot be LO; leave out 'criticality'");
    }
    if (!task.uses.isEmpty()) {
      refuse(
          "uses",
          "so it cannot call corefit_take; remove 'uses', and give the time for which it holds a"
              + " lock of its own as the 'blocking' of the tasks that wait for it");
    }
    if (!task.preemptive) {
      refuse(
          "preemptive",
          "and is analysed as preemptive; remove 'preemptive', and give its wcet as the 'blocking'"
              + " of the more urgent tasks of its core");
    }
    for (String key : List.of("entry", "stack", "offset")) {
      if (has(key)) {
        String message =
            "%s is external, so corefit does not create it or use its %s; leave it out";
        faults.warning(Code.UNUSED_KEY, task.origin.at(key), message, task.title(), key);
      }
    }
  }

  private boolean has(String key) {
    return task.origin.keys().containsKey(key);
  }

  /** Points at the key, or at {@code external} where the key is missing. */
  private void refuse(String key, String rest) {
    faults.error(
        Code.BAD_EXTERNAL_TASK,
        task.origin.at(has(key) ? key : "external"),
        "%s is external, %s",
        task.title(),
        rest);
  }
}
