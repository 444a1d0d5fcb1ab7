package dev.corefit.analysis.edf;

import dev.corefit.analysis.AdmissionTest;
import dev.corefit.analysis.Analysis;
import dev.corefit.analysis.Conduct;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Interference;
import dev.corefit.analysis.Lock;
import dev.corefit.analysis.Problems;
import dev.corefit.math.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Builds problems, by hand and at random. */
public final class Cases {
  static final long MS = 1_000_000;

  /** Small periods with a hyperperiod of 120, which the plain twins can scan. */
  private static final long[] PERIODS = {4, 5, 6, 8, 10, 12, 15, 20, 24, 30, 40, 60};

  private Cases() {}

  static Demand hi(long lo, long hi, long period, long deadline) {
    return Problems.task("hi", true, lo, hi, period, deadline);
  }

  static Demand lo(long budget, long period, long deadline) {
    return Problems.task("lo", false, budget, budget, period, deadline);
  }

  static Demand late(Demand task, long jitter) {
    return changed(task, 1, jitter, task.conduct().locks());
  }

  static Demand using(Demand task, String resource, long length) {
    List<Lock> locks = new ArrayList<>(task.conduct().locks());
    locks.add(new Lock(resource, length, 1, 0));
    return changed(task, 1, task.jitter(), locks);
  }

  /** Returns the task with this jitter and these locks, and then every time multiplied. */
  private static Demand changed(Demand t, long by, long jitter, List<Lock> locks) {
    List<Lock> scaled =
        locks.stream()
            .map(r -> new Lock(r.resource(), r.length() * by, r.count(), r.spin() * by))
            .toList();
    return new Demand(
        t.name(),
        t.isHi(),
        t.period() * by,
        t.deadline() * by,
        t.lo() * by,
        t.hi() * by,
        jitter * by,
        0,
        0,
        Demand.FREE,
        new Conduct(scaled, 0, 0, Conduct.THROUGHOUT, false),
        Demand.Kept.NOTHING);
  }

  static CoreProblem core(Demand... tasks) {
    return Problems.core(List.of(tasks), 1);
  }

  static CoreProblem interrupted(CoreProblem problem, Interference... sources) {
    return new CoreProblem(problem.tasks(), List.of(sources), 0, problem.resolution(), 1, 1);
  }

  /** Returns the problem with every time multiplied, at a resolution of its own. */
  public static CoreProblem scaled(CoreProblem problem, long by, long resolution) {
    List<Demand> tasks = new ArrayList<>();
    for (Demand t : problem.tasks()) {
      tasks.add(changed(t, by, t.jitter(), t.conduct().locks()));
    }
    List<Interference> sources = new ArrayList<>();
    for (Interference s : problem.interference()) {
      sources.add(new Interference(s.period() * by, s.wcet() * by, s.jitter() * by));
    }
    return new CoreProblem(tasks, sources, problem.latency() * by, resolution, 1, 1);
  }

  /** Returns a few small tasks, mostly near the edge of what fits; a third have interrupts. */
  public static CoreProblem small(SplittableRandom random) {
    int count = random.nextInt(1, 6);
    boolean implicit = random.nextBoolean();
    List<Demand> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long period = PERIODS[random.nextInt(PERIODS.length)];
      long most = Math.min(period, Math.max(1, 2 * period / count));
      long hi = random.nextLong(1, most + 1);
      long deadline = implicit ? period : random.nextLong((hi + period) / 2, period + 1);
      tasks.add(
          random.nextInt(5) < 2
              ? lo(hi, period, deadline)
              : hi(random.nextLong(1, hi + 1), hi, period, deadline));
    }
    List<Interference> sources = new ArrayList<>();
    for (int i = random.nextInt(3) == 0 ? random.nextInt(1, 3) : 0; i > 0; i--) {
      long period = PERIODS[random.nextInt(5, PERIODS.length)];
      long jitter = random.nextBoolean() ? 0 : random.nextLong(2 * period);
      sources.add(new Interference(period, random.nextLong(1, 3), jitter));
    }
    return new CoreProblem(tasks, sources, random.nextInt(8) == 0 ? 1 : 0, 1, 1, 1);
  }

  /** Returns the same, but half of the problems have sections, jitter or both. */
  public static CoreProblem mixed(SplittableRandom random) {
    CoreProblem problem = small(random);
    int kind = random.nextInt(6);
    List<Demand> tasks = new ArrayList<>();
    for (Demand task : problem.tasks()) {
      if ((kind == 0 || kind == 1) && random.nextBoolean()) {
        task = late(task, random.nextLong((task.deadline() - task.hi()) * 2 / 3 + 1));
      }
      for (int i = kind == 1 || kind == 2 ? random.nextInt(3) : 0; i > 0; i--) {
        task = using(task, "r" + i, random.nextLong(1, Math.min(task.hi(), 6) + 1));
      }
      tasks.add(task);
    }
    return problem.withTasks(tasks);
  }

  /** Returns virtual deadlines between each LO budget, after its jitter, and deadline. */
  public static long[] anyDeadlines(CoreProblem problem, SplittableRandom random) {
    return problem.tasks().stream()
        .mapToLong(
            t -> t.isHi() ? random.nextLong(t.jitter() + t.lo(), t.deadline() + 1) : t.deadline())
        .toArray();
  }

  public static long[] realDeadlines(CoreProblem problem) {
    return problem.tasks().stream().mapToLong(Demand::deadline).toArray();
  }

  static long[] deadlines(Analysis analysis) {
    return analysis.tasks().stream().mapToLong(Analysis.TaskResult::virtualDeadline).toArray();
  }

  static boolean admits(AdmissionTest test, CoreProblem problem) {
    return test.decide(problem, new Work()) == Decision.PASS;
  }
}
