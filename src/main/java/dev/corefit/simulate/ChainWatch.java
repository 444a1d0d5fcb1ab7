package dev.corefit.simulate;

import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.Simulation.Seen;
import java.util.Arrays;
import java.util.List;

/**
 * Follows samples through one chain in one run. Each task has a buffer, which holds the time at
 * which the first task read the sample behind its latest output.
 */
final class ChainWatch {
  /** A chain's task, by its core's index and its own there. */
  record Link(int core, int task) {}

  /** A chain with all its tasks placed, and its place among the system's. */
  record Route(int index, List<Link> links) {}

  private static final long EMPTY = -1;

  final Route route;

  /** Over stretches in which the chain's cores were in LO mode, and it lost no job. */
  Seen inLoMode = Seen.NOTHING;

  /** Over stretches in which its jobs kept their budgets. */
  Seen inAnyMode = Seen.NOTHING;

  /** For each link: its buffer, and what its current job has read. */
  private final long[] written;

  private final long[] read;

  // For each link, since when each has held; NEVER while it does not.
  private final long[] coreIsCalm;
  private final long[] noJobIsLost;
  private final long[] noJobOverruns;

  private boolean isOver;

  ChainWatch(Route route) {
    this.route = route;
    int links = route.links().size();
    written = new long[links];
    Arrays.fill(written, EMPTY);
    read = written.clone();
    coreIsCalm = new long[links];
    noJobIsLost = new long[links];
    noJobOverruns = new long[links];
  }

  private boolean isAt(int link, int core, int task) {
    Link own = route.links().get(link);
    return own.core() == core && (task == Event.NO_TASK || own.task() == task);
  }

  /** A job runs for the first time. A task's jobs run in order, so one has read at a time. */
  void begin(int core, int task, long now) {
    for (int i = 0; i < read.length; i++) {
      if (isAt(i, core, task)) {
        read[i] = i == 0 ? now : written[i - 1];
      }
    }
  }

  void on(EventKind kind, int core, int task, long now) {
    for (int i = 0; i < read.length; i++) {
      if (isAt(i, core, kind == EventKind.SWITCH ? Event.NO_TASK : task)) {
        switch (kind) {
          case SWITCH -> coreIsCalm[i] = Scenario.NEVER;
          case SKIP, DROP -> noJobIsLost[i] = Scenario.NEVER;
          case CONTAIN -> {
            noJobIsLost[i] = Scenario.NEVER;
            noJobOverruns[i] = Scenario.NEVER;
          }
          case RELEASE -> {
            noJobIsLost[i] = Math.min(noJobIsLost[i], now);
            noJobOverruns[i] = Math.min(noJobOverruns[i], now);
          }
          case COMPLETE -> write(i, now);
          default -> {}
        }
      }
    }
  }

  /** The core is in LO mode, and has no job left over from HI mode. */
  void calm(int core, long now) {
    for (int i = 0; i < read.length; i++) {
      coreIsCalm[i] = isAt(i, core, Event.NO_TASK) ? Math.min(coreIsCalm[i], now) : coreIsCalm[i];
    }
  }

  /** The run has no more jobs for a task, so later outputs would only be stale for that reason. */
  void end(int core, int task) {
    for (int i = 0; i < read.length; i++) {
      isOver |= isAt(i, core, task);
    }
  }

  /** An event just after the previous output's sample is first reflected by a newer one. */
  private void write(int link, long now) {
    long previous = written[link];
    long sample = read[link];
    written[link] = sample;
    if (link == written.length - 1 && !isOver) {
      long missed = sample > previous ? previous : EMPTY;
      inAnyMode = inAnyMode.max(since(latest(noJobOverruns), missed, sample, now));
      long undisturbed = Math.max(latest(coreIsCalm), latest(noJobIsLost));
      inLoMode = inLoMode.max(since(undisturbed, missed, sample, now));
    }
  }

  private static Seen since(long start, long missed, long sample, long now) {
    return new Seen(missed < start ? 0 : now - missed, sample < start ? 0 : now - sample);
  }

  private static long latest(long[] times) {
    long latest = 0;
    for (long time : times) {
      latest = Math.max(latest, time);
    }
    return latest;
  }
}
