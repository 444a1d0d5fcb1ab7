package dev.corefit.certify;

import static dev.corefit.math.Ratio.sum;

import dev.corefit.math.Ratio;
import java.util.List;

/**
 * EDF-VD (Baruah et al., ECRTS 2012) for one core, on densities and in exact fractions.
 *
 * @param beta the longest section; a window can meet two, which count in the burst
 * @param interference with Z, it is at most (1 − s)·x + burst in a time x
 */
record EdfVd(List<Term> tasks, long beta, long Z, List<Dbf> interference) {
  private Ratio s() {
    return Ratio.ONE.subtract(sum(interference, f -> Ratio.of(f.C(), f.T())));
  }

  /** The published bound: LL + HL ≤ s, HH ≤ s and x·LL + HH ≤ s, where x = HL/(s − LL). */
  boolean boundHolds() {
    Ratio s = s();
    Ratio LL = sum(tasks, i -> Ratio.of(i.isHi() ? 0 : i.lo(), i.D()));
    Ratio HL = sum(tasks, i -> Ratio.of(i.isHi() ? i.lo() : 0, i.D()));
    Ratio HH = sum(tasks, i -> Ratio.of(i.hi(), i.D()));
    return !LL.add(HL).exceeds(s)
        && !HH.exceeds(s)
        && !HL.multiply(LL).exceeds(s.subtract(HH).multiply(s.subtract(LL)));
  }

  /**
   * The same argument for the integers V that are emitted, if no task has jitter, with m the
   * largest V/D of a HI task:
   *
   * <pre>  Σ lo/V + burst/min V ≤ s,   Σ max(hi/D, m·lo/V) + burst/min D ≤ s.</pre>
   */
  boolean densitiesFit() {
    Ratio m =
        tasks.stream()
            .map(i -> Ratio.of(i.isHi() ? i.V() : 0, i.D()))
            .reduce(Ratio.ZERO, Ratio::max);
    long burst = 2 * beta + Z + interference.stream().mapToLong(f -> f.line(0)).sum();
    long minV = tasks.stream().mapToLong(Term::V).min().orElseThrow();
    long minD = tasks.stream().mapToLong(Term::D).min().orElseThrow();
    Ratio loMode = sum(tasks, i -> Ratio.of(i.lo(), i.V()));
    Ratio hiMode =
        sum(tasks, i -> Ratio.of(i.hi(), i.D()).max(m.multiply(Ratio.of(i.lo(), i.V()))));
    return !loMode.add(Ratio.of(burst, minV)).exceeds(s())
        && !hiMode.add(Ratio.of(burst, minD)).exceeds(s());
  }
}
