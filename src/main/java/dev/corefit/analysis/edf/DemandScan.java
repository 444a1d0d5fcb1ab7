package dev.corefit.analysis.edf;

import dev.corefit.analysis.Analysis.Blocker;
import dev.corefit.certify.Witness.Conditions;
import dev.corefit.math.BinaryFraction;
import dev.corefit.math.StepLimit;
import dev.corefit.math.Times;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * The processor-demand condition of EDF: Σ dbf(t; C, V, T) + b(t) ≤ sbf(t) wherever the sum is
 * positive. With LO budgets and virtual deadlines it is condition A of EY and ECDF.
 *
 * <p>It scans downwards, as Zhang and Burns's quick processor-demand analysis does: a window that
 * supplies the demand at t also clears every length from its own up to t.
 */
final class DemandScan {

  /** Ranges of lengths are scanned shortest first, each this many times the one before. */
  private static final int GROWTH = 4;

  private final TaskSet set;
  private final long[] budget;
  private final DensitySum load;
  private final long[] due;
  private final StepLimit steps;

  /** The load must fit the core. {@link #shorten} changes the deadlines {@code due} in place. */
  DemandScan(TaskSet set, long[] budget, DensitySum load, long[] due, StepLimit steps) {
    this.set = set;
    this.budget = budget;
    this.load = load;
    this.due = due;
    this.steps = steps;
  }

  static DemandScan ofLoMode(TaskSet set, long[] virtualDeadlines, StepLimit steps) {
    return new DemandScan(set, set.lo, set.loLoad(), virtualDeadlines, steps);
  }

  /** Tries EDF with real deadlines and every job at its largest budget, which needs no switch. */
  static ProofResult plainEdf(TaskSet set) {
    DensitySum load = new DensitySum(set.hi, set.period, set.work);
    if (load.overflowsWith(set.supply.load)) {
      return ProofResult.overloaded(set, "the load with every budget", load);
    }
    return ProofResult.attempt(
        set, steps -> new DemandScan(set, set.hi, load, set.deadline, steps).outcome("the jobs"));
  }

  /** Checks the condition; {@code which} names the jobs in the reason for a failure. */
  ProofResult outcome(String which) {
    OptionalLong violation = violation();
    if (violation.isEmpty()) {
      return ProofResult.proved(due, Conditions.PLAIN_EDF);
    }
    long t = violation.getAsLong();
    long demand = demand(t);
    return ProofResult.failed(
        due,
        () -> {
          Blocker b = set.blocking.within(t, due, budget);
          return FailureText.demand(set, which, demand - b.length(), b, lastDeadline(t));
        });
  }

  /** Gives up if a scan has stopped at the end of the number range, short of a real horizon. */
  static void requireBounded(long horizon) {
    if (horizon >= BinaryFraction.HUGE) {
      throw new StepLimit.Reached();
    }
  }

  /** Returns a short length at which the condition fails, if there is one. */
  OptionalLong violation() {
    long horizon = set.horizon(load, offset());
    long from = BinaryFraction.HUGE;
    long longestPeriod = 0;
    long oneJobEach = 0;
    for (int i = 0; i < set.size; i++) {
      if (budget[i] > 0) {
        from = Math.min(from, due[i]);
        longestPeriod = Math.max(longestPeriod, set.period[i]);
        oneJobEach += budget[i];
      }
    }
    if (from == BinaryFraction.HUGE || from > horizon) {
      return OptionalLong.empty();
    }
    horizon = Math.min(horizon, set.hyperperiod());
    while (from <= horizon) {
      // Violations are rare far out, and a pass advances by about half a job of each task.
      long passes =
          from / GROWTH > longestPeriod
              ? 2 * ((horizon - from) / (oneJobEach + set.supply.burst()))
              : 0;
      if (passes > steps.left() / (set.size + StepLimit.STEPS_PER_PASS)) {
        throw new StepLimit.Reached();
      }
      long to = from > horizon / GROWTH ? horizon : from * GROWTH;
      for (long t = to; t >= from; ) {
        long window = set.supply.window(demand(t), t, t, steps);
        if (window > t) {
          return OptionalLong.of(t);
        }
        t = window - 1;
      }
      from = to + 1;
    }
    requireBounded(horizon);
    return OptionalLong.empty();
  }

  /**
   * Shortens a task's deadline to {@code wanted}, or as near to it as keeps the condition for all
   * lengths up to {@code reach}. It must hold for them beforehand.
   */
  void shorten(int task, long wanted, long reach) {
    long period = set.period[task];
    long before = due[task];
    due[task] = wanted;
    for (long t = reach; due[task] < before && t >= due[task]; ) {
      // The demand has grown only between the new and the old deadline of each job.
      long release = Times.roundDown(t - due[task], period);
      t = Math.min(t, release + before - 1);
      long window = set.supply.window(demand(t), t, release + before, steps);
      if (window > t) {
        due[task] = Math.min(set.onGrid(task, window - release), before);
      } else {
        t = window - 1;
      }
    }
  }

  /** Returns a time K such that the demand, without blocking, is at most load·t + K. */
  long offset() {
    steps.pass(set.size);
    long sum = 0;
    for (int i = 0; i < set.size; i++) {
      sum += BinaryFraction.timesUp(load.sharesAbove[i], set.period[i] - due[i]);
    }
    return sum;
  }

  /** Returns how many jobs can both arrive and be due in a window of length t. */
  static long jobs(long t, long deadline, long period) {
    long past = t - deadline;
    return past < 0 ? 0 : past < period ? 1 : past / period + 1;
  }

  /** Returns the work that is due within t, and if there is any, its blocking too. */
  private long demand(long t) {
    steps.pass(set.size + set.blocking.size());
    long sum = 0;
    for (int i = 0; i < set.size; i++) {
      sum += jobs(t, due[i], set.period[i]) * budget[i];
    }
    return sum == 0 ? 0 : sum + set.blocking.within(t, due, budget).length();
  }

  private long lastDeadline(long t) {
    return IntStream.range(0, set.size)
        .filter(i -> budget[i] > 0 && due[i] <= t)
        .mapToLong(i -> due[i] + Times.roundDown(t - due[i], set.period[i]))
        .max()
        .orElse(0);
  }
}
