package dev.corefit.certify;

import static dev.corefit.certify.NotCertifiedException.require;
import static dev.corefit.certify.Term.ceil;

import dev.corefit.certify.Witness.Span;
import dev.corefit.certify.Witness.Windows;
import dev.corefit.model.PlannedTask;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * AMC-rtb and AMC-max (Baruah, Burns and Davis, RTSS 2011) for one task, with jitter, blocking and
 * interference added. Each equation w = f(w) has an f that never falls, so any w with f(w) ≤ w is
 * at least its least solution, and w + J bounds the response time.
 *
 * @param loB the blocking in LO mode
 * @param hiB the blocking across a switch
 * @param hp the other tasks of higher or equal priority, and the interference, which counts as HI
 */
record Amc(PlannedTask claim, Term task, long Z, long loB, long hiB, List<Term> hp, boolean isMax) {
  /** A length of time, and all the work in it but the task's own. */
  record Window(long w, long others) {
    /** Returns whether f(w) ≤ w, with so much of the task's own work. */
    boolean holds(long own) {
      return 0 < w && Math.addExact(others, own) <= w;
    }
  }

  /** f(w) = lo + Z + B + Σ_hp N(w)·lo. */
  Window loMode(long w) {
    long sum = Z + loB;
    for (Term j : hp) {
      sum = plus(sum, j.N(w), j.lo());
    }
    return new Window(w, sum);
  }

  /** f(w) = C + Z + B + Σ_hpH N(w)·hi + Σ_hpL L(N(w_LO)), where C = max(lo, hi). */
  private Window rtb(long w, long wLo) {
    long sum = Z + hiB;
    for (Term j : hp) {
      sum = j.isHi() ? plus(sum, j.N(w), j.hi()) : L(sum, j, j.N(wLo), w);
    }
    return new Window(w, sum);
  }

  /**
   * f(w) = C + Z + B + Σ_hpH [M·hi + (N(w) − M)·lo] + Σ_hpL L(⌊(s + J)/T⌋ + 1), for a switch at s.
   * A later s lowers M and raises the last sum, so this bounds every s from first to last.
   */
  private Window max(long w, long first, long last) {
    long sum = Z + hiB;
    for (Term j : hp) {
      if (j.isHi()) {
        long M = Math.max(0, Math.min(j.N(w), ceil(w - first + j.D(), j.T())));
        sum = plus(plus(sum, M, j.hi()), j.N(w) - M, j.lo());
      } else {
        sum = L(sum, j, (last + j.J()) / j.T() + 1, w);
      }
    }
    return new Window(w, sum);
  }

  /** Adds L(n) = n·lo + ⌊(N(w) − n)/k⌋·hi: a LO task's n whole jobs, and those kept after them. */
  private static long L(long sum, Term j, long n, long w) {
    return plus(plus(sum, n, j.lo()), Math.max(0, j.N(w) - n) / j.k(), j.hi());
  }

  /** Adds so many jobs. An overflow throws, and so cannot pass for a small demand. */
  static long plus(long sum, long jobs, long budget) {
    return Math.addExact(sum, Math.multiplyExact(jobs, budget));
  }

  /** Certifies a task that can be preempted throughout, and whose deadline is within its period. */
  void certify(Windows witness) {
    Window lo = loMode(witness.wLo());
    require(
        lo.holds(task.lo()) && bounds(claim.responseLo(), lo.w),
        claim.task(),
        "its bound in LO mode holds");
    for (Window hi : acrossSwitch(witness.spans(), lo.w)) {
      require(
          hi.holds(task.top()) && bounds(claim.responseHi(), hi.w),
          claim.task(),
          "its bound across a mode switch holds");
    }
  }

  /**
   * Returns windows that between them serve every switch before w_LO; none if the task is dropped.
   */
  List<Window> acrossSwitch(List<Span> spans, long wLo) {
    List<Window> windows = new ArrayList<>(spans.size());
    long s = 0; // The first switch instant that no span has covered.
    for (Span span : spans) {
      windows.add(isMax ? max(span.w(), s, span.last()) : rtb(span.w(), wLo));
      s = isMax ? switchInstantAfter(span.last()) : wLo;
    }
    require(task.hi() == 0 || s >= wLo, claim.task(), "its bound covers every switch instant");
    return windows;
  }

  /** Returns whether w + J ≤ R ≤ D for the reported R. */
  boolean bounds(OptionalLong reported, long w) {
    long R = reported.orElse(Long.MAX_VALUE);
    return w <= R - task.J() && R <= task.D();
  }

  /** Returns the first release k·T − J of a task in hpL after t. Only there can f rise with s. */
  private long switchInstantAfter(long t) {
    long first = Long.MAX_VALUE;
    for (Term j : hp) {
      if (!j.isHi()) {
        first = Math.min(first, j.N(t + 1) * j.T() - j.J());
      }
    }
    return first;
  }
}
