package dev.corefit.analysis.edf;

import dev.corefit.analysis.Analysis;
import dev.corefit.analysis.Analysis.Failure;
import dev.corefit.analysis.Analysis.TaskResult;
import dev.corefit.analysis.Decision;
import dev.corefit.certify.Witness.Conditions;
import dev.corefit.math.StepLimit;
import dev.corefit.math.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The end of an attempt at a proof.
 *
 * @param conditions those that the virtual deadlines meet, if it is a proof
 * @param failures worded only when asked for
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and made in every probe.
record ProofResult(
    Decision decision,
    long[] virtualDeadlines,
    Conditions conditions,
    Supplier<List<Failure>> failures) {
  /** The steps of one attempt on a few tasks: a few milliseconds. */
  private static final long BASE_STEPS = 1_000_000;

  /** A tuning makes a few passes over all tasks for each task. */
  private static final long STEPS_PER_PAIR = 20;

  /** The steps of one attempt on any number of tasks: under a second. */
  private static final long MOST_STEPS = 200_000_000;

  static ProofResult proved(long[] virtualDeadlines, Conditions conditions) {
    return new ProofResult(Decision.PASS, virtualDeadlines, conditions, List::of);
  }

  static ProofResult failed(long[] virtualDeadlines, Supplier<String> condition) {
    return unproved(Decision.FAIL, virtualDeadlines, condition);
  }

  static ProofResult overloaded(TaskSet set, String what, DensitySum load) {
    return failed(set.deadline, () -> FailureText.overload(set, what, load.exact()));
  }

  private static ProofResult unproved(Decision decision, long[] deadlines, Supplier<String> why) {
    return new ProofResult(
        decision, deadlines, Conditions.ECDF, () -> List.of(Failure.ofCore(why.get())));
  }

  /** Runs a proof under a step limit of its own, which depends on the number of tasks alone. */
  static ProofResult attempt(TaskSet set, Function<StepLimit, ProofResult> proof) {
    long steps = Math.min(BASE_STEPS + STEPS_PER_PAIR * set.size * set.size, MOST_STEPS);
    Work own = new Work();
    try {
      return proof.apply(new StepLimit(own, steps));
    } catch (StepLimit.Reached e) {
      return unproved(Decision.UNKNOWN, set.deadline, () -> FailureText.workLimit(set));
    } finally {
      set.work.spend(own.spent());
    }
  }

  boolean isProved() {
    return decision == Decision.PASS;
  }

  /**
   * Returns this if it is a proof, or else what another attempt gives. If that fails too, and this
   * one was cut short, the question stays open.
   */
  ProofResult or(Supplier<ProofResult> other) {
    if (isProved()) {
      return this;
    }
    ProofResult next = other.get();
    return decision == Decision.UNKNOWN && !next.isProved() ? this : next;
  }

  /** Returns this with words put before its one reason, if it has one. */
  ProofResult introducedBy(Supplier<String> words) {
    return isProved()
        ? this
        : unproved(
            decision, virtualDeadlines, () -> words.get() + failures.get().get(0).condition());
  }

  Analysis toAnalysis(TaskSet set) {
    OptionalLong none = OptionalLong.empty();
    List<TaskResult> results = new ArrayList<>();
    for (int i : set.indexOf) {
      // A blocker that passes its lo has switched the mode, and no LO job waits for it then.
      long[] budgets = i < set.hiCount ? set.hi : set.lo;
      results.add(
          new TaskResult(
              set.problem.lowestLevel(),
              virtualDeadlines[i] + set.jitter[i],
              none,
              none,
              set.blocking.within(virtualDeadlines[i], virtualDeadlines, budgets),
              conditions));
    }
    return new Analysis(decision, results, failures.get());
  }
}
