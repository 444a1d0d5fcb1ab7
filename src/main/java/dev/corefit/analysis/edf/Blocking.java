package dev.corefit.analysis.edf;

import dev.corefit.analysis.Analysis.Blocker;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Lock;
import java.util.ArrayList;
import java.util.List;

/**
 * The section that can be under way as a window starts, for a job that is dropped or is due after
 * the window. No section is preempted, so there is at most one, whatever its resource.
 */
final class Blocking {
  /** A task's longest section; {@code i} is where the task stands in the arrays of its set. */
  private record Holder(int i, boolean isHi, Blocker section) {}

  private static final int IN_BACKGROUND = -1;

  /** β: the longest section of all. */
  final Blocker longest;

  private final List<Holder> holders = new ArrayList<>(0);

  Blocking(CoreProblem problem, int[] indexOf) {
    Blocker ofAll = Blocker.NONE;
    for (int given = 0; given < indexOf.length + problem.background().size(); given++) {
      Demand task = problem.task(given);
      Blocker own = Blocker.NONE;
      for (Lock lock : task.conduct().locks()) {
        own = own.max(new Blocker(lock.x(), given, lock.resource()));
      }
      if (own.length() > 0) {
        holders.add(
            new Holder(task.isBackground() ? IN_BACKGROUND : indexOf[given], task.isHi(), own));
        ofAll = ofAll.max(own);
      }
    }
    longest = ofAll;
  }

  /** Returns how many tasks have sections. */
  int size() {
    return holders.size();
  }

  /**
   * Returns b(l): the longest section, capped by its task's budget, of the LO tasks and the tasks
   * with no job due within l. A task stops blocking only as its budget joins the demand, so the sum
   * of the two never falls as l grows or as a deadline shrinks.
   */
  Blocker within(long l, long[] due, long[] budget) {
    Blocker worst = Blocker.NONE;
    for (int k = 0; k < holders.size(); k++) {
      Holder j = holders.get(k);
      long x =
          j.i == IN_BACKGROUND ? j.section.length() : Math.min(j.section.length(), budget[j.i]);
      if (x > worst.length() && (!j.isHi || due[j.i] > l)) {
        worst = new Blocker(x, j.section.task(), j.section.resource());
      }
    }
    return worst;
  }
}
