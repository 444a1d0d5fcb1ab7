package dev.corefit.simulate;

import dev.corefit.math.Times;
import dev.corefit.model.Admission;
import dev.corefit.model.Overheads;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.PriorityBand;
import dev.corefit.model.platform.Rtos;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import dev.corefit.plan.Rejection;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Analyses with a deliberate mistake, to show that the campaign and the explorer can fail. */
enum Weakened {
  LO_INTERFERENCE_LEFT_OUT(Admission.AMC_MAX, Weakened::withoutLoInterference),
  VIRTUAL_DEADLINES_NOT_SHORTENED(Admission.EDF_VD, Weakened::withRealDeadlines),
  EY_DEADLINES_NOT_SHORTENED(Admission.EY, Weakened::withRealDeadlines),
  JITTER_IGNORED(Admission.AMC_MAX, ignoringInTasks(task -> task.jitter(0))),
  BLOCKING_IGNORED(Admission.AMC_MAX, ignoringInTasks(task -> task.blocking(0))),
  SHARED_PRIORITIES_IGNORED(Admission.AMC_RTB, Weakened::withoutTies),
  INTERRUPTS_IGNORED(
      Admission.ECDF, ignoring(system -> SystemBuilder.from(system).interrupts(List.of()).build())),
  CONTEXT_SWITCHES_HALVED(
      Admission.AMC_MAX,
      charging(
          o ->
              new Overheads(
                  o.contextSwitch() / 2,
                  o.tick(),
                  o.monitor(),
                  o.overrunDelay(),
                  o.supervisor(),
                  o.releaseJitter()))),
  TICK_IGNORED(
      Admission.AMC_RTB,
      charging(
          o ->
              new Overheads(
                  o.contextSwitch(),
                  0,
                  o.monitor(),
                  o.overrunDelay(),
                  o.supervisor(),
                  o.releaseJitter()))),
  MONITOR_COST_IGNORED(
      Admission.EY,
      charging(
          o ->
              new Overheads(
                  o.contextSwitch(),
                  o.tick(),
                  0,
                  o.overrunDelay(),
                  o.supervisor(),
                  o.releaseJitter()))),
  OVERRUN_DELAY_IGNORED(
      Admission.EDF_VD,
      charging(
          o ->
              new Overheads(
                  o.contextSwitch(), o.tick(), o.monitor(), 0, o.supervisor(), o.releaseJitter()))),
  SUPERVISOR_IGNORED(
      Admission.ECDF,
      charging(
          o ->
              new Overheads(
                  o.contextSwitch(),
                  o.tick(),
                  o.monitor(),
                  o.overrunDelay(),
                  0,
                  o.releaseJitter()))),
  RELEASE_JITTER_IGNORED(
      Admission.EY,
      charging(
          o ->
              new Overheads(
                  o.contextSwitch(), o.tick(), o.monitor(), o.overrunDelay(), o.supervisor(), 0)));

  private static final Rejection REJECTED =
      new Rejection(Rejection.Kind.NOT_FOUND, "", List.of(), List.of(), List.of(), List.of());

  final Admission admission;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<SystemSpec, Plan> planner;

  Weakened(Admission admission, Function<SystemSpec, Plan> planner) {
    this.admission = admission;
    this.planner = planner;
  }

  Plan plan(SystemSpec system) {
    return planner.apply(system);
  }

  /**
   * AMC in deadline order, whose equation for HI mode forgets the LO jobs that ran before the
   * switch. It admits only the paper's model on one core, so that no other mistake can be caught.
   */
  private static Plan withoutLoInterference(SystemSpec system) {
    boolean plain =
        system.board().cores().size() == 1
            && system.interrupts().isEmpty()
            && system.overheads().equals(Overheads.NONE)
            && system.tasks().stream().allMatch(task -> task.jitter() + task.blocking() == 0);
    if (plain) {
      List<Task> sorted =
          system.tasks().stream().sorted(Comparator.comparingLong(Task::deadline)).toList();
      Plan plan = SimulatedPlans.inOrder(SystemBuilder.from(system).tasks(sorted).build());
      List<PlannedTask> tasks = plan.cores().get(0).tasks();
      if (tasks.stream()
          .allMatch(
              task ->
                  fits(tasks, task, false) && (!task.task().isHi() || fits(tasks, task, true)))) {
        return plan;
      }
    }
    return new Plan(system, "cu-udp", List.<CorePlan>of(), system.tasks(), REJECTED);
  }

  private static boolean fits(List<PlannedTask> tasks, PlannedTask task, boolean inHiMode) {
    long response = 1;
    while (response <= task.task().deadline()) {
      long demand = 0;
      for (PlannedTask other : tasks.subList(0, task.rank() + 1)) {
        long inHi = other.task().isHi() ? other.budget().hi() : 0;
        long budget = inHiMode ? inHi : other.budget().lo();
        demand += Times.ceilDiv(response, other.task().period()) * budget;
      }
      if (demand == response) {
        return true;
      }
      response = demand;
    }
    return false;
  }

  private static Plan withRealDeadlines(SystemSpec system) {
    return SimulatedPlans.change(
        Planner.plan(system),
        system,
        task -> emitted(task, task.task(), task.task().deadline(), task.rank()));
  }

  /** Proves a level for each task, and then lets them share levels in pairs. */
  private static Plan withoutTies(SystemSpec system) {
    Rtos wide = new Rtos(system.rtos().target(), system.rtos().tick(), new PriorityBand(1, 99));
    return SimulatedPlans.change(
        Planner.plan(SystemBuilder.from(system).rtos(wide).build()),
        system,
        task -> emitted(task, task.task(), task.virtualDeadline(), task.rank() / 2));
  }

  private static Function<SystemSpec, Plan> charging(UnaryOperator<Overheads> less) {
    return ignoring(
        system -> SystemBuilder.from(system).overheads(less.apply(system.overheads())).build());
  }

  private static Function<SystemSpec, Plan> ignoringInTasks(UnaryOperator<TaskBuilder> strip) {
    return ignoring(
        system ->
            SystemBuilder.from(system)
                .tasks(
                    system.tasks().stream()
                        .map(task -> strip.apply(TaskBuilder.from(task)).build())
                        .toList())
                .build());
  }

  /** Proves a simpler system, and emits its plan for the real one. */
  private static Function<SystemSpec, Plan> ignoring(UnaryOperator<SystemSpec> simplify) {
    return system ->
        SimulatedPlans.change(
            Planner.plan(simplify.apply(system)),
            system,
            task -> emitted(task, real(system, task), task.virtualDeadline(), task.rank()));
  }

  private static Task real(SystemSpec system, PlannedTask planned) {
    return system.tasks().stream()
        .filter(task -> task.name().equals(planned.task().name()))
        .findFirst()
        .orElseThrow();
  }

  /** Leaves the response times out, so that only a missed deadline gives an AMC plan away. */
  private static PlannedTask emitted(PlannedTask old, Task task, long virtualDeadline, int rank) {
    OptionalLong none = OptionalLong.empty();
    return new PlannedTask(
        task, old.budget(), virtualDeadline, rank, old.priority(), none, none, old.waiting());
  }
}
