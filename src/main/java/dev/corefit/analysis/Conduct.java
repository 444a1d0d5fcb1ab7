package dev.corefit.analysis;

import java.util.List;

/**
 * What a task's jobs do besides computing. The time that it costs them is in their budgets.
 *
 * @param sleeps how often a job suspends itself
 * @param sleep how long those sleeps can delay it in all
 * @param preemptibleFor how much of a job can be preempted by other tasks, or {@link #THROUGHOUT}
 * @param isExternal whether it can preempt even a section or a non-preemptive job
 */
public record Conduct(
    List<Lock> locks, int sleeps, long sleep, long preemptibleFor, boolean isExternal) {
  public static final long THROUGHOUT = Long.MAX_VALUE;
  public static final Conduct PLAIN = new Conduct(List.of(), 0, 0, THROUGHOUT, false);

  public boolean isPreemptive() {
    return preemptibleFor == THROUGHOUT;
  }

  /** Returns X, the largest {@link Lock#x}. */
  public long longestSection() {
    long longest = 0;
    for (Lock lock : locks) {
      longest = Math.max(longest, lock.x());
    }
    return longest;
  }
}
