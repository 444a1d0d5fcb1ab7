package dev.corefit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How long a job can wait under a plan, as derived from the other tasks.
 *
 * @param blocking for less urgent or dropped jobs, each time that it becomes ready; the task's own
 *     {@code blocking} comes on top
 * @param blocker the task that blocks it longest, by name
 * @param resource the one that the blocker then holds; null if it is a non-preemptive job
 * @param spins for each of the task's {@code uses}, what one job spins on it in all
 * @param sleep its suspension, with the switches and the blocking that each sleep brings
 */
public record Waiting(
    long blocking,
    @Nullable String blocker,
    @Nullable String resource,
    List<Long> spins,
    long sleep) {
  public static final Waiting NONE = new Waiting(0, null, null, List.of(), 0);

  /** Returns what one job spins in all. */
  public long spin() {
    long sum = 0;
    for (long spin : spins) {
      sum += spin;
    }
    return sum;
  }
}
