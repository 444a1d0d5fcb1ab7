package dev.corefit.simulate;

import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.Timeline.Slice;
import dev.corefit.simulate.Timeline.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Keeps the part of a run around its first miss, or else around its first overrun. */
final class Recorder implements Listener {
  private final long focus;
  private final int capacity;
  private final Deque<Slice> slices = new ArrayDeque<>();
  private final Deque<Event> events = new ArrayDeque<>();
  private long lastCompletion = -1;
  private boolean startsInHiMode;
  private boolean partial;
  private boolean full;

  private Recorder(long focus, int capacity) {
    this.focus = focus;
    this.capacity = capacity;
  }

  /**
   * Runs a scenario twice: to find what matters in it, and to record that. Returns each core's
   * timeline, by its index.
   */
  static Map<Integer, Timeline> record(
      CoreGroup group, Function<CoreModel, Scenario> scenarios, int capacity) {
    List<Map<EventKind, Long>> firsts = firstTimes(group, scenarios);
    Map<CoreModel, Recorder> recorders = new HashMap<>();
    // A miss on one core may have its cause on another, so all show that time.
    long miss = earliest(firsts, EventKind.MISS);
    for (int i = 0; i < firsts.size(); i++) {
      long overrun = earliest(List.of(firsts.get(i)), EventKind.SWITCH, EventKind.CONTAIN);
      recorders.put(group.cores.get(i), new Recorder(miss < 0 ? overrun : miss, capacity));
    }
    boolean cut =
        GroupRun.run(group, scenarios, recorders::get).counters().stream()
            .anyMatch(counter -> counter.cutAt != Scenario.NEVER);
    Map<Integer, Timeline> timelines = new HashMap<>();
    recorders.forEach((core, recorder) -> timelines.put(core.index, recorder.finish(cut)));
    return timelines;
  }

  private static long earliest(List<Map<EventKind, Long>> firsts, EventKind... kinds) {
    return firsts.stream()
        .flatMapToLong(first -> Stream.of(kinds).filter(first::containsKey).mapToLong(first::get))
        .min()
        .orElse(-1);
  }

  /** Runs a scenario, and returns for each core when each kind of event first happened. */
  static List<Map<EventKind, Long>> firstTimes(
      CoreGroup group, Function<CoreModel, Scenario> scenarios) {
    List<Map<EventKind, Long>> firsts = new ArrayList<>();
    GroupRun.run(
        group,
        scenarios,
        core -> {
          Map<EventKind, Long> first = new EnumMap<>(EventKind.class);
          firsts.add(first);
          return event -> first.putIfAbsent(event.kind(), event.time());
        });
    return firsts;
  }

  @Override
  public void on(Event event) {
    EventKind kind = event.kind();
    if (kind == EventKind.COMPLETE) {
      lastCompletion = event.time();
    }
    boolean shownBySlices =
        kind == EventKind.DISPATCH || kind == EventKind.BACKGROUND || kind == EventKind.IDLE;
    boolean leadsUp = event.time() < focus || (event.time() == focus && kind == EventKind.COMPLETE);
    if (!shownBySlices && makeRoom(leadsUp)) {
      events.add(event);
    }
  }

  @Override
  public void spent(Slice slice) {
    Slice last = slices.peekLast();
    if (!full
        && last != null
        && last.end() == slice.start()
        && last.activity() == slice.activity()
        && last.index() == slice.index()
        && Objects.equals(last.resource(), slice.resource())
        && slice.start() != lastCompletion) {
      slices.removeLast();
      slices.add(
          new Slice(last.activity(), last.index(), last.resource(), last.start(), slice.end()));
    } else if (makeRoom(slice.start() < focus)) {
      slices.add(slice);
    }
  }

  /** Gives what leads up to the focus three quarters of the room, and forgets the oldest of it. */
  private boolean makeRoom(boolean leadsUp) {
    int size = slices.size() + events.size();
    if (leadsUp && size > capacity / 4 * 3) {
      forgetOldest();
    } else if (size >= capacity) {
      full = true;
    }
    return !full;
  }

  private void forgetOldest() {
    partial = true;
    if (events.isEmpty()
        || (!slices.isEmpty() && slices.getFirst().end() <= events.getFirst().time())) {
      slices.removeFirst();
      return;
    }
    EventKind kind = events.removeFirst().kind();
    startsInHiMode = kind == EventKind.SWITCH || (startsInHiMode && kind != EventKind.RETURN);
  }

  private Timeline finish(boolean cut) {
    LongSummaryStatistics times = events.stream().mapToLong(Event::time).summaryStatistics();
    slices.forEach(slice -> LongStream.of(slice.start(), slice.end()).forEach(times));
    long end = Math.max(0, times.getMax());
    long start = Math.min(times.getMin(), end);
    return new Timeline(
        start,
        end,
        List.copyOf(slices),
        List.copyOf(events),
        hiMode(start, end),
        partial || full || cut);
  }

  private List<Span> hiMode(long start, long end) {
    List<Span> spans = new ArrayList<>();
    long since = startsInHiMode ? start : -1;
    for (Event event : events) {
      if (event.kind() == EventKind.SWITCH) {
        since = event.time();
      } else if (event.kind() == EventKind.RETURN) {
        spans.add(new Span(since, event.time()));
        since = -1;
      }
    }
    if (since >= 0) {
      spans.add(new Span(since, end));
    }
    return List.copyOf(spans);
  }
}
