package dev.corefit.plan;

import dev.corefit.analysis.Analysis;
import dev.corefit.analysis.Analysis.Blocker;
import dev.corefit.analysis.Analysis.Failure;
import dev.corefit.analysis.Analysis.TaskResult;
import dev.corefit.analysis.Conduct;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.CoreTest;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Msrp;
import dev.corefit.analysis.Spins;
import dev.corefit.math.Times;
import dev.corefit.math.Work;
import dev.corefit.model.Mode;
import dev.corefit.model.Pins;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.Waiting;
import dev.corefit.model.platform.Core;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The full analysis of one core and its tasks, in input order, once probes have placed them. */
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
    List<TaskResult> results = analysis.tasks();
    Set<Integer> distinct = new TreeSet<>();
    for (TaskResult result : results) {
      distinct.add(result.level());
    }
    List<Integer> levels = new ArrayList<>(distinct);
    List<PlannedTask> planned = new ArrayList<>();
    for (int i = 0; i < tasks.size(); i++) {
      TaskResult result = results.get(i);
      planned.add(
          new PlannedTask(
              tasks.get(i),
              tasks.get(i).budgetOn(core),
              result.virtualDeadline(),
              levels.size() - 1 - Collections.binarySearch(levels, result.level()),
              system.rtos().target().level(result.level()),
              roundUp(result.responseLo(), system.resolution()),
              roundUp(result.responseHi(), system.resolution()),
              waiting(problem, i, result.blocker())));
    }
    planned.sort(
        (a, b) ->
            a.rank() != b.rank()
                ? a.rank() - b.rank()
                : Long.compare(a.virtualDeadline(), b.virtualDeadline()));
    CorePlan plan =
        new CorePlan(
            core, List.copyOf(planned), problem.utilisation(Mode.LO), problem.utilisation(Mode.HI));
    return new CoreProof(tasks, problem, analysis, plan, work.spent());
  }

  private static Waiting waiting(CoreProblem problem, int task, Blocker blocker) {
    Conduct conduct = problem.tasks().get(task).conduct();
    if (blocker.length() == 0 && conduct.locks().isEmpty() && conduct.sleeps() == 0) {
      return Waiting.NONE;
    }
    return new Waiting(
        blocker.length(),
        blocker.length() == 0 ? null : problem.tasks().get(blocker.task()).name(),
        blocker.resource(),
        conduct.locks().stream()
            .map(lock -> Math.min(lock.count() * lock.spin(), Msrp.ENDLESS))
            .toList(),
        conduct.sleep());
  }

  /** Returns what fails, with the resources that have a part in it. */
  String explain(Failure failure) {
    return new ResourceCause(problem, analysis).explain(failure);
  }

  boolean passes() {
    return analysis.decision() == Decision.PASS;
  }

  /** Overheads may lie off the grid, but deadlines are on it, so rounding up never passes one. */
  private static OptionalLong roundUp(OptionalLong response, long resolution) {
    return response.isEmpty()
        ? response
        : OptionalLong.of(Times.roundUp(response.getAsLong(), resolution));
  }
}
