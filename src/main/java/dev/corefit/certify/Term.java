package dev.corefit.certify;

import java.util.List;
import java.util.Map;

/**
 * A task, or a source of interference, as it stands in the inequalities.
 *
 * @param lo the budget in LO mode, with overheads
 * @param hi the budget in HI mode, with overheads; 0 for a task that is dropped there
 * @param k HI mode keeps one release in so many
 */
record Term(boolean isHi, long T, long D, long V, long J, long lo, long hi, long k) {
  /** Returns work that runs above every task, in both modes. */
  static Term interference(long T, long J, long C) {
    return new Term(true, T, T, T, J, C, C, 1);
  }

  /** Returns the most that a job takes in any mode. */
  long top() {
    return Math.max(lo, hi);
  }

  static long ceil(long dividend, long divisor) {
    return Math.floorDiv(dividend + divisor - 1, divisor);
  }

  /** N(w) = ⌈(w + J)/T⌉: the most jobs that are released in a time w. */
  long N(long w) {
    return ceil(w + J, T);
  }

  /** n(l, due) = max(0, ⌊(l − due)/T⌋ + 1): the most that arrive in l and are due within it. */
  long n(long l, long due) {
    return l < due ? 0 : (l - due) / T + 1;
  }

  /** Adds this so many times to a sum, in which terms that differ only in budgets are one. */
  void addTo(Map<List<?>, Term> sum, int times) {
    sum.merge(
        List.of(isHi, T, D, V, J, k),
        new Term(isHi, T, D, V, J, times * lo, times * hi, k),
        (a, b) -> new Term(isHi, T, D, V, J, a.lo + b.lo, a.hi + b.hi, k));
  }
}
