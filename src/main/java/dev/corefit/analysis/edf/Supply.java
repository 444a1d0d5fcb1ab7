package dev.corefit.analysis.edf;

import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Interference;
import dev.corefit.math.BinaryFraction;
import dev.corefit.math.StepLimit;
import dev.corefit.math.Times;
import dev.corefit.math.Work;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The time that interference leaves to the tasks. With I(x) = Z + Σ ⌈(x + J)/T⌉·C, any window of
 * length t leaves at least sbf(t) = max over x ≤ t of x − I(x).
 *
 * <p>Apart from {@link #load}, nothing may be asked of it until that load is known to be below 1.
 */
final class Supply {
  final DensitySum load;
  final long[] periods;
  private final long[] wcets;
  private final long[] jitters;
  private final long latency;
  private long burst = -1;

  Supply(CoreProblem problem, Work work) {
    List<Interference> sources = problem.interference();
    latency = problem.latency();
    long[] t = new long[sources.size()];
    long[] c = new long[t.length];
    long[] j = new long[t.length];
    Map<Long, Integer> lastWithPeriod = new HashMap<>();
    int count = 0;
    for (Interference source : sources) {
      Integer like = lastWithPeriod.get(source.period());
      if (like != null && j[like] == source.jitter() && c[like] < BinaryFraction.HUGE) {
        c[like] += source.wcet();
      } else if (source.wcet() > 0) {
        lastWithPeriod.put(source.period(), count);
        t[count] = source.period();
        c[count] = source.wcet();
        j[count++] = source.jitter();
      }
    }
    periods = Arrays.copyOf(t, count);
    wcets = Arrays.copyOf(c, count);
    jitters = Arrays.copyOf(j, count);
    load = new DensitySum(wcets, periods, work);
    work.spend(8L * t.length);
  }

  /** Makes a supply that loses so much more once in every window. */
  Supply(Supply other, long lost) {
    load = other.load;
    periods = other.periods;
    wcets = other.wcets;
    jitters = other.jitters;
    latency = other.latency + lost;
  }

  /** Returns whether the tasks have the core to themselves. */
  boolean isWhole() {
    return periods.length == 0 && latency == 0;
  }

  /** Returns a time B with I(t) ≤ load·t + B for every t. */
  long burst() {
    if (burst < 0) {
      burst = latency;
      for (int k = 0; k < periods.length; k++) {
        burst += wcets[k] + BinaryFraction.timesUp(load.sharesAbove[k], jitters[k]);
      }
    }
    return burst;
  }

  /** Returns a lower bound on sbf(t) that rises at the rate 1 − load. */
  long linear(long t) {
    return t - BinaryFraction.timesUp(load.above, t) - burst();
  }

  /** Returns whether demand ≤ sbf(t). */
  boolean covers(long demand, long t, StepLimit steps) {
    return window(demand, t, t, steps) <= t;
  }

  /**
   * Returns the length of a window that supplies the demand. Where one of at most {@code enough}
   * does, any such may be returned. Otherwise it is the shortest, or some length above {@code cap}
   * if the shortest is above it.
   */
  long window(long demand, long enough, long cap, StepLimit steps) {
    if (isWhole() || demand == 0 || demand > cap) {
      return demand;
    }
    long length = demand + requested(enough, steps);
    if (length <= enough) {
      return length;
    }
    length = demand;
    while (length <= cap) {
      long next = demand + requested(length, steps);
      if (next == length) {
        break;
      }
      length = next;
    }
    return length;
  }

  private long requested(long t, StepLimit steps) {
    steps.pass(periods.length);
    long sum = latency;
    for (int k = 0; k < periods.length; k++) {
      sum += Times.ceilDiv(t + jitters[k], periods[k]) * wcets[k];
    }
    return sum;
  }
}
