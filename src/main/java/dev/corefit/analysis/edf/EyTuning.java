package dev.corefit.analysis.edf;

import dev.corefit.certify.Witness.Conditions;
import dev.corefit.math.StepLimit;

/**
 * Tunes for Ekberg and Yi's condition B. Where their loop would shorten the same deadline unit
 * after unit, this one goes straight to where that run of steps ends.
 */
final class EyTuning extends Tuning {
  /** With more HI tasks than this, a tuning from V = D mostly runs out of steps. */
  private static final int FEW_HI_TASKS = 32;

  /** Bits of precision in comparing two tasks' room; a time has 47, so the product fits. */
  private static final int ROOM_BITS = 12;

  private final CarryOverScan scan;
  private long demand;

  private EyTuning(TaskSet set, StepLimit steps, Start start) {
    super(set, steps, start, Conditions.EY);
    scan = new CarryOverScan(set, virtualDeadlines, 0, steps);
  }

  static ProofResult attempt(TaskSet set) {
    return fromEachStart(set, FEW_HI_TASKS, (steps, start) -> new EyTuning(set, steps, start));
  }

  /** Shortening a deadline never raises the demand in condition B, so one sweep is enough. */
  @Override
  boolean mendHiMode() {
    for (long from = 0; scan.findViolation(from); from = scan.at) {
      int i = choose(scan, any -> true, start == Start.STAGGERED ? this::byRoom : this::byJump);
      if (i == NO_CANDIDATE) {
        demand = scan.demand(scan.violation);
        return false;
      }
      shorten(i, catchUp(i, scan));
    }
    return true;
  }

  @Override
  String describe() {
    return scan.describe(demand);
  }

  /** EY's choice: the task that jumps most at the violation, or else whose ramp ends last. */
  private int byJump(int a, int b) {
    return jump(a) + jump(b) > 0
        ? Long.compare(jump(a), jump(b))
        : Long.compare(scan.rampEnd[a], scan.rampEnd[b]);
  }

  private long jump(int i) {
    return scan.lastJump(i) == scan.violation ? set.overrun(i) : 0;
  }

  /** Prefers the task for which the step would use the least part of what it has left to give. */
  private int byRoom(int a, int b) {
    return Long.compare(room(a), room(b));
  }

  private long room(int i) {
    long step = Math.max(1, Math.max(scan.full + set.beta(), scan.violation + 1) - scan.rampEnd[i]);
    return ((virtualDeadlines[i] - set.lo[i]) << ROOM_BITS) / step;
  }
}
