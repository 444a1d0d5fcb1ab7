package dev.corefit.analysis.amc;

import dev.corefit.analysis.AdmissionTest;
import dev.corefit.analysis.AdmissionTest.ExtraLoad;
import dev.corefit.analysis.Analysis;
import dev.corefit.analysis.Analysis.Failure;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.amc.Audsley.Assigned;
import dev.corefit.analysis.amc.Audsley.Fill;
import dev.corefit.math.Ratio;
import dev.corefit.math.StepLimit;
import dev.corefit.math.Work;
import dev.corefit.model.Mode;
import java.util.ArrayList;
import java.util.List;

/** AMC-max and AMC-rtb: the {@link Equations}, under priorities that {@link Audsley} chooses. */
public enum Amc implements AdmissionTest {
  MAX,
  RTB;

  /** The limit on each stage of an analysis: under a second, and more for a very full core. */
  private static final long STEPS = 100_000_000;

  private static final long STEPS_PER_TASK = 20_000;

  @Override
  public Decision decide(CoreProblem problem, Work work) {
    return fastest(problem, work).run(false);
  }

  @Override
  public Analysis analyse(CoreProblem problem, Work work) {
    Audsley first = fastest(problem, work);
    Decision decision = first.run(false);
    List<Assigned> chosen =
        decision == Decision.PASS
            ? spread(problem, first.assigned, work)
            : bestAttempt(problem, work);
    Responses responses = new Responses(problem, this == MAX, chosen, limit(problem, work));
    List<Failure> failures =
        switch (decision) {
          case PASS -> List.of();
          case FAIL -> failures(problem, responses.misses);
          case UNKNOWN ->
              List.of(Failure.ofCore("the response-time analysis reached its work limit"));
        };
    return new Analysis(decision, List.of(responses.results), failures);
  }

  @Override
  public boolean isMonotone() {
    return true;
  }

  @Override
  public long refusesDeadlinesBelow(CoreProblem problem, ExtraLoad load, Work work) {
    CoreProblem roomy =
        new CoreProblem(
            problem.tasks(), problem.interrupts(), problem.latency(), 1, 1, Integer.MAX_VALUE - 1);
    if (problem.tasks().isEmpty() || !problem.background().isEmpty() || !isUnhindered(roomy)) {
      return 0;
    }
    for (Demand task : problem.tasks()) {
      if (!task.isSimple() || task.isKept() != task.isHi()) {
        return 0;
      }
    }
    return audsley(roomy, Fill.SOME, work).refusesDeadlinesBelow(load);
  }

  private Audsley fastest(CoreProblem problem, Work work) {
    return audsley(problem, isUnhindered(problem) ? Fill.SOME : Fill.ALL, work);
  }

  /** Uses as many levels as it can for a core that passes, in deadline order where that passes. */
  private List<Assigned> spread(CoreProblem problem, List<Assigned> proved, Work work) {
    boolean isUnhindered = isUnhindered(problem);
    for (Fill fill : isUnhindered ? List.of(Fill.EVEN) : List.of(Fill.EVEN, Fill.SURPLUS)) {
      Audsley attempt = audsley(problem, fill, work);
      if (attempt.run(false) == Decision.PASS) {
        return attempt.assigned;
      }
    }
    // Only a work limit leads here. Splitting levels takes interference away, so the bounds hold.
    for (int i = 0; isUnhindered && i < proved.size(); i++) {
      Assigned old = proved.get(i);
      proved.set(
          i, new Assigned(old.task(), problem.lowestLevel() + i, old.lo(), old.hi(), old.jobs()));
    }
    return proved;
  }

  private List<Assigned> bestAttempt(CoreProblem problem, Work work) {
    Audsley attempt = audsley(problem, isUnhindered(problem) ? Fill.EVEN : Fill.ALL, work);
    attempt.run(true);
    return attempt.assigned;
  }

  private static List<Failure> failures(CoreProblem problem, List<Failure> misses) {
    List<Failure> failures = new ArrayList<>();
    for (Mode mode : Mode.values()) {
      Ratio load = problem.utilisation(mode);
      if (load.exceeds(Ratio.ONE)
          && (mode == Mode.LO || !load.equals(problem.utilisation(Mode.LO)))) {
        failures.add(
            Failure.ofCore("the load in " + mode + " mode is " + load.percent() + ", above 100%"));
      }
    }
    for (Failure miss : misses) {
      failures.add(new Failure(miss.task(), miss.condition() + choice(problem, miss.task())));
    }
    return failures;
  }

  /** Says what freedom there was in choosing the priority of a task that misses. */
  private static String choice(CoreProblem problem, int task) {
    if (problem.tasks().get(task).level() != Demand.FREE) {
      return "";
    }
    if (levels(problem) < problem.tasks().size()) {
      return ", and no other use of the " + levels(problem) + " priority levels passes";
    }
    return problem.tasks().size() == 1 ? "" : ", and no other priority order passes";
  }

  /** Returns whether the tasks can be put in any order, each on a level of its own. */
  private static boolean isUnhindered(CoreProblem problem) {
    for (Demand task : problem.tasks()) {
      if (task.level() != Demand.FREE) {
        return false;
      }
    }
    return levels(problem) >= problem.tasks().size();
  }

  private static long levels(CoreProblem problem) {
    return (long) problem.highestLevel() - problem.lowestLevel() + 1;
  }

  private Audsley audsley(CoreProblem problem, Fill fill, Work work) {
    return new Audsley(problem, this == MAX, fill, limit(problem, work));
  }

  private static StepLimit limit(CoreProblem problem, Work work) {
    return new StepLimit(work, STEPS + STEPS_PER_TASK * problem.tasks().size());
  }
}
