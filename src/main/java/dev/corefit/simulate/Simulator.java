package dev.corefit.simulate;

import dev.corefit.plan.Plan;
import dev.corefit.simulate.Scenario.Bounds;
import dev.corefit.simulate.ScenarioChoice.Overrun;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plan through scenarios. Cores that share no resource or chain run apart. Work is counted
 * in steps: a step is one release, section, sleep or interrupt.
 */
public final class Simulator {
  /** For one synchronous scenario. Like every limit, it is shared among the cores in use. */
  static final long STEPS_PER_RUN = 4_000_000;

  /** No synchronous scenario starts once they have together taken the steps of so many. */
  private static final int RUNS_PER_SWEEP = 3;

  /** A sporadic scenario is made short enough for about this many, and one for each task. */
  private static final long STEPS_PER_SPORADIC_RUN = 20_000;

  final List<CoreGroup> groups;
  final int coreCount;
  final Totals totals;
  private final long stepsPerRun;
  private final IntFunction<@Nullable Listener> listeners;

  Simulator(Plan plan, long stepsPerRun, IntFunction<@Nullable Listener> listeners) {
    this.stepsPerRun = stepsPerRun;
    this.listeners = listeners;
    totals = new Totals(plan);
    groups = CoreGroup.of(plan);
    coreCount = groups.stream().mapToInt(group -> group.cores.size()).sum();
  }

  /**
   * Runs the tasks that the plan has placed, whether or not it is admitted.
   *
   * @throws SettingsException if the settings name no scenario of this plan
   */
  public static Simulation simulate(Plan plan, ScenarioSettings settings) {
    return simulate(plan, settings, STEPS_PER_RUN, core -> null);
  }

  /** Also asks for a listener, by the core's index, at the start of each run. */
  static Simulation simulate(
      Plan plan,
      ScenarioSettings settings,
      long stepsPerRun,
      IntFunction<@Nullable Listener> listeners) {
    Simulator simulator = new Simulator(plan, stepsPerRun, listeners);
    if (settings.namesScenario()) {
      simulator.runEverywhere(ScenarioChoice.read(plan, simulator.groups, settings));
    } else {
      for (CoreGroup group : simulator.groups) {
        long steps = simulator.share(RUNS_PER_SWEEP * stepsPerRun) * group.cores.size();
        new Sweep(simulator, group, settings.seed(), steps).run();
      }
    }
    for (int run = 1; run <= settings.sporadicRuns(); run++) {
      simulator.runEverywhere(new ScenarioChoice(settings.seed(), run, null, List.of()));
    }
    return simulator.totals.finish(settings);
  }

  private void runEverywhere(ScenarioChoice choice) {
    for (CoreGroup group : groups) {
      run(group, choice, scenarios(group, choice), Map.of());
    }
  }

  List<EventCounter> run(
      CoreGroup group,
      ScenarioChoice choice,
      Function<CoreModel, Scenario> scenarios,
      Map<CoreModel, Listener> own) {
    GroupRun.Outcome outcome =
        GroupRun.run(group, scenarios, core -> both(own.get(core), listeners.apply(core.index)));
    totals.add(group, choice, outcome);
    return outcome.counters();
  }

  /** Only the second is told how time is spent. */
  private static @Nullable Listener both(@Nullable Listener first, @Nullable Listener second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    return new Listener() {
      @Override
      public void on(Event event) {
        first.on(event);
        second.on(event);
      }

      @Override
      public void spent(Timeline.Slice slice) {
        second.spent(slice);
      }
    };
  }

  /** Returns each core's part of a scenario, afresh at every call. */
  Function<CoreModel, Scenario> scenarios(CoreGroup group, ScenarioChoice choice) {
    if (choice.sporadicRun() > 0) {
      long steps = share(STEPS_PER_SPORADIC_RUN);
      return core -> new Sporadic(group, core, choice.seed(), choice.sporadicRun(), steps);
    }
    List<Overrun> own =
        choice.overruns().stream().filter(each -> group.cores.contains(each.core())).toList();
    LongSummaryStatistics releases =
        (own.isEmpty() ? choice.overruns() : own)
            .stream().collect(Collectors.summarizingLong(Overrun::release));
    long last = Math.max(0, releases.getMax());
    long first = Math.min(last, releases.getMin());
    long from = startFor(group, first);
    totals.startedAt(from);
    long until = last + (choice.criticalIn(group) == null ? group.horizon : 1);
    return choice.synchronous(group, from, bounds(group, first, last, until), cycle(group));
  }

  /** Returns 0, or for an overrun too far ahead the time from which the steps reach it. */
  long startFor(CoreGroup group, long overrun) {
    long reach = overrun;
    for (CoreModel core : group.cores) {
      reach = core.shorten(reach, share(stepsPerRun));
    }
    return overrun - reach;
  }

  long cycle(CoreGroup group) {
    return Repetition.cycleFor(group, share(stepsPerRun));
  }

  Bounds bounds(CoreGroup group, long firstOverrun, long lastOverrun, long until) {
    return Synchronous.bounds(group, firstOverrun, lastOverrun, until, share(stepsPerRun));
  }

  private long share(long steps) {
    return steps / coreCount;
  }
}
