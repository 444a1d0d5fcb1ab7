package dev.corefit.simulate;

import dev.corefit.math.Ratio;
import dev.corefit.model.Criticality;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Section;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.Waiting;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;

/** Builds plans that no test has proved, and prints plans. */
final class SimulatedPlans {
  static final ScenarioSettings DEFAULT_SCENARIOS =
      new ScenarioSettings(ScenarioSettings.DEFAULT_SEED, null, List.of(), null);

  private SimulatedPlans() {}

  static TaskBuilder hi(String name, long lo, long hi, long period) {
    return TaskBuilder.of(name, period).budget(lo, hi);
  }

  static TaskBuilder lo(String name, long budget, long period) {
    return TaskBuilder.of(name, period).budget(budget, budget).criticality(Criticality.LO);
  }

  static List<Section> section(String resource, long length) {
    return List.of(new Section(resource, length, 1));
  }

  static SystemBuilder oneCore(TaskBuilder... tasks) {
    return onCores(1, tasks);
  }

  static SystemBuilder onCores(int count, TaskBuilder... tasks) {
    return SystemBuilder.of(
        Board.generic(count), Arrays.stream(tasks).map(TaskBuilder::build).toList());
  }

  /**
   * Puts each task on the first core that it may use, most urgent first. Under EDF, V = D unless
   * given.
   */
  static Plan inOrder(SystemSpec system, long... virtualDeadlines) {
    List<CorePlan> cores = new ArrayList<>();
    for (Core core : system.board().cores()) {
      cores.add(new CorePlan(core, new ArrayList<>(), new ArrayList<>(), Ratio.ZERO, Ratio.ZERO));
    }
    for (int i = 0; i < system.tasks().size(); i++) {
      Task task = system.tasks().get(i);
      CorePlan core = cores.get(Long.numberOfTrailingZeros(task.cores()));
      int rank = system.admission().isEdf() ? 0 : core.tasks().size();
      long virtualDeadline = i < virtualDeadlines.length ? virtualDeadlines[i] : task.deadline();
      (task.isBackground() ? core.background() : core.tasks())
          .add(unproved(task, core.core(), virtualDeadline, rank));
    }
    return new Plan(system, "cu-udp", cores, List.of(), null);
  }

  /** Its budgets allow for its sleeps, but for no spinning. */
  static PlannedTask unproved(Task task, Core core, long virtualDeadline, int rank) {
    OptionalLong none = OptionalLong.empty();
    Waiting waiting = new Waiting(0, null, null, List.of(), task.suspension().length());
    return new PlannedTask(
        task, task.budgetOn(core), virtualDeadline, rank, -rank, none, none, waiting);
  }

  /** Returns the plan with each task changed, for another system. */
  static Plan change(Plan plan, SystemSpec system, UnaryOperator<PlannedTask> change) {
    List<CorePlan> cores = new ArrayList<>();
    for (CorePlan core : plan.cores()) {
      List<PlannedTask> tasks = core.tasks().stream().map(change).toList();
      cores.add(new CorePlan(core.core(), tasks, core.background(), core.loadLo(), core.loadHi()));
    }
    return new Plan(system, plan.strategy(), cores, plan.unplaced(), plan.rejection());
  }

  static String describe(Plan plan) {
    SystemSpec system = plan.system();
    StringBuilder out = new StringBuilder(system.name() + " under " + system.admission().id());
    out.append(", resolution " + system.resolution() + ", " + system.chargedOverheads());
    out.append(", " + system.rtos().tick());
    system
        .interrupts()
        .forEach(
            each ->
                out.append(
                    "\n  core %d interrupt C=%d T=%d J=%d"
                        .formatted(each.core(), each.wcet(), each.period(), each.jitter())));
    for (CorePlan core : plan.cores()) {
      for (PlannedTask planned : core.all()) {
        Task task = planned.task();
        out.append(
            "\n  core %d rank %d %s %s CL=%d CH=%d T=%d D=%d V=%d J=%d B=%d"
                .formatted(
                    core.core().index(),
                    planned.rank(),
                    task.name(),
                    task.criticality(),
                    planned.budget().lo(),
                    planned.budget().hi(),
                    task.period(),
                    task.deadline(),
                    planned.virtualDeadline(),
                    task.jitter(),
                    task.blocking()));
        out.append(task.isSporadic() ? " sporadic" : "").append(task.external() ? " external" : "");
        out.append(task.offset() > 0 ? " offset " + task.offset() : "");
        out.append(task.maxPeriod() > 0 ? " max_period " + task.maxPeriod() : "");
        out.append(task.inHiMode() == null ? "" : " " + task.inHiMode());
        out.append(task.isBackground() ? " background" : "");
        out.append(task.preemptive() ? "" : " non-preemptive");
        task.uses().forEach(use -> out.append(" " + use));
        out.append(task.suspension().count() > 0 ? " " + task.suspension() : "");
      }
    }
    system.chains().forEach(chain -> out.append("\n  chain " + chain.tasks()));
    return out.toString();
  }
}
