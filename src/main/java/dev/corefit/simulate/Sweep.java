package dev.corefit.simulate;

import dev.corefit.math.Times;
import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.ScenarioChoice.Overrun;
import dev.corefit.simulate.Synchronous.Trigger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All synchronous scenarios of one group, as far as its steps reach: the plain one, each critical
 * instant that differs from it, and then each of those with each HI job in turn overrunning.
 */
final class Sweep {
  private final Simulator simulator;
  private final CoreGroup group;
  private final long seed;
  private final long cycle;
  private final List<Baseline> baselines = new ArrayList<>();

  /** The steps that it takes to set a run up. */
  private final long setUp;

  private long stepsLeft;

  Sweep(Simulator simulator, CoreGroup group, long seed, long steps) {
    this.simulator = simulator;
    this.group = group;
    this.seed = seed;
    cycle = simulator.cycle(group);
    stepsLeft = steps;
    setUp =
        group.cores.stream()
            .flatMap(core -> Arrays.stream(core.sources))
            .mapToLong(CoreModel.Source::weight)
            .sum();
  }

  /** One core in a run without an overrun, which those with one follow until their job overruns. */
  private static final class Baseline implements Listener {
    final CoreModel core;
    final @Nullable CriticalInstant critical;
    final long[] jobs;

    /** The tasks that can switch modes. */
    final int[] order;

    private final List<Long> idleTimes = new ArrayList<>();
    private boolean missed;

    Baseline(CoreModel core, @Nullable CriticalInstant critical) {
      this.core = core;
      this.critical = critical;
      jobs = new long[core.tasks.length];
      order = IntStream.range(0, jobs.length).filter(i -> core.tasks[i].canSwitch()).toArray();
    }

    long start(int task) {
      return Synchronous.start(core.tasks[task], critical);
    }

    @Override
    public void on(Event event) {
      if (event.kind() == EventKind.RELEASE && core.tasks[event.task()].canSwitch()) {
        // --overrun can name no later job.
        if (event.time() <= Times.MAX && (event.time() > start(event.task()) || event.job() == 0)) {
          jobs[event.task()] = event.job() + 1;
        }
      } else if (event.kind() == EventKind.MISS) {
        missed = true;
      } else if (event.kind() == EventKind.IDLE && !missed && core.isPlain) {
        idleTimes.add(event.time());
      }
    }

    /**
     * Returns the last idle time before a release. On a plain core, nothing earlier bears on it.
     */
    long startFor(long release) {
      int before = -Collections.binarySearch(idleTimes, release) - 1;
      return missed || before <= 0 ? 0 : idleTimes.get(before - 1);
    }
  }

  void run() {
    runBaseline(null);
    for (CoreModel core : group.cores) {
      for (int victim = 0; victim < core.tasks.length; victim++) {
        CriticalInstant critical = CriticalInstant.of(group, core, victim);
        if (critical.isWorseThanSynchronous()) {
          runBaseline(critical);
        }
      }
    }
    runOverruns();
  }

  /** Only an overrun on its own core can harm the victim of a critical instant. */
  private void runBaseline(@Nullable CriticalInstant critical) {
    if (stepsLeft <= 0) {
      simulator.totals.leaveOut(1);
      return;
    }
    Map<CoreModel, Listener> listeners = new HashMap<>();
    for (CoreModel core : critical == null ? group.cores : List.of(critical.core())) {
      Baseline baseline = new Baseline(core, critical);
      baselines.add(baseline);
      listeners.put(core, baseline);
    }
    ScenarioChoice choice = new ScenarioChoice(seed, 0, critical, List.of());
    charge(simulator.run(group, choice, simulator.scenarios(group, choice), listeners));
  }

  /**
   * Takes every task's first job before any second one, and tasks from both ends of the order in
   * turn, so that even an early cut leaves the earliest and the latest switch in.
   */
  private void runOverruns() {
    long left = baselines.stream().flatMapToLong(each -> Arrays.stream(each.jobs)).sum();
    for (long job = 0; left > 0 && stepsLeft > 0; job++) {
      for (Baseline baseline : baselines) {
        int[] order = baseline.order;
        stepsLeft--;
        for (int i = 0; i < order.length && stepsLeft > 0; i++) {
          int task = order[i % 2 == 0 ? i / 2 : order.length - 1 - i / 2];
          if (job < baseline.jobs[task]) {
            runOverrun(
                baseline, new Overrun(baseline.core, new Trigger(task, job, baseline.start(task))));
            left--;
          }
        }
      }
    }
    simulator.totals.leaveOut(left);
  }

  private void runOverrun(Baseline baseline, Overrun overrun) {
    long release = overrun.release();
    if (simulator.startFor(group, release) > 0) {
      // A replay would skip ahead to it, and so be another run.
      simulator.totals.leaveOut(1);
      stepsLeft -= baseline.jobs.length;
      return;
    }
    Scenario.Bounds bounds = simulator.bounds(group, release, release, release + 1);
    long from = baseline.startFor(release);
    ScenarioChoice choice = new ScenarioChoice(seed, 0, baseline.critical, List.of(overrun));
    charge(simulator.run(group, choice, choice.synchronous(group, from, bounds, cycle), Map.of()));
  }

  private void charge(List<EventCounter> counters) {
    stepsLeft -= setUp;
    for (EventCounter counter : counters) {
      stepsLeft -= counter.steps;
    }
  }
}
