package dev.corefit.checks;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Task;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Warns where a given {@code blocking} looks like a guess at a mutex, which the proof would take on
 * trust. External tasks are passed over, as they cannot have {@code uses}.
 */
public final class TypedBlocking {
  private TypedBlocking() {}

  /** Returns at most one warning. */
  public static List<Diagnostic> warnings(Plan plan) {
    Task first = null;
    boolean hasLoTasks = false;
    for (Task task : plan.system().tasks()) {
      first = first == null && givesIt(task) ? task : first;
      hasLoTasks |= !task.isHi() && !task.isBackground();
    }
    if (first == null) {
      return List.of();
    }
    Diagnostic warning = hasLoTasks ? besideLoTasks(first) : acrossCores(plan);
    warning = warning == null ? aboveATaskWithout(plan) : warning;
    return warning == null ? List.of() : List.of(warning);
  }

  private static boolean givesIt(Task task) {
    return task.blocking() > 0 && !task.external();
  }

  private static Diagnostic besideLoTasks(Task task) {
    return warning(
        task,
        "in a system with LO tasks. A LO job can be dropped while it holds a kernel's mutex, and no"
            + " figure bounds the wait for it then");
  }

  private static @Nullable Diagnostic acrossCores(Plan plan) {
    Task first = null;
    CorePlan firstCore = null;
    for (CorePlan core : plan.cores()) {
      Task task = mostUrgentWithIt(core);
      if (task != null && first != null && firstCore != null) {
        return warning(
            first,
            "on core %s, and so does %s on core %s. A job that waits for another core also delays the tasks below it, which 'blocking' does not count"
                .formatted(firstCore.core().index(), task.quoted(), core.core().index()));
      }
      if (task != null) {
        first = task;
        firstCore = core;
      }
    }
    return null;
  }

  private static @Nullable Task mostUrgentWithIt(CorePlan core) {
    return core.tasks().stream()
        .map(PlannedTask::task)
        .filter(TypedBlocking::givesIt)
        .findFirst()
        .orElse(null);
  }

  /** Nothing is below a core's last task, so that one rightly gives none. */
  private static @Nullable Diagnostic aboveATaskWithout(Plan plan) {
    for (CorePlan core : plan.cores()) {
      Task above = null;
      for (PlannedTask planned : core.tasks().subList(0, Math.max(0, core.tasks().size() - 1))) {
        Task task = planned.task();
        if (above != null && task.blocking() == 0 && !task.external()) {
          return warning(
              above,
              "but %s, which runs below it on core %s, gives none. The holder of a mutex can delay tasks that never take it"
                  .formatted(task.quoted(), core.core().index()));
        }
        above = givesIt(task) ? task : above;
      }
    }
    return null;
  }

  private static Diagnostic warning(Task task, String why) {
    String message =
        "task %s gives 'blocking' %s; if it stands for a mutex, give the sections under 'uses' instead, and corefit derives the blocking"
            .formatted(task.quoted(), why);
    return Diagnostic.warning(Code.TYPED_BLOCKING, task.origin().at("blocking"), message);
  }
}
