package dev.corefit.analysis.amc;

import static dev.corefit.analysis.amc.Recurrence.UNBOUNDED;

import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.amc.Workload.Term;
import dev.corefit.analysis.amc.Workload.Timing;
import dev.corefit.certify.Witness.Span;
import dev.corefit.certify.Witness.Windows;
import dev.corefit.math.StepLimit;
import dev.corefit.math.Times;
import dev.corefit.model.Mode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * AMC's equations (Baruah, Burns and Davis, RTSS 2011) for the task at the bottom of a workload, in
 * the symbols of docs/analysis.md. Responses count from release, and past a limit are unbounded.
 *
 * <p>That task is counted among the others. A response that meets a deadline holds exactly one of
 * its jobs, so the equations give the same value as when it is set apart; and they are then the
 * same for every task that could take the priority, but for its own blocking B. The workload adds
 * the derived {@link Blocking}.
 */
final class Equations {
  /** A response across a mode switch: the largest among spans that cover the switch instants. */
  record Bound(long w, Collection<Span> spans) {
    static final Bound NONE = new Bound(UNBOUNDED, List.of());

    Bound min(Bound that) {
      return that.w <= w ? that : this;
    }

    /** Returns this as a witness, given the window in LO mode that its spans cover. */
    Windows after(long wLo) {
      List<Span> sorted = new ArrayList<>(spans);
      sorted.sort((a, b) -> Long.compare(a.first(), b.first()));
      return new Windows(wLo, sorted);
    }
  }

  private static final int STEPS_PER_SPLIT = 30;

  /** Among equal bounds the narrowest goes first, so that a miss is found by a short descent. */
  private static final Comparator<Span> WORST_FIRST =
      (a, b) ->
          a.w() != b.w()
              ? Long.compare(b.w(), a.w())
              : Long.compare(a.last() - a.first(), b.last() - b.first());

  final Workload hp;
  private final long Z;
  private final boolean isMax;
  private final Recurrence f;

  Equations(CoreProblem problem, boolean isMax, StepLimit steps) {
    this.hp = new Workload(problem, steps);
    this.Z = problem.latency();
    this.isMax = isMax;
    f = new Recurrence(hp.loTerms.size() + 2 * (hp.hiTerms.size() + 1));
  }

  /** w_LO = Z + B + Σ ⌈(w_LO + J)/T⌉·lo. */
  long loMode(long B, long limit, StepLimit steps) {
    if (hp.isOverloaded(Mode.LO)) {
      return UNBOUNDED;
    }
    hp.dropEmptyTerms();
    steps.spend(hp.loTerms.size() + hp.hiTerms.size());
    f.reset(Z + B + hp.blocking.lo.length(), limit);
    for (Term j : hp.loTerms) {
      f.add(j.timing.jitter(), j.timing.period(), j.lo);
    }
    for (Term j : hp.hiTerms) {
      f.add(j.timing.jitter(), j.timing.period(), j.lo);
    }
    return f.solve(1, steps);
  }

  /**
   * w(s) = Z + B + Σ_LO [n·lo + ⌊(N − n)/k⌋·hi] + Σ_HI [N·lo + M·(hi − lo)], where N = ⌈(w + J)/T⌉,
   * n = ⌊(s + J)/T⌋ + 1 and M = min(N, ⌈(w − s + D)/T⌉); hi is 0 for a task that is dropped. It
   * takes the last s in n and the first s in M, and so bounds every instant from one to the other.
   */
  private Span switchBetween(long first, long last, long B, long limit, StepLimit steps) {
    if (hp.isOverloaded(Mode.HI)) {
      return new Span(first, last, UNBOUNDED);
    }
    steps.spend(hp.loTerms.size() + 2L * hp.hiTerms.size());
    long loWork = 0;
    for (Term j : hp.loTerms) {
      loWork += jobsUpTo(last, j.timing) * j.lo;
    }
    f.reset(Z + B + loWork + hp.blocking.hi.length(), limit);
    for (int i = 0; i < hp.loTerms.size(); i++) {
      Term j = hp.loTerms.get(i);
      long k = j.timing.every();
      if (k > 0) {
        // ⌊(N − n)/k⌋ = ⌈(w + J − (n + k − 1)·T)/(k·T)⌉
        long skipped = (jobsUpTo(last, j.timing) + k - 1) * j.timing.period();
        f.add(j.timing.jitter() - skipped, k * j.timing.period(), j.lo + j.overrun);
      }
    }
    for (Term j : hp.hiTerms) {
      long T = j.timing.period();
      long offsetOfN = j.timing.jitter();
      long offsetOfM = j.timing.deadline() - first;
      if (offsetOfM >= offsetOfN || first == 0) {
        f.add(offsetOfN, T, j.lo + j.overrun);
      } else {
        f.add(offsetOfN, T, j.lo);
        f.add(offsetOfM, T, j.overrun);
      }
    }
    return new Span(first, last, f.solve(last + 1, steps));
  }

  /** AMC-rtb, which is one span of all the switch instants below w_LO. */
  Bound rtb(long B, long wLo, long limit, StepLimit steps) {
    Span all = switchBetween(0, instantUpTo(wLo - 1, steps), B, limit, steps);
    return new Bound(all.w(), List.of(all));
  }

  /**
   * Returns the test's bound across a switch. AMC-max splits the worst span until that is a single
   * instant, which is exact; or until it is at most {@code enough}, or the steps run out.
   */
  Bound acrossSwitch(long B, long wLo, long enough, long limit, StepLimit steps) {
    Bound rtb = rtb(B, wLo, limit, steps);
    if (!isMax || rtb.w <= enough) {
      return rtb;
    }
    PriorityQueue<Span> spans = new PriorityQueue<>(WORST_FIRST);
    spans.addAll(rtb.spans);
    for (Span worst = spans.element();
        worst.w() > enough && worst.first() < worst.last();
        worst = spans.element()) {
      steps.spend(STEPS_PER_SPLIT);
      long middle = (worst.first() + worst.last()) / 2;
      long earlyEnd = instantUpTo(middle, steps);
      long lateStart = instantAfter(middle, steps);
      Span early = switchBetween(worst.first(), earlyEnd, B, limit, steps);
      Span late = switchBetween(lateStart, worst.last(), B, limit, steps);
      if (steps.isReached()) {
        break;
      }
      spans.remove();
      spans.add(early);
      spans.add(late);
    }
    return new Bound(spans.element().w(), spans);
  }

  /**
   * Returns when a job ends that has begun at w and is then only interrupted, with so much left.
   */
  long withoutPreemption(long w, long rest, long limit, StepLimit steps) {
    steps.spend(hp.hiTerms.size());
    long work = w + rest;
    for (Term j : hp.hiTerms) {
      work -=
          j.timing.preemptsAll()
              ? Times.ceilDiv(w + j.timing.jitter(), j.timing.period()) * j.lo
              : 0;
    }
    f.reset(work, limit);
    for (Term j : hp.hiTerms) {
      f.add(j.timing.jitter(), j.timing.period(), j.timing.preemptsAll() ? j.lo : 0);
    }
    return f.solve(w, steps);
  }

  /** Returns the last switch instant up to this time: a release k·T − J of a LO task, or 0. */
  private long instantUpTo(long time, StepLimit steps) {
    steps.spend(hp.loTerms.size());
    long instant = 0;
    for (Term j : hp.loTerms) {
      instant = Math.max(instant, nextRelease(time, j.timing) - j.timing.period());
    }
    return instant;
  }

  private long instantAfter(long time, StepLimit steps) {
    steps.spend(hp.loTerms.size());
    long instant = Long.MAX_VALUE;
    for (Term j : hp.loTerms) {
      instant = Math.min(instant, nextRelease(time, j.timing));
    }
    return instant;
  }

  private static long nextRelease(long time, Timing j) {
    return jobsUpTo(time, j) * j.period() - j.jitter();
  }

  private static long jobsUpTo(long time, Timing j) {
    return (time + j.jitter() + j.period()) / j.period();
  }
}
