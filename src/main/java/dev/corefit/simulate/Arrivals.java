package dev.corefit.simulate;

import dev.corefit.simulate.Event.EventKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The clock side of a run: releases, deadlines and interrupts, within the scenario's bounds. One
 * timer a task serves for its release and its deadline in turn; one whose jobs queue has a second.
 */
final class Arrivals {
  /** Keeps the queue of late jobs small, however overloaded the core. */
  private static final long MOST_MISSES = 1000;

  /** Leaves room below NEVER for every released job's deadline. */
  private static final long LAST_RELEASE = Scenario.NEVER / 4;

  /** What one source waits for: an interrupt, or the release or the deadline of a job. */
  private static final class Timer {
    final int source;
    @Nullable Job job;
    long time;
    boolean isDeadline;

    /** For a task whose jobs queue, those whose deadlines are to come; oldest first. */
    final Queue<Job> pending = new ArrayDeque<>(0);

    /** That task's second timer, while it is set. */
    @Nullable Timer watch;

    Timer(int source) {
      this.source = source;
    }

    /** An instant's deadlines come before its arrivals, and each in the order of the sources. */
    int order(Timer that) {
      if (time != that.time) {
        return Long.compare(time, that.time);
      }
      return isDeadline == that.isDeadline ? source - that.source : isDeadline ? -1 : 1;
    }
  }

  private final CoreModel core;
  private final Scenario scenario;
  private final Scenario.Bounds bounds;
  private final EventCounter counter;
  private final List<Timer> timers = new ArrayList<>();
  private final Queue<Timer> queue = new PriorityQueue<>(Timer::order);
  private long stepsLeft;
  private boolean stopped;

  Arrivals(CoreModel core, Scenario scenario, EventCounter counter) {
    this.core = core;
    this.scenario = scenario;
    this.counter = counter;
    bounds = scenario.bounds();
    stepsLeft = bounds.steps();
    for (int source = 0; source < core.sources.length; source++) {
      timers.add(new Timer(source));
      awaitNext(timers.get(source), 0);
    }
  }

  long nextTime() {
    return queue.isEmpty() ? Scenario.NEVER : queue.element().time;
  }

  /** Returns whether an idle core has nothing more to wait for. */
  boolean isOver() {
    return stopped || nextTime() >= bounds.until();
  }

  void checkDeadlines(long now) {
    while (nextTime() == now && queue.element().isDeadline) {
      Timer timer = queue.remove();
      if (core.tasks[timer.source].queues()) {
        timers.get(timer.source).watch = null;
        watchOldest(timers.get(timer.source), now);
      } else {
        awaitNext(timer, now);
      }
    }
  }

  /** Reports a queue's late jobs, and sets a timer for its next deadline unless one is set. */
  private void watchOldest(Timer timer, long now) {
    for (Job job = timer.pending.peek(); job != null; job = timer.pending.peek()) {
      long deadline = job.arrival + core.tasks[job.task].deadline();
      if (job.ready && deadline > now) {
        if (timer.watch == null) {
          timer.watch = new Timer(timer.source);
          set(timer.watch, deadline, true);
        }
        return;
      }
      if (timer.pending.remove().ready) {
        counter.record(EventKind.MISS, now, job);
      }
    }
  }

  /** Sets a timer for its source's next arrival. A job that it leaves unfinished has missed. */
  private void awaitNext(Timer timer, long now) {
    if (timer.source >= core.tasks.length) {
      set(timer, Math.max(now, scenario.nextInterrupt(timer.source - core.tasks.length)), false);
      return;
    }
    Job previous = timer.job;
    Job next = scenario.nextJob(timer.source);
    if (next == null) {
      counter.hasNoMore(timer.source);
    }
    if (previous != null && previous.ready && !core.tasks[timer.source].queues()) {
      counter.record(EventKind.MISS, now, previous);
      if (next != null) {
        next.tie = previous.tie; // A task's jobs run in order.
      }
    }
    timer.job = next;
    set(timer, next == null ? Scenario.NEVER : Math.max(now, next.release), false);
  }

  private void set(Timer timer, long time, boolean isDeadline) {
    timer.time = time;
    timer.isDeadline = isDeadline;
    queue.add(timer);
  }

  void deliver(long now, CoreRun run) {
    while (nextTime() == now) {
      Timer timer = queue.remove();
      Job job = timer.job;
      if (!takeSteps(now, job == null ? 1 : 1 + job.steps.size())) {
        set(timer, Scenario.NEVER, false);
        counter.hasNoMore(Event.NO_TASK);
      } else if (job == null) {
        run.interrupt(timer.source - core.tasks.length);
        awaitNext(timer, now);
      } else {
        run.release(job);
        awaitDeadline(timer, job, now);
      }
    }
  }

  /** Hands out a task's job of time 0 ahead of all others; null for {@link Event#NO_TASK}. */
  @Nullable Job takeFirstJob(int task) {
    Job job = task == Event.NO_TASK ? null : timers.get(task).job;
    if (job != null) {
      queue.remove(timers.get(task));
      if (core.tasks[task].queues()) {
        job.ready = true; // Its release follows.
        awaitDeadline(timers.get(task), job, 0);
      } else {
        set(timers.get(task), Math.max(0, job.arrival + core.tasks[task].deadline()), true);
      }
    }
    return job;
  }

  private void awaitDeadline(Timer timer, Job job, long now) {
    long deadline = job.arrival + core.tasks[job.task].deadline();
    if (core.tasks[job.task].queues()) {
      timer.pending.add(job);
      watchOldest(timer, now);
      awaitNext(timer, now);
    } else if (deadline > now) {
      set(timer, deadline, true);
    } else {
      awaitNext(timer, now);
    }
  }

  /** Adds each timer to a {@link Repetition}'s state, a fast source's counted from now. */
  void describe(long now, long cycle, List<Object> state) {
    for (Timer timer : timers) {
      state.add(List.of(timer.time - (isFast(timer, cycle) ? now : 0), timer.isDeadline));
    }
  }

  /** Returns the first time at which a slow source or a bound of the run has an effect. */
  long nextSlowEvent(long now, long cycle) {
    LongStream ends = LongStream.of(bounds.until(), bounds.untilAfterMiss(), bounds.latest());
    LongStream slow = timers.stream().filter(t -> !isFast(t, cycle)).mapToLong(t -> t.time);
    return LongStream.concat(ends.filter(end -> end >= now - cycle), slow)
        .reduce(stopped ? now : LAST_RELEASE, Math::min);
  }

  /** Moves the fast sources and their jobs on by whole cycles. The ready jobs keep their order. */
  void postponeFastSources(long cycle, long time) {
    queue.clear();
    for (Timer timer : timers) {
      if (isFast(timer, cycle)) {
        long count = time / core.sources[timer.source].period();
        timer.time += time;
        scenario.leaveOut(timer.source, count);
        Job job = timer.job;
        if (job != null) {
          job.number += count;
          job.arrival += time;
          job.release += time;
          job.urgency += core.edf ? time : 0;
        }
      }
      queue.add(timer);
    }
  }

  private boolean isFast(Timer timer, long cycle) {
    return core.sources[timer.source].period() <= cycle && timer.time < Scenario.NEVER;
  }

  private boolean takeSteps(long now, long steps) {
    long misses = counter.allMisses;
    stopped |= now >= bounds.latest();
    stopped |= misses >= MOST_MISSES || (misses > 0 && now >= bounds.untilAfterMiss());
    stepsLeft -= now >= bounds.countFrom() ? steps : 0;
    if (!stopped && (now > LAST_RELEASE || stepsLeft < 0)) {
      stopped = true;
      counter.cutAt = now;
    }
    if (!stopped) {
      counter.steps += steps;
    }
    return !stopped;
  }
}
