package dev.corefit.simulate;

import dev.corefit.plan.Plan;
import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.Scenario.Bounds;
import dev.corefit.simulate.ScenarioChoice.Overrun;
import dev.corefit.simulate.Synchronous.Trigger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one core's run, for drawing.
 *
 * @param slices in order; only sleeps overlap others, and the gaps are idle time
 * @param events all but DISPATCH, BACKGROUND and IDLE, which the slices show
 * @param hiMode when the core was in HI mode
 * @param partial whether the run began earlier or went on for longer
 */
public record Timeline(
    long start,
    long end,
    List<Slice> slices,
    List<Event> events,
    List<Span> hiMode,
    boolean partial) {
  /** Enough for a dropped job to be seen back after the switch, and little enough to be quick. */
  private static final long STEPS = 50_000;

  /**
   * Time spent on one thing.
   *
   * @param index of the core's interrupt for INTERRUPT, none for OVERHEAD, otherwise of its task,
   *     in {@link dev.corefit.plan.CorePlan#all}
   * @param resource for SECTION and SPIN
   */
  public record Slice(
      Activity activity, int index, @Nullable String resource, long start, long end) {}

  public record Span(long start, long end) {}

  /**
   * Returns the synchronous release of each core that has tasks, by its index, with its {@link
   * #firstOverruns first overrun}. It runs on until some time after the return to LO mode.
   *
   * @param capacity the most slices and events of a core, together
   */
  public static Map<Integer, Timeline> throughSwitch(Plan plan, int capacity) {
    Map<Integer, Timeline> timelines = new HashMap<>();
    for (CoreGroup group : CoreGroup.of(plan)) {
      List<Map<EventKind, Long>> firsts =
          Recorder.firstTimes(group, synchronous(group, group.latestOffset + 1));
      long until = 0;
      for (int i = 0; i < firsts.size(); i++) {
        long idle = firsts.get(i).getOrDefault(EventKind.IDLE, 0L);
        CoreModel core = group.cores.get(i);
        long period = core.tasks.length == 0 ? 0 : core.tasks[0].period();
        until = Math.max(until, group.latestOffset + Math.max(2 * idle + core.linger, period + 1));
      }
      timelines.putAll(Recorder.record(group, synchronous(group, until), capacity));
    }
    return timelines;
  }

  private static Function<CoreModel, Scenario> synchronous(CoreGroup group, long until) {
    Bounds bounds = Synchronous.bounds(group, 0, 0, until, STEPS);
    return new ScenarioChoice(0, 0, null, firstOverruns(group))
        .synchronous(group, 0, bounds, Scenario.NEVER);
  }

  /**
   * Returns for each core the first job of its most urgent task with two budgets, if it has one. A
   * task whose overrun could hide in its allowance for waiting comes last.
   */
  static List<Overrun> firstOverruns(CoreGroup group) {
    List<Overrun> overruns = new ArrayList<>();
    for (CoreModel core : group.cores) {
      CoreModel.Member[] tasks = core.tasks;
      IntStream.range(0, tasks.length)
          .boxed()
          .filter(i -> tasks[i].canSwitch())
          .min(Comparator.comparing(i -> tasks[i].hi() <= tasks[i].lo() + tasks[i].allowance()))
          .ifPresent(i -> overruns.add(new Overrun(core, new Trigger(i, 0, tasks[i].offset()))));
    }
    return overruns;
  }
}
