package dev.corefit.simulate;

import dev.corefit.simulate.Event.EventKind;
import org.jspecify.annotations.Nullable;

/** Counts what happens in one run of one core, and passes it on to a listener. */
final class EventCounter {
  private final int core;
  private final ChainWatch[] chains;
  private final @Nullable Listener listener;

  final long[] jobs;
  final long[] misses;
  final long[] maxResponse;

  final @Nullable Event[] firstMiss;

  long switches;
  long dropped;
  long contained;
  long allMisses;

  /** The releases, sections, sleeps and interrupts that were run. */
  long steps;

  /** When the step limit stopped the releases, if it did. */
  long cutAt = Scenario.NEVER;

  EventCounter(CoreModel core, ChainWatch[] chains, @Nullable Listener listener) {
    int tasks = core.tasks.length;
    this.core = core.index;
    this.chains = chains;
    this.listener = listener;
    jobs = new long[tasks];
    misses = new long[tasks];
    maxResponse = new long[tasks];
    firstMiss = new Event[tasks];
  }

  void record(EventKind kind, long time, Job job) {
    int task = job.task;
    switch (kind) {
      case RELEASE -> jobs[task]++;
      case SKIP -> {
        jobs[task]++;
        dropped++;
      }
      case COMPLETE -> maxResponse[task] = Math.max(maxResponse[task], time - job.arrival);
      case SWITCH -> switches++;
      case DROP -> dropped++;
      case CONTAIN -> contained++;
      case MISS -> {
        allMisses++;
        if (misses[task]++ == 0) {
          firstMiss[task] = new Event(kind, time, task, job.number, job.arrival);
        }
      }
      default -> {}
    }
    for (ChainWatch chain : chains) {
      chain.on(kind, core, task, time);
    }
    if (listener != null) {
      listener.on(new Event(kind, time, task, job.number, job.arrival));
    }
  }

  void record(EventKind kind, long time) {
    if (listener != null) {
      listener.on(new Event(kind, time, Event.NO_TASK, 0, 0));
    }
  }

  /** Notes that a job runs. */
  void runs(Job job, long time) {
    if (!job.hasBegun) {
      job.hasBegun = true;
      for (ChainWatch chain : chains) {
        chain.begin(core, job.task, time);
      }
    }
  }

  /** Notes that a task, or with {@link Event#NO_TASK} the whole core, has no more releases. */
  void hasNoMore(int task) {
    for (ChainWatch chain : chains) {
      chain.end(core, task);
    }
  }

  void spent(Activity activity, int index, @Nullable String resource, long start, long end) {
    if (listener != null) {
      listener.spent(new Timeline.Slice(activity, index, resource, start, end));
    }
  }
}
