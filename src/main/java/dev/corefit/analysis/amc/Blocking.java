package dev.corefit.analysis.amc;

import dev.corefit.analysis.Analysis.Blocker;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Lock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The derived blocking at one priority: the longest non-preemptive job below it, or the longest
 * section below it or of any LO task, on a resource that is global or used at or above it. It
 * depends only on which tasks are below, so it is the same for every task that could go there.
 */
final class Blocking {
  /** The longest blocker of some kind, in LO mode and across a switch. */
  private static final class Longest {
    Blocker lo = Blocker.NONE;
    Blocker hi = Blocker.NONE;
    boolean isGlobal;
    int usersAbove;
  }

  /** In LO mode, where no job runs past its lo; and across a switch. */
  Blocker lo = Blocker.NONE;

  Blocker hi = Blocker.NONE;

  private final List<Demand> tasks;
  private final Longest jobs = new Longest();
  private final Map<String, Longest> sections = new LinkedHashMap<>();

  /** Starts with no task below. */
  Blocking(CoreProblem problem) {
    this.tasks = problem.background().isEmpty() ? problem.tasks() : problem.all();
    for (int i = 0; i < tasks.size(); i++) {
      if (!tasks.get(i).conduct().locks().isEmpty()) {
        // A dropped job ranks below every task, as a background task does.
        count(i, tasks.get(i).isBackground() ? 0 : 1, !tasks.get(i).isHi());
      }
    }
    update();
  }

  void moveBelow(int task) {
    Demand below = tasks.get(task);
    if (!below.conduct().isPreemptive()) {
      offer(jobs, task, below.hi(), null);
    } else if (below.conduct().locks().isEmpty()) {
      return;
    }
    count(task, -1, true);
    update();
  }

  private void count(int task, int moreAbove, boolean blocks) {
    for (Lock lock : tasks.get(task).conduct().locks()) {
      Longest resource = sections.computeIfAbsent(lock.resource(), name -> new Longest());
      resource.isGlobal = lock.isGlobal();
      resource.usersAbove += moreAbove;
      if (blocks) {
        offer(resource, task, lock.x(), lock.resource());
      }
    }
  }

  private void offer(Longest kind, int task, long x, @Nullable String resource) {
    Demand by = tasks.get(task);
    kind.lo =
        kind.lo.max(new Blocker(by.isBackground() ? x : Math.min(x, by.lo()), task, resource));
    kind.hi =
        kind.hi.max(new Blocker(by.isBackground() ? x : Math.min(x, by.hi()), task, resource));
  }

  private void update() {
    lo = jobs.lo;
    hi = jobs.hi;
    for (Longest resource : sections.values()) {
      if (resource.isGlobal || resource.usersAbove > 0) {
        lo = lo.max(resource.lo);
        hi = hi.max(resource.hi);
      }
    }
  }
}
