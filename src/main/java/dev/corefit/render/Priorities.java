package dev.corefit.render;

import dev.corefit.model.PlannedTask;
import dev.corefit.model.platform.Rtos;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.plan.ResourcePlan;
import java.util.IntSummaryStatistics;

/**
 * What the run time must know of how a plan's priorities, external tasks' too, lie to each other.
 */
final class Priorities {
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

  /** Returns the most urgent of corefit's tasks that a section on this core keeps out. */
  static PlannedTask ceiling(ResourcePlan resource, CorePlan core) {
    return resource.isGlobal()
        ? core.tasks().stream().filter(one -> !one.task().external()).findFirst().orElseThrow()
        : resource.users().get(0).planned();
  }
}
