package dev.corefit.analysis.edf;

import dev.corefit.analysis.Analysis.Blocker;
import dev.corefit.certify.Witness.Conditions;
import dev.corefit.math.BinaryFraction;
import dev.corefit.math.StepLimit;
import java.util.Arrays;

/**
 * The HI-mode condition of ECDF. Take a busy period with a switch at t1 and a miss at t2 = t1 + d.
 * The work after the switch must pass sbf(d), and the work of the whole period must pass sbf(t2).
 * The condition holds when no pair (d, t2) does both. It is proved only without sections and
 * jitter.
 *
 * <p>Only a stretch in which EY's condition B fails can hold such a d. Within a stretch the whole
 * work falls as d grows, so only the least d that overloads the time after the switch matters, and
 * what is left is a downward scan over t2.
 */
final class SwitchScan {
  private static final long NONE = -1;

  /** The stretch in which the scan stands. */
  final CarryOverScan stretch;

  /** After {@link #findViolation}: its d and t2, and the work in each of those times. */
  long after;

  long miss;
  long workAfter;
  long wholeWork;

  private final TaskSet set;
  private final long[] virtualDeadlines;
  private final DemandScan loMode;
  private final StepLimit steps;

  /** Set by {@link #wholeWork}: for how far below its t2 that work falls at least as fast as t2. */
  private long descent;

  /** Scans with the values that {@code virtualDeadlines} holds at the time of each call. */
  SwitchScan(TaskSet set, long[] virtualDeadlines, StepLimit steps) {
    this.set = set;
    this.virtualDeadlines = virtualDeadlines;
    this.steps = steps;
    // Once d passes every deadline, the work before the switch no longer depends on it.
    long longest = Arrays.stream(set.deadline).max().orElse(0);
    stretch = new CarryOverScan(set, virtualDeadlines, longest, steps);
    loMode = DemandScan.ofLoMode(set, virtualDeadlines, steps);
  }

  /** Checks both of ECDF's conditions on given virtual deadlines. */
  static ProofResult check(TaskSet set, long[] virtualDeadlines, StepLimit steps) {
    SwitchScan scan = new SwitchScan(set, virtualDeadlines, steps);
    ProofResult lo = scan.loMode.outcome("in LO mode the jobs");
    if (!lo.isProved()) {
      return lo;
    }
    return scan.findViolation(0)
        ? ProofResult.failed(virtualDeadlines, scan::describe)
        : ProofResult.proved(virtualDeadlines, Conditions.ECDF);
  }

  /** Moves to the first stretch from a given d on in which the condition fails, if there is one. */
  boolean findViolation(long from) {
    for (long d = from; stretch.findViolation(d); d = stretch.nextJump) {
      if (stretchFails()) {
        return true;
      }
    }
    return false;
  }

  String describe() {
    return FailureText.demand(set, "around a mode switch the jobs", wholeWork, Blocker.NONE, miss);
  }

  /** Returns whether the latest job of a HI task can arrive early enough to be due by t2. */
  boolean carriesOver(int i, long t2) {
    return stretch.jobs[i] > 0 && stretch.lastJump(i) + virtualDeadlines[i] <= t2;
  }

  private boolean stretchFails() {
    long first = leastOverloaded(stretch.at, BinaryFraction.HUGE);
    long overruns = 0;
    long reach = first;
    for (int i = 0; i < set.hiCount; i++) {
      overruns += stretch.jobs[i] * set.overrun(i);
      reach = Math.max(reach, stretch.jobs[i] == 0 ? 0 : set.deadline[i]);
    }
    long horizon =
        Math.min(
            set.horizon(set.loLoad(), loMode.offset() + overruns),
            Math.min(stretch.nextJump + 2 * set.hyperperiod(), BinaryFraction.HUGE));
    for (long from = first; from <= horizon; ) {
      long to = reach > horizon / 2 ? horizon : 2 * reach;
      if (failsBetween(first, from, to)) {
        return true;
      }
      from = to + 1;
      reach = Math.min(2 * to, BinaryFraction.HUGE);
    }
    DemandScan.requireBounded(horizon);
    return false;
  }

  /** Scans t2 downwards. As it falls, fewer jobs carry over, and the least d can only rise. */
  private boolean failsBetween(long first, long from, long to) {
    long d = first;
    for (long t2 = to; t2 >= Math.max(from, d); ) {
      long work = wholeWork(d, t2);
      long window = set.supply.window(work, t2, t2, steps);
      if (window <= t2) {
        t2 = Math.min(window, t2 - descent) - 1;
        continue;
      }
      long least = leastOverloaded(d, t2);
      if (least == NONE) {
        return false;
      }
      if (least == d) {
        after = d;
        miss = t2;
        workAfter = workAfter(d, t2);
        wholeWork = work;
        return true;
      }
      d = least;
    }
    return false;
  }

  /** Returns the least d of the stretch, from a given one up to t2, that is overloaded. */
  private long leastOverloaded(long from, long t2) {
    if (isOverloaded(from, t2)) {
      return from;
    }
    long peak = from;
    for (int i = 0; i < set.hiCount; i++) {
      peak = carriesOver(i, t2) ? Math.max(peak, stretch.rampEnd[i]) : peak;
    }
    long bad = Math.min(peak, Math.min(stretch.nextJump - 1, t2));
    if (!isOverloaded(bad, t2)) {
      return NONE;
    }
    // Where two ramps meet with no slack, the very next instant is overloaded.
    for (long good = from, d = from + 1; d < bad; d = good + (bad - good + 1) / 2) {
      if (isOverloaded(d, t2)) {
        bad = d;
      } else {
        good = d;
      }
    }
    return bad;
  }

  private boolean isOverloaded(long d, long t2) {
    return !set.supply.covers(workAfter(d, t2), d, steps);
  }

  private long workAfter(long d, long t2) {
    steps.pass(set.hiCount);
    long sum = stretch.full;
    for (int i = 0; i < set.hiCount; i++) {
      if (carriesOver(i, t2)) {
        sum -= Math.max(0, stretch.rampEnd[i] - d);
      } else if (stretch.jobs[i] > 0) {
        sum -= set.hi[i];
      }
    }
    return sum;
  }

  /**
   * Each task gives the larger of two bounds. Either all its jobs run before the switch, or the
   * last one that runs is due by t2, and those whose virtual deadline is not before the switch
   * overrun.
   */
  private long wholeWork(long d, long t2) {
    steps.pass(2 * set.size + set.hiCount);
    long t1 = t2 - d;
    long sum = 0;
    descent = 0;
    for (int i = 0; i < set.size; i++) {
      long period = set.period[i];
      long lo = set.lo[i];
      long throughSwitch = 0;
      if (i < set.hiCount) {
        long due = DemandScan.jobs(t2, set.deadline[i], period);
        throughSwitch = due * lo + Math.min(due, stretch.jobs[i]) * (set.hi[i] - lo);
      }
      long whole = t1 < period ? 0 : t1 / period;
      long into = t1 - whole * period;
      long beforeSwitch = whole * lo;
      if (whole * period + virtualDeadlines[i] <= t2) {
        beforeSwitch += Math.min(into, lo);
        if (into <= lo) {
          descent = Math.max(descent, Math.min(into, beforeSwitch - throughSwitch));
        }
      }
      sum += Math.max(beforeSwitch, throughSwitch);
    }
    return sum;
  }
}
