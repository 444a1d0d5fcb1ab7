package dev.corefit.report.html;

import dev.corefit.data.Data;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Task;
import dev.corefit.plan.CorePlan;
import dev.corefit.report.Findings.Evidence;
import dev.corefit.simulate.Activity;
import dev.corefit.simulate.Event;
import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.Timeline;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out one core's simulated run in lanes, with every place in percent of the time shown. */
final class HtmlTimeline {
  /** Tasks beyond these share a lane. */
  private static final int MOST_TASK_LANES = 10;

  private static final int MOST_TICKS = 8;

  private final List<PlannedTask> tasks;
  private final Timeline run;

  /** The tasks with a lane of their own, by their index on the core, most urgent first. */
  private final List<Integer> shown;

  private HtmlTimeline(List<PlannedTask> tasks, Timeline run) {
    this.tasks = tasks;
    this.run = run;
    Set<Integer> wanted = new LinkedHashSet<>();
    for (EventKind kind : List.of(EventKind.SWITCH, EventKind.DROP)) {
      events(kind).stream().limit(2).forEach(event -> wanted.add(event.task()));
    }
    run.slices().stream().filter(HtmlTimeline::isJob).forEach(slice -> wanted.add(slice.index()));
    IntStream.range(0, tasks.size()).forEach(wanted::add);
    this.shown = wanted.stream().limit(MOST_TASK_LANES).sorted().toList();
  }

  /** Returns null for a core that was not simulated. */
  static @Nullable Data of(CorePlan core, Evidence evidence) {
    Timeline run = evidence.timelines().get(core.core().index());
    return run == null ? null : new HtmlTimeline(core.all(), run).data();
  }

  private Data data() {
    List<Data> lanes = new ArrayList<>();
    shown.forEach(index -> lanes.add(lane(task(index).name(), List.of(index))));
    List<Integer> rest =
        IntStream.range(0, tasks.size()).boxed().filter(i -> !shown.contains(i)).toList();
    if (!rest.isEmpty()) {
      lanes.add(lane(Words.count(rest.size(), "other task"), rest).with("shared", true));
    }
    List<Data> kernel =
        run.slices().stream().filter(slice -> !isJob(slice)).map(this::slice).toList();
    if (!kernel.isEmpty()) {
      Data lane = new Data().with("name", "kernel, interrupts").with("shared", true);
      lanes.add(lane.with("slices", kernel).with("marks", List.of()));
    }
    return new Data()
        .with("lanes", lanes)
        .with("held", shows(Activity.BACKGROUND))
        .with("section", shows(Activity.SECTION))
        .with("spin", shows(Activity.SPIN))
        .with("sleep", shows(Activity.SLEEP))
        .withEach("hiMode", run.hiMode(), span -> span(span.start(), span.end()))
        .with("ticks", ticks())
        .with("story", story());
  }

  private boolean shows(Activity activity) {
    return run.slices().stream().anyMatch(slice -> slice.activity() == activity);
  }

  /** Only a lane of one task has marks and sleeps, which would bury the jobs of a shared one. */
  private Data lane(String name, List<Integer> indices) {
    Set<Integer> own = Set.copyOf(indices);
    List<Data> slices =
        run.slices().stream()
            .filter(slice -> isJob(slice) && own.contains(slice.index()))
            .filter(slice -> slice.activity() != Activity.SLEEP || own.size() == 1)
            .map(this::slice)
            .toList();
    List<Data> marks = new ArrayList<>();
    for (Event event : run.events()) {
      String kind =
          switch (event.kind()) {
            case RELEASE -> "release";
            case SKIP, DROP, CONTAIN -> "drop";
            case SWITCH -> "switch";
            default -> "";
          };
      if (!kind.isEmpty() && indices.equals(List.of(event.task()))) {
        marks.add(new Data().with("kind", kind).with("at", place(event.time())));
      }
    }
    return new Data().with("name", name).with("slices", slices).with("marks", marks);
  }

  private Data slice(Timeline.Slice slice) {
    String kind =
        switch (slice.activity()) {
          case JOB -> task(slice.index()).isHi() ? "hi" : "lo";
          case BACKGROUND -> "held";
          case SECTION -> "holds";
          case SPIN -> "spins";
          case SLEEP -> "sleeps";
          case BLOCKING, INTERRUPT, OVERHEAD, REPETITION -> "kernel";
        };
    return span(slice.start(), slice.end())
        .with("kind", kind)
        .withAny("resource", slice.resource());
  }

  private Data span(long start, long end) {
    return new Data().with("at", place(start)).with("width", place(end).subtract(place(start)));
  }

  private BigDecimal place(long time) {
    long length = Math.max(1, run.end() - run.start());
    long offset = Math.max(0, Math.min(time - run.start(), length));
    return Ratio.of(offset, length).toDecimal(4, RoundingMode.HALF_UP).movePointRight(2);
  }

  /** Returns round times, 1, 2 or 5 times a power of ten apart. */
  private List<Data> ticks() {
    long gap = 1;
    for (int i = 0; (run.end() - run.start()) / gap >= MOST_TICKS; i++) {
      gap = i % 3 == 1 ? gap / 2 * 5 : gap * 2;
    }
    List<Data> ticks = new ArrayList<>();
    for (long time = Times.roundUp(run.start(), gap); time <= run.end(); time += gap) {
      ticks.add(
          new Data().with("text", time == 0 ? "0" : Times.format(time)).with("at", place(time)));
    }
    return ticks;
  }

  private String story() {
    List<Event> switches = events(EventKind.SWITCH);
    String start =
        tasks.stream().anyMatch(t -> t.task().offset() > 0)
            ? "Each task first arrives at its offset. "
            : "All tasks arrive at 0. ";
    if (switches.isEmpty()) {
      boolean canSwitch = tasks.stream().anyMatch(t -> t.budget().lo() < t.budget().hi());
      String why =
          tasks.stream().anyMatch(t -> t.task().isHi() && !t.enforced().equals(t.budget()))
              ? "No job passes its LO budget, with its allowance for waiting, in the time shown."
              : "The mode switch lies outside the time shown.";
      return start + (canSwitch ? why : "None has two budgets, so this core never switches mode.");
    }
    Event first = switches.get(0);
    List<Event> returns = events(EventKind.RETURN);
    String end =
        returns.isEmpty()
            ? ", where it stays beyond the time shown"
            : "; it is back in LO mode at " + Times.format(returns.get(0).time());
    return start
        + "At %s, %s is past its LO budget and the core switches to HI mode%s."
            .formatted(Times.format(first.time()), task(first.task()).name(), end);
  }

  private List<Event> events(EventKind kind) {
    return run.events().stream().filter(event -> event.kind() == kind).toList();
  }

  private Task task(int index) {
    return tasks.get(index).task();
  }

  private static boolean isJob(Timeline.Slice slice) {
    return switch (slice.activity()) {
      case JOB, BACKGROUND, SECTION, SPIN, SLEEP -> true;
      case BLOCKING, INTERRUPT, OVERHEAD, REPETITION -> false;
    };
  }
}
