package dev.corefit.analysis.edf;

import dev.corefit.certify.Witness.Conditions;
import dev.corefit.math.BinaryFraction;
import dev.corefit.math.StepLimit;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;

/**
 * The loop that EY and ECDF share: shorten one virtual deadline at a time until the HI-mode
 * condition holds. A task stops being a candidate when its LO budget or condition A stops it.
 *
 * <p>Condition A is by far the dearer one to check near full load, and mostly fails at short
 * lengths. So each step keeps it only up to a reach. If the result then fails it further out, the
 * tuning starts again with a longer reach.
 */
abstract class Tuning {
  /** The virtual deadlines that a tuning begins with. */
  enum Start {
    /** Those of {@link Stagger}, which leave little to mend however many tasks there are. */
    STAGGERED,
    /** V = D, as the published loops have it. */
    REAL
  }

  static final int NO_CANDIDATE = -1;

  final TaskSet set;
  final StepLimit steps;
  final Start start;
  final long[] virtualDeadlines;
  private final Conditions conditions;
  private final boolean[] stopped;
  private final DemandScan loMode;
  private long reach;

  /** Condition A must hold with V = D. */
  Tuning(TaskSet set, StepLimit steps, Start start, Conditions conditions) {
    this.conditions = conditions;
    this.start = start;
    this.set = set;
    this.steps = steps;
    virtualDeadlines = new long[set.size];
    stopped = new boolean[set.hiCount];
    loMode = DemandScan.ofLoMode(set, virtualDeadlines, steps);
  }

  /** Tunes from the staggered start, and then, if there are few HI tasks, from V = D. */
  static ProofResult fromEachStart(
      TaskSet set, int few, BiFunction<StepLimit, Start, Tuning> tuning) {
    ProofResult first =
        ProofResult.attempt(set, steps -> tuning.apply(steps, Start.STAGGERED).run());
    if (set.hiCount > few) {
      return first;
    }
    return first.or(() -> ProofResult.attempt(set, steps -> tuning.apply(steps, Start.REAL).run()));
  }

  /** Shortens deadlines until the HI-mode condition holds; false if the candidates run out. */
  abstract boolean mendHiMode();

  /** Words the violation that could not be mended. */
  abstract String describe();

  private ProofResult run() {
    while (true) {
      System.arraycopy(set.deadline, 0, virtualDeadlines, 0, set.size);
      Arrays.fill(stopped, false);
      if (start == Start.STAGGERED) {
        new Stagger(this).sweep();
      }
      if (!mendHiMode()) {
        return ProofResult.failed(virtualDeadlines, () -> FailureText.noneToShorten(describe()));
      }
      OptionalLong violation = loMode.violation();
      if (violation.isEmpty()) {
        return ProofResult.proved(virtualDeadlines, conditions);
      }
      reach = Math.min(2 * violation.getAsLong(), BinaryFraction.HUGE);
    }
  }

  /**
   * Returns the first of the best tasks to shorten, or {@link #NO_CANDIDATE}. It must have a job in
   * the stretch, not have been stopped, and be one that would help.
   */
  final int choose(CarryOverScan stretch, IntPredicate helps, IntBinaryOperator order) {
    steps.pass(set.hiCount);
    int best = NO_CANDIDATE;
    for (int i = 0; i < set.hiCount; i++) {
      boolean isCandidate = !stopped[i] && stretch.jobs[i] > 0 && helps.test(i);
      best = isCandidate && (best == NO_CANDIDATE || order.applyAsInt(i, best) > 0) ? i : best;
    }
    return best;
  }

  /**
   * Returns how far a HI task's ramp must move to end where the stretch's full demand has been
   * supplied. No shorter move clears condition B while the other tasks stay where they are.
   */
  final long catchUp(int i, CarryOverScan stretch) {
    long end = stretch.rampEnd[i];
    long cap = Math.max(end + virtualDeadlines[i], stretch.violation);
    return set.afterSwitch.window(stretch.full, 0, cap, steps) - end;
  }

  /** Shortens a HI task's virtual deadline by at least the resolution, if it can be. */
  final void shorten(int i, long by) {
    long wanted = set.downToGrid(i, virtualDeadlines[i] - Math.max(by, 1));
    long least = set.onGrid(i, set.lo[i]);
    loMode.shorten(i, Math.max(wanted, least), reach);
    stopped[i] = virtualDeadlines[i] > wanted || virtualDeadlines[i] == least;
  }
}
