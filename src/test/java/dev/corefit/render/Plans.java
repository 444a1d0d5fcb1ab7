package dev.corefit.render;

import dev.corefit.math.Ratio;
import dev.corefit.model.CNames;
import dev.corefit.model.Criticality;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.Waiting;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.Rtos;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** Plans laid out by rule instead of by analysis, for testing what is made of them. */
public final class Plans {
  public static final long US = 1_000;
  public static final long MS = 1_000_000;

  private Plans() {}

  public static TaskBuilder hi(String name, long period, long lo, long hi) {
    return TaskBuilder.of(name, period).budget(lo, hi).entry("run_" + CNames.sanitize(name));
  }

  public static TaskBuilder lo(String name, long period, long budget) {
    return hi(name, period, budget, budget).criticality(Criticality.LO);
  }

  public static SystemSpec system(int cores, TaskBuilder... tasks) {
    List<Task> built = new ArrayList<>();
    for (TaskBuilder task : tasks) {
      built.add(task.build());
    }
    return SystemBuilder.of(Board.generic(cores), built).build();
  }

  /** Puts each task on the first core that it may use, with earlier tasks more urgent. */
  public static Plan inOrder(SystemSpec system) {
    List<CorePlan> cores = new ArrayList<>();
    for (Core core : system.board().cores()) {
      List<Task> tasks =
          system.tasks().stream()
              .filter(
                  t -> Long.numberOfTrailingZeros(t.usableCores(system.board())) == core.index())
              .toList();
      List<PlannedTask> planned = new ArrayList<>();
      for (Task task : tasks) {
        boolean edf = system.admission().isEdf();
        int rank = edf ? 0 : planned.size();
        int priority = priority(system.rtos(), edf ? 0 : tasks.size() - 1 - rank);
        OptionalLong none = OptionalLong.empty();
        planned.add(
            new PlannedTask(
                task,
                task.budgetOn(core),
                task.deadline(),
                rank,
                priority,
                none,
                none,
                Waiting.NONE));
      }
      cores.add(new CorePlan(core, planned, List.of(), Ratio.ZERO, Ratio.ZERO));
    }
    return new Plan(system, "cu-udp", cores, List.of(), null);
  }

  private static int priority(Rtos rtos, int aboveLowest) {
    return rtos.target().largerIsMoreUrgent()
        ? rtos.band().min() + aboveLowest
        : rtos.band().max() - aboveLowest;
  }

  public static Rendering render(Plan plan) {
    return render(plan, null);
  }

  public static Rendering render(Plan plan, Path templates) {
    try {
      return Renderer.render(plan, templates, /* selfTest= */ false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
