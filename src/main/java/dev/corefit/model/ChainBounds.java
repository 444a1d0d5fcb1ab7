package dev.corefit.model;

import dev.corefit.model.Chain.Measure;
import java.util.List;
import java.util.stream.Stream;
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
      return of(Measure.REACTION);
    }

    public long age() {
      return of(Measure.AGE);
    }

    public long of(Measure measure) {
      long sum = 0;
      for (int i = 0; i < links.size(); i++) {
        sum += cost(i, measure);
      }
      return sum;
    }

    /** Returns a link's part of a measure. The last one's gap adds nothing to the age. */
    public long cost(int link, Measure measure) {
      boolean hasGap = measure == Measure.REACTION || link + 1 < links.size();
      return links.get(link).delay + (hasGap ? links.get(link).gap : 0);
    }

    /** Returns the index of the first link that costs most. */
    public int dearest(Measure measure) {
      int dearest = 0;
      for (int i = 1; i < links.size(); i++) {
        dearest = cost(i, measure) > cost(dearest, measure) ? i : dearest;
      }
      return dearest;
    }
  }

  /** Returns the latencies that the limits apply to. */
  public Latencies limited() {
    return inAnyMode == null ? inLoMode : inAnyMode;
  }

  /** Returns the measures that pass their limits. */
  public List<Measure> broken() {
    return Stream.of(Measure.values())
        .filter(measure -> limited().of(measure) > chain.limit(measure).orElse(Long.MAX_VALUE))
        .toList();
  }
}
