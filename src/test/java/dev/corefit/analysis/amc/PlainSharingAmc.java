package dev.corefit.analysis.amc;

import static dev.corefit.analysis.amc.PlainAmc.MISS;

import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Interference;
import dev.corefit.analysis.Lock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/**
 * The plain twin of {@link Blocking} and {@link BusyPeriod}: one task under given levels, with
 * every job of its busy period and every instant of a switch tried. A preemptive job is one that
 * can be preempted for its whole budget.
 */
final class PlainSharingAmc {
  private static final int MOST_JOBS = 200;

  private final CoreProblem problem;
  private final int[] levels;
  private final int own;
  private final Demand task;
  private final boolean isMax;
  private final List<Demand> hp;

  PlainSharingAmc(CoreProblem problem, int[] levels, int own, boolean isMax) {
    this.problem = problem;
    this.levels = levels;
    this.own = own;
    this.task = problem.tasks().get(own);
    this.isMax = isMax;
    this.hp = PlainAmc.above(problem, levels, own);
  }

  static boolean anyLevelsPass(CoreProblem problem, boolean isMax, int[] levels, int next) {
    if (next == levels.length) {
      return IntStream.range(0, next)
          .allMatch(i -> new PlainSharingAmc(problem, levels, i, isMax).passes());
    }
    int given = problem.tasks().get(next).level();
    for (int level = problem.lowestLevel(); level <= problem.highestLevel(); level++) {
      levels[next] = level;
      if ((given == Demand.FREE || given == level)
          && anyLevelsPass(problem, isMax, levels, next + 1)) {
        return true;
      }
    }
    return false;
  }

  boolean passes() {
    return response(task.isKept()) != MISS;
  }

  long blocking(boolean acrossSwitch) {
    long longest = 0;
    for (int j = 0; j < levels.length; j++) {
      Demand other = problem.tasks().get(j);
      long budget = acrossSwitch ? other.hi() : other.lo();
      if (levels[j] < levels[own] && !other.conduct().isPreemptive()) {
        longest = Math.max(longest, budget);
      }
      for (Lock lock : other.conduct().locks()) {
        if (reaches(lock) && (levels[j] < levels[own] || !other.isHi())) {
          longest = Math.max(longest, Math.min(budget, lock.x()));
        }
      }
    }
    for (Demand idle : problem.background()) {
      for (Lock lock : idle.conduct().locks()) {
        longest = reaches(lock) ? Math.max(longest, lock.x()) : longest;
      }
    }
    return longest;
  }

  private boolean reaches(Lock lock) {
    return lock.isGlobal() || uses(task, lock) || hp.stream().anyMatch(k -> uses(k, lock));
  }

  private static boolean uses(Demand task, Lock lock) {
    return task.conduct().locks().stream().anyMatch(own -> own.resource().equals(lock.resource()));
  }

  /** Returns the response from arrival. */
  long response(boolean acrossSwitch) {
    if (acrossSwitch && (!task.isKept() || response(false) == MISS)) {
      return MISS;
    }
    long longest = MOST_JOBS * task.period() + task.window();
    long worst = 0;
    long eLo = 0;
    for (int q = 0; q < MOST_JOBS; q++) {
      long wLo = eLo;
      if (q == 0 || eLo > q * task.period() - task.jitter()) {
        wLo = solve(false, q * task.lo() + preemptible(task.lo()), this::work, longest);
        eLo = solve(false, (q + 1) * task.lo(), this::work, longest);
      }
      if (eLo > longest) {
        return MISS;
      }
      long C = acrossSwitch ? task.hi() : task.lo();
      long due = q * task.period() + task.window();
      for (Work work : acrossSwitch ? switches(wLo) : List.<Work>of(this::work)) {
        long w = solve(acrossSwitch, q * C + preemptible(C), work, due);
        long f = solve(acrossSwitch, (q + 1) * C, (j, t) -> work.of(j, isAbove(j) ? t : w), due);
        if (w > due || f > due) {
          return MISS;
        }
        worst = Math.max(worst, f - q * task.period() + task.jitter());
      }
      long e = eLo;
      for (Work work : acrossSwitch ? switches(eLo) : List.<Work>of()) {
        e = Math.max(e, solve(true, (q + 1) * C, work, longest));
      }
      if (e <= (q + 1) * task.period() - task.jitter()) {
        return worst;
      }
    }
    return MISS;
  }

  private interface Work {
    long of(Demand j, long t);
  }

  private static boolean isAbove(Demand j) {
    return j.conduct().isExternal();
  }

  private long preemptible(long budget) {
    return Math.min(budget, task.conduct().preemptibleFor());
  }

  private long work(Demand j, long t) {
    return ceil(t + j.jitter(), j.period()) * j.lo();
  }

  private List<Work> switches(long end) {
    if (!isMax) {
      return List.of(
          (j, t) -> j.isHi() ? ceil(t + j.jitter(), j.period()) * j.hi() : ofLoTask(j, t, end - 1));
    }
    List<Work> all = new ArrayList<>();
    for (long instant = 0; instant < end; instant++) {
      long s = instant;
      if (s == 0 || hp.stream().anyMatch(j -> !j.isHi() && (s + j.jitter()) % j.period() == 0)) {
        all.add(
            (j, t) -> {
              long jobs = ceil(t + j.jitter(), j.period());
              long late = Math.max(0, Math.min(jobs, ceil(t - s + j.deadline(), j.period())));
              return j.isHi() ? jobs * j.lo() + late * (j.hi() - j.lo()) : ofLoTask(j, t, s);
            });
      }
    }
    return all;
  }

  /** Its jobs up to the switch are whole. Of the later ones it keeps every k-th, if any. */
  private static long ofLoTask(Demand j, long t, long s) {
    long jobs = ceil(t + j.jitter(), j.period());
    long whole = Math.min(jobs, (s + j.jitter()) / j.period() + 1);
    long kept = j.isKept() ? (jobs - whole) / j.kept().every() : 0;
    return whole * j.lo() + kept * (j.lo() - j.kept().saving());
  }

  /** Returns the least fixed point, or some time past the limit. */
  private long solve(boolean acrossSwitch, long own, Work work, long limit) {
    long constant = problem.latency() + task.blocking() + blocking(acrossSwitch) + own;
    LongUnaryOperator equation =
        t -> {
          long sum = constant;
          for (Interference source : problem.interference()) {
            sum += ceil(t + source.jitter(), source.period()) * source.wcet();
          }
          return sum + hp.stream().mapToLong(j -> work.of(j, t)).sum();
        };
    long t = 1;
    while (t <= limit && equation.applyAsLong(t) > t) {
      t = equation.applyAsLong(t);
    }
    return t;
  }

  private static long ceil(long a, long b) {
    return Math.floorDiv(a + b - 1, b);
  }
}
