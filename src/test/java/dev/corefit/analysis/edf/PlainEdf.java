package dev.corefit.analysis.edf;

import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Interference;
import dev.corefit.analysis.Lock;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** The plain twins: each condition of docs/edf.md as written, checked at every unit of time. */
public final class PlainEdf {
  public static final int NONE = -1;

  private final CoreProblem problem;
  private final List<Demand> tasks;
  private final int horizon;
  private final long[] sbf;
  private final long beta;

  /** Checks every length up to the horizon, which the caller knows to be enough. */
  PlainEdf(CoreProblem problem, int horizon) {
    this.problem = problem;
    this.horizon = horizon;
    tasks = problem.tasks();
    beta = beta(tasks);
    sbf = new long[2 * horizon + 1];
    List<Interference> sources = problem.interference();
    for (int t = 1; t < sbf.length; t++) {
      long left = t - problem.latency();
      for (Interference source : sources) {
        left -= Times.ceilDiv(t + source.jitter(), source.period()) * source.wcet();
      }
      sbf[t] = Math.max(sbf[t - 1], left);
    }
  }

  /** For {@link Cases#small}: three hyperperiods. */
  public static PlainEdf ofSmall(CoreProblem problem) {
    return new PlainEdf(problem, 360);
  }

  public boolean loadsFit() {
    return !problem.utilisation(Mode.LO).max(problem.utilisation(Mode.HI)).exceeds(Ratio.ONE);
  }

  /** Returns whether ECDF's condition is a proof for these tasks. */
  public boolean isIndependent() {
    return tasks.stream().allMatch(t -> t.jitter() == 0 && t.conduct().locks().isEmpty());
  }

  public boolean plainEdf() {
    return demandFits(Cases.realDeadlines(problem), Demand::hi);
  }

  public boolean conditionA(long[] v) {
    return demandFits(v, Demand::lo);
  }

  /** Returns b(l). */
  long blocking(long l, long[] v, ToLongFunction<Demand> budget) {
    long b = 0;
    for (int i = 0; i < v.length; i++) {
      Demand t = tasks.get(i);
      for (Lock lock : t.conduct().locks()) {
        if (!t.isHi() || v[i] - t.jitter() > l) {
          b = Math.max(b, Math.min(lock.x(), budget.applyAsLong(t)));
        }
      }
    }
    return b;
  }

  private static long beta(List<Demand> tasks) {
    return tasks.stream()
        .flatMap(t -> t.conduct().locks().stream())
        .mapToLong(Lock::x)
        .max()
        .orElse(0);
  }

  private boolean demandFits(long[] v, ToLongFunction<Demand> budget) {
    for (int l = 0; l <= horizon; l++) {
      long sum = 0;
      for (int i = 0; i < v.length; i++) {
        Demand t = tasks.get(i);
        sum += jobs(l, v[i] - t.jitter(), t) * budget.applyAsLong(t);
      }
      if (sum > 0 && sum + blocking(l, v, budget) > sbf[l]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the first length from a given one on at which condition B fails. */
  public int violationOfB(long[] v, int from) {
    for (int l = from; l <= horizon; l++) {
      long sum = 0;
      for (int i = 0; i < v.length; i++) {
        sum += termOfB(tasks.get(i), v[i], l);
      }
      if (sum > 0 && sum + beta > sbf[l]) {
        return l;
      }
    }
    return NONE;
  }

  public boolean ecdfCondition(long[] v) {
    for (int d = violationOfB(v, 0); d != NONE; d = violationOfB(v, d + 1)) {
      for (int t1 = 0; t1 <= horizon; t1++) {
        if (missIsPossible(v, t1, d)) {
          return false;
        }
      }
    }
    return true;
  }

  boolean missIsPossible(long[] v, int t1, int d) {
    int t2 = t1 + d;
    long after = 0;
    long whole = 0;
    for (int i = 0; i < v.length; i++) {
      Demand t = tasks.get(i);
      long ramp = t1 / t.period() * t.lo() + Math.min(t.lo(), t1 % t.period());
      long before = Math.min(ramp, jobs(t2, v[i], t) * t.lo());
      long due = t.isHi() ? jobs(t2, t.deadline(), t) : 0;
      long overruns = Math.min(due, jobs(d, t.deadline() - v[i], t));
      whole += Math.max(before, due * t.lo() + overruns * (t.hi() - t.lo()));
      after += Math.min(termOfB(t, v[i], d), due * t.hi());
    }
    return after > sbf[d] && whole > sbf[t2];
  }

  /** Ekberg and Yi's tuning, one unit at a time. Returns null where it fails. */
  long[] unitTuning() {
    long[] v = Cases.realDeadlines(problem);
    if (!loadsFit() || !conditionA(v)) {
      return null;
    }
    List<Integer> candidates = new ArrayList<>();
    for (int i = 0; i < v.length; i++) {
      if (tasks.get(i).isHi() && v[i] > tasks.get(i).lo()) {
        candidates.add(i);
      }
    }
    for (int l = violationOfB(v, 0); l != NONE; l = violationOfB(v, l)) {
      if (candidates.isEmpty()) {
        return null;
      }
      int best = candidates.get(0);
      for (int i : candidates) {
        best = growth(i, v, l) > growth(best, v, l) ? i : best;
      }
      v[best]--;
      boolean breaksA = !conditionA(v);
      v[best] += breaksA ? 1 : 0;
      if (breaksA || v[best] == tasks.get(best).lo()) {
        candidates.remove(Integer.valueOf(best));
      }
    }
    return v;
  }

  /** Returns EDF-VD's factor x, which is 1 if nothing is shortened, or null if the bound fails. */
  static Ratio realFactor(CoreProblem problem) {
    Ratio share = Ratio.ONE;
    for (Interference source : problem.interference()) {
      share = share.subtract(Ratio.of(source.wcet(), source.period()));
    }
    Ratio ll = Ratio.ZERO;
    Ratio hl = Ratio.ZERO;
    Ratio hh = Ratio.ZERO;
    for (Demand t : problem.tasks()) {
      if (t.isHi()) {
        hl = hl.add(Ratio.of(t.lo(), t.deadline()));
        hh = hh.add(Ratio.of(t.hi(), t.deadline()));
      } else {
        ll = ll.add(Ratio.of(t.lo(), t.deadline()));
      }
    }
    if (!ll.add(hh).exceeds(share)) {
      return Ratio.ONE;
    }
    if (hh.exceeds(share) || ll.add(hl).exceeds(share)) {
      return null;
    }
    Ratio x = hl.divide(share.subtract(ll));
    return x.multiply(ll).add(hh).exceeds(share) ? null : x;
  }

  /** EDF-VD's two conditions for integer virtual deadlines. */
  static boolean roundedConditions(CoreProblem problem, long[] v) {
    List<Demand> tasks = problem.tasks();
    Ratio largest = Ratio.ZERO;
    long shortestV = Long.MAX_VALUE;
    long shortestD = Long.MAX_VALUE;
    for (int i = 0; i < v.length; i++) {
      Ratio factor = Ratio.of(v[i], tasks.get(i).deadline());
      largest = tasks.get(i).isHi() ? max(largest, factor) : largest;
      shortestV = Math.min(shortestV, v[i]);
      shortestD = Math.min(shortestD, tasks.get(i).deadline());
    }
    Ratio loMode = interference(problem, shortestV);
    Ratio hiMode = interference(problem, shortestD);
    for (int i = 0; i < v.length; i++) {
      Demand t = tasks.get(i);
      Ratio early = Ratio.of(t.lo(), v[i]);
      Ratio late = t.isHi() ? Ratio.of(t.hi(), t.deadline()) : Ratio.ZERO;
      loMode = loMode.add(early);
      hiMode = hiMode.add(max(late, largest.multiply(early)));
    }
    return tasks.stream().allMatch(t -> t.jitter() == 0)
        && !loMode.exceeds(Ratio.ONE)
        && !hiMode.exceeds(Ratio.ONE);
  }

  /** Returns the most that interference and two sections take of any window at least this long. */
  private static Ratio interference(CoreProblem problem, long window) {
    Ratio sum = Ratio.of(problem.latency() + 2 * beta(problem.tasks()), window);
    for (Interference s : problem.interference()) {
      Ratio rate = Ratio.of(s.wcet(), s.period());
      sum = sum.add(rate.multiply(Ratio.of(window + s.jitter() + s.period(), window)));
    }
    return sum;
  }

  private static Ratio max(Ratio a, Ratio b) {
    return a.exceeds(b) ? a : b;
  }

  private long growth(int i, long[] v, int l) {
    return termOfB(tasks.get(i), v[i], l) - termOfB(tasks.get(i), v[i], l - 1);
  }

  private static long termOfB(Demand t, long v, long l) {
    if (!t.isHi() || l < 0) {
      return 0;
    }
    long g = t.deadline() - v;
    long n = l % t.period();
    long done = g <= n && n < t.deadline() ? Math.max(0, t.lo() - n + g) : 0;
    return jobs(l, g, t) * t.hi() - done;
  }

  private static long jobs(long l, long deadline, Demand t) {
    return Math.max(0, Math.floorDiv(l - deadline, t.period()) + 1);
  }
}
