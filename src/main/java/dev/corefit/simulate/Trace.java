package dev.corefit.simulate;

import dev.corefit.data.Data;
import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.ScenarioChoice.Overrun;
import dev.corefit.simulate.Simulation.Miss;
import dev.corefit.simulate.Timeline.Slice;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One scenario in the JSON trace format that Perfetto opens. Each core is a process, with a thread
 * for its mode, one for the kernel and one for each task.
 *
 * @param firstThread Perfetto needs thread ids that are distinct across processes
 */
public record Trace(List<Data> entries, int core, int firstThread) {
  /** Slices and events of all cores together: some 15 MB. */
  private static final int CAPACITY = 128_000;

  private static final int MODE_LANE = 0;
  private static final int KERNEL_LANE = 1;
  private static final int FIRST_TASK_LANE = 2;

  /**
   * Returns the trace of the scenario with the first miss; without one, of the scenario that was
   * asked for; otherwise of the synchronous release with a mode switch on every core that can have
   * one.
   */
  public static Data of(Simulation simulation) {
    Simulator simulator = new Simulator(simulation.plan(), Simulator.STEPS_PER_RUN, core -> null);
    ScenarioChoice choice = choose(simulation, simulator.groups);
    List<Data> entries = new ArrayList<>();
    int firstThread = 100; // Above every process id.
    for (CoreGroup group : simulator.groups) {
      int capacity = CAPACITY / simulator.coreCount;
      Map<Integer, Timeline> timelines =
          Recorder.record(group, simulator.scenarios(group, choice), capacity);
      for (CoreModel core : group.cores) {
        new Trace(entries, core.index, firstThread)
            .add(core, Objects.requireNonNull(timelines.get(core.index)));
        firstThread += FIRST_TASK_LANE + core.members.length;
      }
    }
    Data about = new Data().with("system", simulation.plan().system().name());
    about.with("scenario", choice.settings().command(List.of()));
    return new Data().with("traceEvents", entries).with("otherData", about);
  }

  private static ScenarioChoice choose(Simulation simulation, List<CoreGroup> groups) {
    List<Miss> misses = simulation.misses();
    ScenarioSettings settings = misses.isEmpty() ? simulation.settings() : misses.get(0).replay();
    if (settings.namesScenario()) {
      return ScenarioChoice.read(simulation.plan(), groups, settings);
    }
    List<Overrun> overruns =
        groups.stream().flatMap(group -> Timeline.firstOverruns(group).stream()).toList();
    return new ScenarioChoice(settings.seed(), 0, null, overruns);
  }

  private void add(CoreModel model, Timeline timeline) {
    name(
        "process_name",
        MODE_LANE,
        "core " + core + (timeline.partial() ? " (part of the run)" : ""));
    name("thread_name", MODE_LANE, "mode");
    name("thread_name", KERNEL_LANE, "kernel");
    for (int i = 0; i < model.members.length; i++) {
      name("thread_name", FIRST_TASK_LANE + i, model.members[i].name());
    }
    timeline.hiMode().forEach(span -> slice("HI mode", MODE_LANE, span.start(), span.end()));
    for (Slice slice : timeline.slices()) {
      int index = slice.index();
      int lane = FIRST_TASK_LANE + index;
      switch (slice.activity()) {
        case JOB -> slice(model.members[index].name(), lane, slice.start(), slice.end());
        case BACKGROUND -> slice("background", lane, slice.start(), slice.end());
        case SECTION -> slice("holds " + slice.resource(), lane, slice.start(), slice.end());
        case SPIN -> slice("spins for " + slice.resource(), lane, slice.start(), slice.end());
        case SLEEP -> slice("asleep", lane, slice.start(), slice.end());
        case BLOCKING -> slice("blocked", lane, slice.start(), slice.end());
        case INTERRUPT ->
            slice(model.handlers[index].name(), KERNEL_LANE, slice.start(), slice.end());
        case REPETITION -> slice("the same, repeated", KERNEL_LANE, slice.start(), slice.end());
        case OVERHEAD -> slice("overhead", KERNEL_LANE, slice.start(), slice.end());
      }
    }
    timeline.events().forEach(this::instant);
  }

  private void name(String what, int lane, String name) {
    entry(what, "M", lane, 0).with("args", Map.of("name", name));
  }

  private void slice(String name, int lane, long start, long end) {
    entry(name, "X", lane, start).with("dur", microseconds(end - start));
  }

  private void instant(Event event) {
    boolean ofJob = event.task() != Event.NO_TASK;
    int lane = ofJob ? FIRST_TASK_LANE + event.task() : MODE_LANE;
    Data job =
        new Data()
            .with("job", event.job())
            .with("since_arrival_ns", event.time() - event.arrival());
    entry(label(event.kind()), "i", lane, event.time())
        .with("s", "t")
        .withAny("args", ofJob ? job : null);
  }

  private static String label(EventKind kind) {
    return switch (kind) {
      case RELEASE -> "release";
      case SKIP -> "release skipped";
      case COMPLETE, BACKGROUND_COMPLETE -> "complete";
      case SWITCH -> "mode switch";
      case DROP -> "dropped";
      case CONTAIN -> "contained";
      case RETURN -> "return to LO mode";
      case MISS -> "deadline miss";
      case DISPATCH, BACKGROUND, IDLE -> "dispatch";
    };
  }

  private Data entry(String name, String phase, int lane, long time) {
    Data entry = new Data().with("name", name).with("ph", phase);
    entries.add(entry);
    // Perfetto keeps process 0 for the idle one.
    return entry
        .with("pid", core + 1)
        .with("tid", firstThread + lane)
        .with("ts", microseconds(time));
  }

  private static BigDecimal microseconds(long nanos) {
    return BigDecimal.valueOf(nanos, 3).stripTrailingZeros();
  }
}
