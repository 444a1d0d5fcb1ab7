package dev.corefit.analysis;

import dev.corefit.math.Times;
import dev.corefit.math.Work;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What tasks add to each other's budgets under MSRP (Gai, Lipari and Di Natale, RTSS 2001): the
 * spinning for other cores, and the blocking after each sleep. docs/resources.md has the argument.
 */
public final class Msrp {
  /** Longer than any deadline. Sums stop here, which keeps them in range. */
  public static final long ENDLESS = Times.MAX + 1;

  /** Only a core that interrupts all but fill takes more. */
  private static final int MOST_ITERATIONS = 10_000;

  private Msrp() {}

  /** Returns H for each resource that the core uses: how long it can keep other cores waiting. */
  public static Map<String, Long> holds(CoreProblem core, Work work) {
    Map<String, Long> holds = new HashMap<>();
    for (Demand task : core.all()) {
      for (Lock lock : task.conduct().locks()) {
        holds.merge(lock.resource(), lock.length(), Math::max);
      }
    }
    if (!holds.isEmpty()) {
      List<Interference> above = core.interference();
      for (Demand task : core.tasks()) {
        if (task.conduct().isExternal()) {
          // A job that sleeps can do its work at any time up to its deadline.
          long jitter = task.conduct().sleeps() > 0 ? task.deadline() : task.jitter();
          above.add(new Interference(task.period(), task.hi(), jitter));
        }
      }
      holds.replaceAll((resource, length) -> stretched(core.latency() + length, above, work));
    }
    return holds;
  }

  /** H = work + Σ ⌈(H + J)/T⌉·C. */
  private static long stretched(long length, List<Interference> above, Work work) {
    long H = length;
    for (int i = 0; i < MOST_ITERATIONS && H < ENDLESS; i++) {
      work.spend(above.size() + 2L);
      long next = length;
      for (Interference j : above) {
        long jobs = H + j.jitter() <= j.period() ? 1 : Times.ceilDiv(H + j.jitter(), j.period());
        next = j.wcet() >= j.period() ? ENDLESS : Math.min(next + jobs * j.wcet(), ENDLESS);
      }
      if (next <= H) {
        return H;
      }
      H = next;
    }
    return ENDLESS;
  }

  /** Takes a core whose tasks are each as {@link CoreTest#demand} gave them, and adds the rest. */
  public static CoreProblem charge(CoreProblem core, Spins spins) {
    List<Demand> tasks = core.all();
    boolean anySleeps = false;
    for (int i = 0; i < tasks.size(); i++) {
      Demand task = tasks.get(i);
      anySleeps |= task.conduct().sleeps() > 0;
      if (!spins.byResource().isEmpty() && !task.conduct().locks().isEmpty()) {
        tasks.set(i, spinning(task, spins));
      }
    }
    if (anySleeps) {
      chargeSleeps(tasks);
    }
    return core.withTasks(tasks);
  }

  /** A LO job can enter a section as its budget ends, so its longest one counts once more. */
  private static Demand spinning(Demand task, Spins spins) {
    Conduct old = task.conduct();
    List<Lock> locks = new ArrayList<>();
    long S = 0;
    for (Lock lock : old.locks()) {
      long spin = spins.on(lock.resource());
      locks.add(new Lock(lock.resource(), lock.length(), lock.count(), spin));
      S = Math.min(S + lock.count() * spin, ENDLESS);
    }
    Conduct conduct =
        new Conduct(locks, old.sleeps(), old.sleep(), old.preemptibleFor(), old.isExternal());
    return task.plus(
        task.isHi() ? S : S + conduct.longestSection() - old.longestSection(), conduct);
  }

  /** After each sleep, any other task may have begun a section or a non-preemptive job. */
  private static void chargeSleeps(List<Demand> tasks) {
    long longest = 0;
    long second = 0;
    for (Demand task : tasks) {
      second = Math.max(second, Math.min(longest, unbroken(task)));
      longest = Math.max(longest, unbroken(task));
    }
    for (int i = 0; i < tasks.size(); i++) {
      Demand task = tasks.get(i);
      Conduct old = task.conduct();
      long beta = unbroken(task) == longest ? second : longest;
      long more = Math.min(old.sleeps() * beta, ENDLESS);
      if (more > 0) {
        Conduct conduct =
            new Conduct(
                old.locks(),
                old.sleeps(),
                old.sleep() + more,
                old.preemptibleFor(),
                old.isExternal());
        tasks.set(i, task.plus(more, conduct));
      }
    }
  }

  private static long unbroken(Demand task) {
    Conduct conduct = task.conduct();
    return Math.min(conduct.isPreemptive() ? conduct.longestSection() : task.hi(), ENDLESS);
  }
}
