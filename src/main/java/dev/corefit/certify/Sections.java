package dev.corefit.certify;

import java.util.List;
import java.util.function.ToLongFunction;

/**
 * The sections of one core under EDF, where none is preempted, and the blocking that they bring.
 */
record Sections(List<Held> all) {
  /** A task's section, where x includes the spinning before it. */
  record Held(Term by, long x) {}

  /** b(l) = the largest x, capped by its task's budget, among LO tasks and those with V − J > l. */
  long b(long l, ToLongFunction<Term> budget) {
    long b = 0;
    for (Held section : all) {
      Term j = section.by;
      if (!j.isHi() || j.V() - j.J() > l) {
        b = Math.max(b, Math.min(section.x, budget.applyAsLong(j)));
      }
    }
    return b;
  }

  /** β = the largest x. */
  long beta() {
    return all.stream().mapToLong(Held::x).max().orElse(0);
  }
}
