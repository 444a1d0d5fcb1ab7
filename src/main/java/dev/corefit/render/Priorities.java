package dev.corefit.render;

import dev.corefit.model.PlannedTask;
import dev.corefit.model.platform.Rtos;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.plan.ResourcePlan;
import java.util.IntSummaryStatistics;
import java.util.List;

/**
 * What the run time must know of how a plan's priorities, external tasks' too, lie to each other.
 */
final class Priorities {
  /** The rank of background tasks, and COREFIT_BELOW_ALL. */
  static final int BELOW_ALL = 0xFFFE;

  private Priorities() {}

  /**
   * Returns the range that supervisors go above and held jobs below. It has corefit's own tasks and
   * any less urgent external ones.
   */
  static IntSummaryStatistics range(Plan plan) {
    Rtos rtos = plan.system().rtos();
    IntSummaryStatistics range = new IntSummaryStatistics();
    accept(plan, /* external= */ false, range);
    if (range.getCount() == 0) {
      range.accept(rtos.band().min());
    }
    IntSummaryStatistics external = new IntSummaryStatistics();
    accept(plan, /* external= */ true, external);
    range.accept(
        rtos.target().largerIsMoreUrgent()
            ? Math.min(range.getMin(), external.getMin())
            : Math.max(range.getMax(), external.getMax()));
    return range;
  }

  private static void accept(Plan plan, boolean external, IntSummaryStatistics range) {
    for (CorePlan core : plan.cores()) {
      for (PlannedTask planned : core.tasks()) {
        if (planned.task().external() == external) {
          range.accept(planned.priority());
        }
      }
    }
  }

  /** A section keeps out the tasks of this rank and the less urgent ones. */
  record Ceiling(int rank, int priority) {}

  /**
   * Returns a section's ceiling on a core: the most urgent of corefit's tasks that it keeps out. If
   * there is none, a background task rises to just below the plan, or into it on a core of its own.
   */
  static Ceiling ceiling(Plan plan, ResourcePlan resource, CorePlan core) {
    boolean excludesAll = resource.isGlobal() || plan.system().admission().isEdf();
    for (PlannedTask planned :
        excludesAll ? core.tasks() : List.of(resource.users().get(0).planned())) {
      if (!planned.task().external() && !planned.task().isBackground()) {
        return new Ceiling(planned.rank(), planned.priority());
      }
    }
    IntSummaryStatistics range = range(plan);
    int step = resource.isGlobal() && core.tasks().isEmpty() ? 0 : 1;
    return new Ceiling(
        resource.isGlobal() ? 0 : BELOW_ALL,
        plan.system().rtos().target().largerIsMoreUrgent()
            ? range.getMin() - step
            : range.getMax() + step);
  }
}
