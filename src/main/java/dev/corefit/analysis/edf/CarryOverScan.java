package dev.corefit.analysis.edf;

import dev.corefit.certify.Witness.Conditions;
import dev.corefit.math.BinaryFraction;
import dev.corefit.math.StepLimit;

/**
 * Condition B of EY: in the time l after a mode switch, the HI tasks need at most sbf(l) − β.
 *
 * <p>With g = D − V, a task's term jumps by hi − lo at each l = g + k·T and then climbs a ramp of
 * slope 1 and length lo. Between one jump of any task and the next lies a stretch, in which the
 * demand gains on the supply while any ramp climbs and never afterwards. Two points therefore
 * decide a stretch: its start and its peak.
 *
 * <p>The scan stands at one length at a time, and its fields describe the stretch from there on.
 * Its arrays have an entry for each HI task.
 */
final class CarryOverScan {
  private static final long NEVER = Long.MAX_VALUE;

  /** Most calls end within this many stretches, too soon for a horizon or a bisection to pay. */
  private static final int FEW_STRETCHES = 3;

  /** How many jobs of each task count here. */
  final long[] jobs;

  /** Where the ramp of each task's latest job ends; meaningless for a task with no job. */
  final long[] rampEnd;

  /** Where the scan stands. */
  long at;

  /** The demand once every ramp has ended. */
  long full;

  /** The start of the next stretch. */
  long nextJump;

  /** After {@link #findViolation}: where it is, which is {@link #at} or the peak. */
  long violation;

  private final TaskSet set;
  private final long[] virtualDeadlines;
  private final StepLimit steps;
  private final long repeatsFrom;
  private final long[] jump;
  private long start;
  private long lastRampEnd;
  private long stride;

  /**
   * Scans with the values that {@code virtualDeadlines} holds at the time of each call.
   *
   * @param repeatsFrom the length from which the caller's condition repeats with the HI tasks'
   *     periods; 0 for condition B itself
   */
  CarryOverScan(TaskSet set, long[] virtualDeadlines, long repeatsFrom, StepLimit steps) {
    this.repeatsFrom = repeatsFrom;
    this.set = set;
    this.virtualDeadlines = virtualDeadlines;
    this.steps = steps;
    jobs = new long[set.hiCount];
    rampEnd = new long[set.hiCount];
    jump = new long[set.hiCount];
  }

  /** Checks both of EY's conditions on given virtual deadlines. */
  static ProofResult check(TaskSet set, long[] virtualDeadlines, StepLimit steps) {
    ProofResult lo =
        DemandScan.ofLoMode(set, virtualDeadlines, steps).outcome("in LO mode the jobs");
    if (!lo.isProved()) {
      return lo;
    }
    CarryOverScan scan = new CarryOverScan(set, virtualDeadlines, 0, steps);
    if (!scan.findViolation(0)) {
      return ProofResult.proved(virtualDeadlines, Conditions.EY);
    }
    long demand = scan.demand(scan.violation);
    return ProofResult.failed(virtualDeadlines, () -> scan.describe(demand));
  }

  /** Moves to the first stretch from a length on in which the condition fails, if there is one. */
  boolean findViolation(long from) {
    long horizon = Math.min(repeatsFrom + set.hiHyperperiod(), BinaryFraction.HUGE);
    int visited = 0;
    for (long l = from; l != NEVER; ) {
      if (l > horizon) {
        DemandScan.requireBounded(horizon);
        break;
      }
      moveTo(l);
      long peak = Math.min(lastRampEnd, nextJump - 1);
      if (set.afterSwitch.covers(full, l, steps)) {
        l = skip();
      } else if (failsAt(l) || (peak > l && failsAt(peak))) {
        return true;
      } else {
        l = visited >= FEW_STRETCHES && lastRampEnd > nextJump ? alongRamp() : nextJump;
      }
      if (++visited == FEW_STRETCHES) {
        horizon = Math.min(horizon, linearHorizon());
      }
    }
    return false;
  }

  /** Words the violation that was found last, at which the HI jobs need so much. */
  String describe(long demand) {
    return FailureText.demand(
        set, "after a mode switch the HI jobs", demand, set.blocking.longest, violation);
  }

  /** Returns the demand at a length within this stretch. */
  long demand(long l) {
    steps.pass(set.hiCount / 2);
    long sum = full;
    for (long end : rampEnd) {
      sum -= Math.max(0, end - l);
    }
    return sum;
  }

  /** Returns where the latest job of a HI task jumps. */
  long lastJump(int i) {
    return rampEnd[i] - set.lo[i];
  }

  private boolean failsAt(long l) {
    violation = l;
    return !set.afterSwitch.covers(demand(l), l, steps);
  }

  private void moveTo(long l) {
    steps.pass(set.hiCount);
    at = l;
    full = 0;
    nextJump = NEVER;
    lastRampEnd = l;
    start = 0;
    for (int i = 0; i < set.hiCount; i++) {
      long gap = set.deadline[i] - virtualDeadlines[i];
      jobs[i] = DemandScan.jobs(l, gap, set.period[i]);
      jump[i] = gap + jobs[i] * set.period[i];
      rampEnd[i] = jobs[i] == 0 ? 0 : jump[i] - set.period[i] + set.lo[i];
      full += jobs[i] * set.hi[i];
      nextJump = Math.min(nextJump, jump[i]);
      start = Math.max(start, jump[i] - set.period[i]);
      lastRampEnd = Math.max(lastRampEnd, rampEnd[i]);
    }
  }

  /**
   * Returns the next length that needs a look when a ramp outlasts the stretch. The demand gains on
   * the supply all along that ramp, so its end decides, and bisection finds the first failure.
   */
  private long alongRamp() {
    long unchecked = nextJump;
    moveTo(lastRampEnd);
    if (!failsAt(at)) {
      return at;
    }
    long failing = start;
    while (unchecked < failing) {
      moveTo(unchecked + (failing - unchecked) / 2);
      if (failsAt(nextJump - 1)) {
        failing = start;
      } else {
        unchecked = nextJump;
      }
    }
    return failing;
  }

  /**
   * Returns the next jump that needs a look, or {@link #NEVER}. The load fits, so a group of tasks
   * never gains more on the supply than one job each: if there is room for that, their jumps can be
   * passed over until some other task jumps. The group is those that jump within a stride, which
   * grows with each success.
   */
  private long skip() {
    if (nextJump == NEVER) {
      return nextJump;
    }
    steps.pass(set.hiCount / 2);
    long room = set.afterSwitch.linear(nextJump) - full;
    long outside = NEVER;
    for (int i = 0; i < set.hiCount; i++) {
      if (jump[i] - nextJump <= stride) {
        room -= set.hi[i];
      } else {
        outside = Math.min(outside, jump[i]);
      }
    }
    if (room < 0) {
      stride /= 4;
      return nextJump;
    }
    stride = outside == NEVER ? 0 : 2 * (outside - nextJump);
    return outside;
  }

  private long linearHorizon() {
    steps.pass(set.hiCount);
    DensitySum load = set.hiLoad();
    long offset = 0;
    for (int i = 0; i < set.hiCount; i++) {
      long gap = set.deadline[i] - virtualDeadlines[i];
      offset += BinaryFraction.timesUp(load.sharesAbove[i], set.period[i] - gap);
    }
    return set.horizon(load, offset);
  }
}
