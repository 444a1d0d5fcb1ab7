package dev.corefit.whatif.remedy;

import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Words;
import dev.corefit.model.Task;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.resolve.TaskDraft;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Ways of lifting tasks' constraints that might admit a system. None has been run yet. */
record Relaxations(SystemDraft draft, Map<String, TaskDraft> tasks, boolean hasLikeCores) {

  /** A key that constrains a task, whether a task has it, and how to take it away. */
  private record Constraint(String key, Predicate<TaskDraft> isIn, Consumer<TaskDraft> remove) {
    /** Whoever creates an external task gives it its core and its priority. */
    boolean canLeave(TaskDraft task) {
      return isIn.test(task) && !(task.external && (equals(CORES) || equals(PRIORITY)));
    }
  }

  private static final Constraint CORES =
      new Constraint(
          "cores", task -> task.cores != Task.ANY_CORE, task -> task.cores = Task.ANY_CORE);
  private static final Constraint PRIORITY =
      new Constraint("priority", task -> task.priority != null, task -> task.priority = null);
  private static final Constraint TOGETHER =
      new Constraint(
          "same_core_as", task -> task.sameCoreAs != null, task -> task.sameCoreAs = null);
  private static final Constraint APART =
      new Constraint("apart_from", task -> task.apartFrom != null, task -> task.apartFrom = null);

  /** Lifts each constraint of one task. On unlike cores, one with a single WCET keeps its cores. */
  Stream<Remedy> of(Task task) {
    TaskDraft own = Objects.requireNonNull(tasks.get(task.name()));
    return Stream.of(CORES, PRIORITY, TOGETHER, APART)
        .skip(hasLikeCores || own.wcetOn != null ? 0 : 1)
        .filter(constraint -> constraint.canLeave(own))
        .map(
            constraint -> {
              Position at = task.origin().at(constraint.key());
              String text =
                  "remove '" + constraint.key() + "' from " + task.quoted() + Words.at(at);
              SystemDraft changed = draft.withTask(own, constraint.remove());
              return new Remedy(Remedy.Category.CONSTRAINT, task, at, text, changed);
            });
  }

  /** Lifts each kind of constraint from all the tasks that have it. */
  Stream<Remedy> ofEveryTask() {
    return Stream.of(PRIORITY, CORES, TOGETHER, APART)
        .filter(constraint -> hasLikeCores || !constraint.equals(CORES))
        .filter(constraint -> draft.tasks.stream().anyMatch(constraint::canLeave))
        .map(this::fromEveryTask);
  }

  private Remedy fromEveryTask(Constraint constraint) {
    boolean all = draft.tasks.stream().filter(constraint.isIn()).allMatch(constraint::canLeave);
    String text =
        "remove '" + constraint.key() + "' from every task" + (all ? "" : " that is not external");
    SystemDraft changed =
        draft.with(
            copy ->
                copy.tasks.replaceAll(
                    task -> constraint.canLeave(task) ? task.with(constraint.remove()) : task));
    return new Remedy(Remedy.Category.CONSTRAINT, Position.NONE, text, changed);
  }

  /** Lets more urgent jobs preempt a non-preemptive task. */
  Remedy preemptive(Task task) {
    Position at = task.origin().at("preemptive");
    String text =
        "set 'preemptive: true' for %s%s, if its jobs can bear being preempted"
            .formatted(task.quoted(), Words.at(at));
    TaskDraft own = Objects.requireNonNull(tasks.get(task.name()));
    SystemDraft changed = draft.withTask(own, copy -> copy.preemptive = true);
    return new Remedy(Remedy.Category.PREEMPTIVE, task, at, text, changed);
  }
}
