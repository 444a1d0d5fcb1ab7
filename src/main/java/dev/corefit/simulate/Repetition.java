package dev.corefit.simulate;

import java.util.ArrayList;
import java.util.List;

/**
 * Passes over time in which a synchronous run only repeats itself, as when a task of 10 µs runs
 * beside one of an hour. Sources whose period divides the cycle are fast, and the rest slow. If two
 * instants a cycle apart differ only in how far a slow job has got, so do all further ones until a
 * slow source has an event. Nothing is approximated. It is for a plain core that runs alone, and
 * has no queues, kept LO tasks or chains, whose state it does not compare.
 */
final class Repetition {
  /** A run must have the steps for this many cycles. */
  private static final int CYCLES_PER_RUN = 16;

  private final CoreModel core;
  private final Scenario scenario;
  private final Scheduler scheduler;
  private final Arrivals arrivals;
  private final long cycle;

  // What was seen at the last look.
  private long lookedAt;
  private List<Object> lastState = List.of();
  private long[] lastExecuted = {};

  Repetition(CoreModel core, Scenario scenario, Scheduler scheduler, Arrivals arrivals) {
    this.core = core;
    this.scenario = scenario;
    this.scheduler = scheduler;
    this.arrivals = arrivals;
    cycle = scenario.cycle();
  }

  /** Returns the longest useful cycle, or NEVER if there is none or so many steps need none. */
  static long cycleFor(CoreGroup group, long steps) {
    CoreModel core = group.cores.get(0);
    boolean isSimple = core.isPlain && !core.hasMemory && group.routes.isEmpty();
    if (!isSimple || core.shorten(group.horizon, steps) == group.horizon) {
      return Scenario.NEVER;
    }
    long[] periods = CoreModel.periods(core.sources).sorted().toArray();
    long best = Scenario.NEVER;
    long multiple = 1;
    for (int i = 0; i + 1 < periods.length; i++) {
      multiple = CoreModel.commonMultiple(multiple, periods[i]);
      // A look takes a pass over all sources, so a cycle must hold as many steps.
      long cycle = multiple * Math.max(1, periods.length / (multiple / periods[0]));
      if (cycle <= periods[i + 1] / 4 && core.shorten(cycle, steps / CYCLES_PER_RUN) == cycle) {
        best = cycle;
      }
    }
    return best;
  }

  boolean isDue(long now) {
    return now - lookedAt >= cycle;
  }

  /**
   * Looks at the run, moves its jobs and timers over whole cycles if it repeats, and returns by how
   * much.
   *
   * @param kernelState the rest of the run's state, with times counted from now
   */
  long pass(long now, List<Object> kernelState) {
    List<Job> jobs = scheduler.readyJobs();
    List<Object> state = new ArrayList<>(kernelState);
    arrivals.describe(now, cycle, state);
    for (Job job : jobs) {
      state.add(
          isFast(job)
              ? List.of(job.task, job.arrival - now, job.executed)
              : List.of(job.task, job.arrival));
    }
    long cycles = now - lookedAt == cycle && state.equals(lastState) ? cyclesAhead(now, jobs) : 0;
    long time = cycles * cycle;
    if (cycles > 0) {
      for (int i = 0; i < jobs.size(); i++) {
        Job job = jobs.get(i);
        job.executed += cycles * (job.executed - lastExecuted[i]);
        job.charged = job.executed;
      }
      arrivals.postponeFastSources(cycle, time);
    }
    lookedAt = now + time;
    lastState = state;
    lastExecuted = jobs.stream().mapToLong(job -> job.executed).toArray();
    return time;
  }

  private long cyclesAhead(long now, List<Job> jobs) {
    long end = Math.min(arrivals.nextSlowEvent(now, cycle), scenario.regularUntil(now - 2 * cycle));
    long cycles = Long.MAX_VALUE;
    for (int i = 0; i < jobs.size(); i++) {
      Job job = jobs.get(i);
      long gain = job.executed - lastExecuted[i];
      if (gain > 0) {
        long left = Math.min(job.demand - job.executed, scheduler.budgetLeft(job));
        cycles = Math.min(cycles, (left - 1) / gain);
      }
      if (core.edf && !isFast(job)) {
        end = Math.min(end, job.urgency); // From there on it runs ahead of the fast jobs.
      }
    }
    return Math.max(0, Math.min(cycles, (end - now) / cycle - 2));
  }

  private boolean isFast(Job job) {
    return core.tasks[job.task].period() <= cycle;
  }
}
