package dev.corefit.report;

import dev.corefit.checks.Features;
import dev.corefit.data.Figures;
import dev.corefit.math.Times;
import dev.corefit.model.Degraded;
import dev.corefit.model.Mode;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Service;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import java.util.List;
import java.util.Objects;

/** What each LO task keeps in HI mode. */
public final class HiModeTable {
  private HiModeTable() {}

  /** Returns none unless some task has {@code in_hi_mode}. */
  public static List<PlanTable> of(Plan plan) {
    if (!Features.of(plan.system()).degrades()) {
      return List.of();
    }
    Figures table = new Figures("lll", "task", "core", "keeps");
    for (CorePlan core : plan.cores()) {
      for (PlannedTask planned : core.tasks()) {
        if (!planned.task().isHi()) {
          table.add(planned.task().name(), core.core().index(), keeps(planned.task(), core.core()));
        }
      }
    }
    return table.rows().isEmpty()
        ? List.of()
        : List.of(new PlanTable("LO tasks", "and what each keeps in HI mode", table));
  }

  /** Returns the budget of a job that a kept task releases in HI mode. */
  public static long budget(Task task, Core core) {
    Service service = Objects.requireNonNull(task.service(Mode.HI, core));
    return service.budget();
  }

  private static String keeps(Task task, Core core) {
    Degraded kept = task.inHiMode();
    if (kept == null) {
      return "dropped";
    }
    String which = kept.every() == 1 ? "job" : ordinal(kept.every());
    return "every " + which + ", " + Times.format(budget(task, core));
  }

  private static String ordinal(int number) {
    int last = number % 100 / 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }
}
