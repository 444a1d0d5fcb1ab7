package dev.corefit.analysis.edf;

import dev.corefit.math.BinaryFraction;
import dev.corefit.math.Ratio;
import java.util.Arrays;

/**
 * The EDF-VD bound for a real factor x (Baruah et al., ECRTS 2012), on densities C/D and on the
 * share s of the core that interference leaves in the long run. With x = HL/(s − LL) it asks
 *
 * <pre>  LL + HL ≤ s,   HH ≤ s,   x·LL + HH ≤ s.</pre>
 *
 * It proves nothing by itself: {@link ScaledDeadlines} proves the integers that are emitted.
 */
final class DensityBound {
  final TaskSet set;

  /** The density of the LO tasks, and of the HI tasks with LO and with HI budgets. */
  final DensitySum ll;

  final DensitySum hl;
  final DensitySum hh;

  /** The real deadlines, from arrival: the bound knows no jitter. */
  private final long[] deadline;

  DensityBound(TaskSet set) {
    this.set = set;
    deadline = set.fromArrival(set.deadline);
    long[] ofLoTasks = set.lo.clone();
    Arrays.fill(ofLoTasks, 0, set.hiCount, 0);
    ll = new DensitySum(ofLoTasks, deadline, set.work);
    hl = new DensitySum(Arrays.copyOf(set.lo, set.hiCount), deadline, set.work);
    hh = new DensitySum(set.inHiMode, deadline, set.work);
  }

  boolean holds() {
    if (surelyHolds(0, 0)) {
      return true;
    }
    if (surelyFails()) {
      return false;
    }
    Ratio s = share();
    Ratio LL = ll.exact();
    Ratio HL = hl.exact();
    Ratio HH = hh.exact();
    return !LL.add(HL).exceeds(s)
        && !HH.exceeds(s)
        && !HL.multiply(LL).exceeds(s.subtract(HH).multiply(s.subtract(LL)));
  }

  /**
   * Returns whether the bound holds with so much to spare that {@link ScaledDeadlines} must
   * succeed. The set must have tasks, and no jitter. Rounding costs at most resolution/D of HI-mode
   * density, for the shortest HI deadline D.
   */
  boolean holdsWithRoom() {
    if (set.supply.load.above >= BinaryFraction.ONE) {
      return false;
    }
    long burst =
        burst() == 0 ? 0 : BinaryFraction.quotient(burst(), set.shortestDeadline(set.size)) + 1;
    if (ll.above + hh.above + burst + set.supply.load.above <= BinaryFraction.ONE) {
      return true;
    }
    long shortestHi = set.shortestDeadline(set.hiCount);
    return surelyHolds(burst, burst + BinaryFraction.quotient(set.resolution, shortestHi) + 1);
  }

  /** Returns what a window loses besides its share: the burst of interference, and two sections. */
  long burst() {
    return set.supply.burst() + 2 * set.beta();
  }

  /** Returns s. */
  Ratio share() {
    return Ratio.ONE.subtract(set.supply.load.exact());
  }

  String describe() {
    boolean implicit = Arrays.equals(deadline, set.period);
    String measure = implicit ? "load" : "density";
    String advice =
        implicit
            ? ""
            : "; edf-vd divides budgets by deadlines, not periods, so try admission: ecdf";
    Ratio s = share();
    Ratio LL = ll.exact();
    Ratio HL = hl.exact();
    Ratio HH = hh.exact();
    if (LL.add(HL).exceeds(s)) {
      return FailureText.overload(set, "the " + measure + " in LO mode", LL.add(HL)) + advice;
    }
    if (HH.exceeds(s)) {
      return FailureText.overload(set, "the " + measure + " in HI mode", HH) + advice;
    }
    Ratio x = HL.divide(s.subtract(LL));
    String sum =
        "EDF-VD's x * U_LL + U_HH = %s * %s + %s"
            .formatted(x.percent(), LL.percent(), HH.percent());
    return FailureText.overload(set, sum, x.multiply(LL).add(HH)) + advice;
  }

  private boolean surelyFails() {
    long s = BinaryFraction.ONE - set.supply.load.below;
    return ll.below + hl.below > s
        || hh.below > s
        || BinaryFraction.timesDown(hl.below, ll.below)
            > BinaryFraction.timesUp(s - hh.below, s - ll.below);
  }

  private boolean surelyHolds(long addedToHl, long addedToHh) {
    long s = BinaryFraction.ONE - set.supply.load.above;
    long HL = hl.above + addedToHl;
    long HH = hh.above + addedToHh;
    return ll.above + HL <= s
        && HH <= s
        && BinaryFraction.timesUp(HL, ll.above) <= BinaryFraction.timesDown(s - HH, s - ll.above);
  }
}
