package dev.corefit.analysis.amc;

import dev.corefit.math.StepLimit;
import dev.corefit.math.Times;
import java.math.BigInteger;

/**
 * The function f(R) = constant + Σ cost·max(0, ⌈(R + offset)/period⌉), and its least fixed point.
 * Every AMC equation has this form.
 *
 * <p>Nothing overflows as long as the terms' utilisation is about 1 at most, which {@link
 * Equations} checks first: f(R) is then within a few times 2^47.
 */
final class Recurrence {
  /** Stands for a fixed point that lies past the limit, or was not reached in the steps allowed. */
  static final long UNBOUNDED = Long.MAX_VALUE;

  /** Most fixed points are reached sooner; a leap costs about as much as this many iterations. */
  private static final int ITERATIONS_PER_LEAP = 128;

  private static final int FRACTION_BITS = 96;
  private static final int STEPS_PER_LEAP_TERM = 60;

  private final long[] periods;
  private final long[] costs;
  private final long[] offsets;
  private int size;
  private long constant;
  private long limit;

  Recurrence(int capacity) {
    periods = new long[capacity];
    costs = new long[capacity];
    offsets = new long[capacity];
  }

  /** Starts again with a constant and no terms, for values of R up to a limit. */
  void reset(long newConstant, long newLimit) {
    constant = newConstant;
    limit = newLimit;
    size = 0;
  }

  /** Adds the term ⌈(R + offset)/period⌉·cost. */
  void add(long offset, long period, long cost) {
    if (offset >= 0 && limit + offset <= period) {
      constant += cost;
    } else if (cost > 0) {
      periods[size] = period;
      costs[size] = cost;
      offsets[size++] = offset;
    }
  }

  /** Returns the least fixed point, which must be at least {@code from}, or {@link #UNBOUNDED}. */
  long solve(long from, StepLimit steps) {
    long r = from;
    for (int iteration = 1; r <= limit && !steps.isReached(); iteration++) {
      steps.spend(size + 2);
      long next = constant;
      for (int j = 0; j < size; j++) {
        // Where both fit an int, the quick compiler divides in place and makes no call.
        long span = r + offsets[j] - 1;
        long period = periods[j];
        long more = (span | period) >>> 31 == 0 ? (int) span / (int) period : span / period;
        next += span < 0 ? 0 : (more + 1) * costs[j];
      }
      if (next <= r) {
        return r;
      }
      r = iteration % ITERATIONS_PER_LEAP == 0 && next <= limit ? leap(next, steps) : next;
    }
    return UNBOUNDED;
  }

  /**
   * Returns a lower bound on the fixed point that is often far above r. Near full utilisation plain
   * iteration gains one short period at a time. Here each term is instead bounded from below by its
   * present value or by the line cost·(R + offset)/period, and the linear equation is solved.
   */
  private long leap(long r, StepLimit steps) {
    long bound = r;
    long linearBelow = r + (r >> 3);
    for (int round = 0; round < 3; round++) {
      steps.spend((long) size * STEPS_PER_LEAP_TERM);
      BigInteger fixed = BigInteger.valueOf(constant).shiftLeft(FRACTION_BITS);
      BigInteger spare = BigInteger.ONE.shiftLeft(FRACTION_BITS);
      for (int j = 0; j < size; j++) {
        BigInteger cost = BigInteger.valueOf(costs[j]).shiftLeft(FRACTION_BITS);
        long jobs = Math.max(0, Times.ceilDiv(r + offsets[j], periods[j]));
        if (jobs > 0 && jobs * periods[j] - offsets[j] < linearBelow) {
          BigInteger load = cost.divide(BigInteger.valueOf(periods[j]));
          fixed = fixed.add(load.multiply(BigInteger.valueOf(offsets[j])));
          spare = spare.subtract(load);
        } else {
          fixed = fixed.add(cost.multiply(BigInteger.valueOf(jobs)));
        }
      }
      if (spare.signum() <= 0) {
        return bound;
      }
      BigInteger solution = fixed.divide(spare);
      if (solution.compareTo(BigInteger.valueOf(limit)) > 0) {
        return UNBOUNDED;
      }
      linearBelow = solution.max(BigInteger.valueOf(bound)).longValueExact();
      bound = linearBelow;
    }
    return bound;
  }
}
