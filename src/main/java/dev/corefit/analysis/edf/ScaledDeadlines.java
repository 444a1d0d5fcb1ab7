package dev.corefit.analysis.edf;

import dev.corefit.certify.Witness.Conditions;
import dev.corefit.math.Ratio;
import java.math.BigInteger;

/**
 * EDF-VD's virtual deadlines as integers, V = ⌈x·D⌉ on the resolution's grid, and their proof. With
 * m the largest V/D among the HI tasks, and b {@link DensityBound#burst} over the shortest
 * deadline, the argument for a real x goes through when
 *
 * <pre>  m·LL + Σ_HI max(hi/D, m·lo/V) + b ≤ s.</pre>
 *
 * LO mode needs no check: x = (HL + b)/(s − LL) is chosen to fit it, and V is rounded up.
 */
final class ScaledDeadlines {
  /** Bits of x that settle ⌈x·D⌉ unless the product is all but whole. */
  private static final BigInteger PRECISION = BigInteger.ONE.shiftLeft(96);

  /** What the big-number arithmetic for one HI task costs. */
  private static final int STEPS_PER_TASK = 200;

  private ScaledDeadlines() {}

  /**
   * Proves V = D or the scaled deadlines, by density or else by demand. The bound must hold.
   *
   * @param needsDeadlines false if only the decision will be read
   */
  static ProofResult attempt(DensityBound bound, boolean needsDeadlines) {
    TaskSet set = bound.set;
    if (set.hasJitter) {
      return DemandScan.plainEdf(set); // The argument by density is not proved with jitter.
    }
    if (set.size == 0 || (!needsDeadlines && bound.holdsWithRoom())) {
      return ProofResult.proved(set.deadline, Conditions.DENSITY);
    }
    Ratio share = bound.share();
    Ratio burst = Ratio.of(bound.burst(), set.shortestDeadline(set.size));
    Ratio low = bound.ll.exact();
    if (!low.add(bound.hh.exact()).add(burst).exceeds(share)) {
      return ProofResult.proved(set.deadline, Conditions.DENSITY);
    }
    Ratio early = bound.hl.exact().add(burst);
    Ratio room = share.subtract(low);
    if (early.exceeds(room)) {
      return DemandScan.plainEdf(set);
    }
    set.work.spend((long) STEPS_PER_TASK * set.hiCount);
    long[] scaled = scale(set, early.divide(room));
    if (!hiModeDensity(set, scaled, low).add(burst).exceeds(share)) {
      return ProofResult.proved(scaled, Conditions.DENSITY);
    }
    return ProofResult.attempt(
            set,
            steps ->
                set.isIndependent()
                    ? SwitchScan.check(set, scaled, steps)
                    : CarryOverScan.check(set, scaled, steps))
        .or(() -> DemandScan.plainEdf(set));
  }

  private static long[] scale(TaskSet set, Ratio x) {
    BigInteger digits = x.multiply(Ratio.of(PRECISION, BigInteger.ONE)).floor();
    Ratio below = Ratio.of(digits, PRECISION);
    Ratio above = Ratio.of(digits.add(BigInteger.ONE), PRECISION);
    long[] scaled = set.deadline.clone();
    for (int i = 0; i < set.hiCount; i++) {
      Ratio deadline = Ratio.of(set.deadline[i], 1);
      BigInteger least = below.multiply(deadline).ceil();
      if (!least.equals(above.multiply(deadline).ceil())) {
        least = x.multiply(deadline).ceil();
      }
      scaled[i] = set.onGrid(i, least.longValueExact());
    }
    return scaled;
  }

  private static Ratio hiModeDensity(TaskSet set, long[] scaled, Ratio low) {
    Ratio largest = Ratio.ZERO;
    for (int i = 0; i < set.hiCount; i++) {
      largest = largest.max(Ratio.of(scaled[i], set.deadline[i]));
    }
    long[] beforeSwitch = new long[set.size];
    long[] throughSwitch = new long[set.size];
    for (int i = 0; i < set.hiCount; i++) {
      Ratio early = largest.multiply(Ratio.of(set.lo[i], scaled[i]));
      if (early.exceeds(Ratio.of(set.hi[i], set.deadline[i]))) {
        beforeSwitch[i] = set.lo[i];
      } else {
        throughSwitch[i] = set.hi[i];
      }
    }
    return largest
        .multiply(low.add(new DensitySum(beforeSwitch, scaled, set.work).exact()))
        .add(new DensitySum(throughSwitch, set.deadline, set.work).exact());
  }
}
