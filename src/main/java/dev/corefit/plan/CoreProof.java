package dev.corefit.plan;

import dev.corefit.analysis.Analysis;
import dev.corefit.analysis.Analysis.Failure;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.CoreTest;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.PlannedTasks;
import dev.corefit.analysis.Spins;
import dev.corefit.math.Work;
import dev.corefit.model.Mode;
import dev.corefit.model.Pins;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The full analysis of one core, once probes have placed the tasks.
 *
 * @param tasks those of the problem, in its order
 */
record CoreProof(
    List<Task> tasks, CoreProblem problem, Analysis analysis, CorePlan plan, long steps) {
  /** Below this many tasks, starting more threads takes longer than it saves. */
  private static final int MANY_TASKS = 500;

  /** Analyses every core of the board, and adds the steps taken to {@code work}. */
  static List<CoreProof> ofEachCore(
      SystemSpec system, Pins pins, Map<String, Core> placement, Work work) {
    CoreTest test = new CoreTest(system);
    List<List<Task>> byCore = system.tasksByCore(placement);
    List<Spins> spins = test.spins(byCore, work);
    Stream<Core> cores = system.board().cores().stream();
    List<CoreProof> proofs =
        (placement.size() < MANY_TASKS ? cores : cores.parallel())
            .map(
                core ->
                    of(system, test, pins, core, byCore.get(core.index()), spins.get(core.index())))
            .toList();
    proofs.forEach(proof -> work.spend(proof.steps));
    return proofs;
  }

  static CoreProof of(
      SystemSpec system, CoreTest test, Pins pins, Core core, List<Task> tasks, Spins spins) {
    CoreProblem problem = test.problem(core, tasks, pins, spins);
    Work work = new Work();
    Analysis analysis = test.test().analyse(problem, work);
    PlannedTasks planned = new PlannedTasks(system, core, problem, analysis);
    CorePlan plan =
        new CorePlan(
            core,
            planned.foreground(tasks),
            planned.background(tasks),
            problem.utilisation(Mode.LO),
            problem.utilisation(Mode.HI));
    List<Task> analysed =
        plan.background().isEmpty()
            ? tasks
            : tasks.stream().filter(task -> !task.isBackground()).toList();
    return new CoreProof(analysed, problem, analysis, plan, work.spent());
  }

  /** Returns what fails, with the resources that have a part in it. */
  String explain(Failure failure) {
    return new ResourceCause(problem, analysis).explain(failure);
  }

  boolean passes() {
    return analysis.decision() == Decision.PASS;
  }
}
