package dev.corefit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chain's latencies under a plan.
 *
 * @param inLoMode while its cores stay in LO mode, and none of its jobs is dropped
 * @param inAnyMode null if HI mode drops one of its tasks, as switches can recur for ever
 */
public record ChainBounds(Chain chain, Latencies inLoMode, @Nullable Latencies inAnyMode) {
  /**
   * One task's part.
   *
   * @param core its core's index
   * @param gap the longest time between two arrivals that make a job
   * @param delay from a job's arrival until the next task is sure to see its output; for the last
   *     task, until it ends
   */
  public record Link(Task task, int core, long gap, long delay) {}

  /** The links in the chain's order, and what they add up to. */
  public record Latencies(List<Link> links) {
    public long reaction() {
      long sum = 0;
      for (Link link : links) {
        sum += link.gap + link.delay;
      }
      return sum;
    }

    public long age() {
      return reaction() - links.get(links.size() - 1).gap;
    }
  }

  /** Returns the latencies that the limits apply to. */
  public Latencies limited() {
    return inAnyMode == null ? inLoMode : inAnyMode;
  }
}
