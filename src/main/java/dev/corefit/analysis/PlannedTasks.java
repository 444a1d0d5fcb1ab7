package dev.corefit.analysis;

import dev.corefit.analysis.Analysis.Blocker;
import dev.corefit.analysis.Analysis.TaskResult;
import dev.corefit.math.Times;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.Waiting;
import dev.corefit.model.platform.Core;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;

/** Puts a core's analysis into the terms of a plan. Give each method its tasks in input order. */
public record PlannedTasks(SystemSpec system, Core core, CoreProblem problem, Analysis analysis) {
  /** Returns the tasks that have jobs, most urgent first. */
  public List<PlannedTask> foreground(List<Task> tasks) {
    Set<Integer> distinct = new TreeSet<>();
    for (TaskResult result : analysis.tasks()) {
      distinct.add(result.level());
    }
    List<Integer> levels = new ArrayList<>(distinct);
    List<PlannedTask> planned = new ArrayList<>();
    for (Task task : tasks) {
      if (!task.isBackground()) {
        TaskResult result = analysis.tasks().get(planned.size());
        planned.add(
            new PlannedTask(
                task,
                task.budgetOn(core),
                result.virtualDeadline(),
                levels.size() - 1 - Collections.binarySearch(levels, result.level()),
                system.rtos().target().level(result.level()),
                roundUp(result.responseLo()),
                roundUp(result.responseHi()),
                waiting(problem.tasks().get(planned.size()), result.blocker())));
      }
    }
    planned.sort(
        (a, b) ->
            a.rank() != b.rank()
                ? a.rank() - b.rank()
                : Long.compare(a.virtualDeadline(), b.virtualDeadline()));
    return List.copyOf(planned);
  }

  /** Returns the others. Of each, only the task and its spins mean anything. */
  public List<PlannedTask> background(List<Task> tasks) {
    List<PlannedTask> planned = new ArrayList<>(0);
    for (Task task : tasks) {
      if (task.isBackground()) {
        Waiting waiting = waiting(problem.background().get(planned.size()), Blocker.NONE);
        OptionalLong none = OptionalLong.empty();
        planned.add(
            new PlannedTask(task, task.budgetOn(core), task.deadline(), 0, 0, none, none, waiting));
      }
    }
    return planned;
  }

  private Waiting waiting(Demand task, Blocker blocker) {
    Conduct conduct = task.conduct();
    if (blocker.length() == 0 && conduct.locks().isEmpty() && conduct.sleeps() == 0) {
      return Waiting.NONE;
    }
    List<Long> spins = new ArrayList<>();
    for (Lock lock : conduct.locks()) {
      spins.add(Math.min(lock.count() * lock.spin(), Msrp.ENDLESS));
    }
    String name = blocker.length() == 0 ? null : problem.task(blocker.task()).name();
    return new Waiting(blocker.length(), name, blocker.resource(), spins, conduct.sleep());
  }

  /** Overheads may lie off the grid, but deadlines are on it, so rounding up never passes one. */
  private OptionalLong roundUp(OptionalLong response) {
    return response.isEmpty()
        ? response
        : OptionalLong.of(Times.roundUp(response.getAsLong(), system.resolution()));
  }
}
