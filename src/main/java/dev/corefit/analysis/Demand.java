package dev.corefit.analysis;

import dev.corefit.math.FixedUtilisation;
import dev.corefit.model.Mode;

/**
 * A task as one core's test sees it.
 *
 * @param lo the most that a job takes while the core is in LO mode, overheads included
 * @param hi the most that a job takes at all; equal to {@code lo} for a LO task
 * @param releaseCost time taken above every task at each release, in both modes
 * @param level its given priority, with larger more urgent, or {@link #FREE}
 */
public record Demand(
    String name,
    boolean isHi,
    long period,
    long deadline,
    long lo,
    long hi,
    long jitter,
    long blocking,
    long releaseCost,
    int level,
    Conduct conduct) {
  /** The level of a task whose priority the test may choose. */
  public static final int FREE = Integer.MIN_VALUE;

  /** Returns the most that a job released in this mode takes: nothing, if it is dropped there. */
  public long budget(Mode mode) {
    return mode == Mode.LO ? lo : isHi ? hi : 0;
  }

  /** Returns a lower bound on its utilisation in a mode, as a {@link FixedUtilisation}. */
  public long share(Mode mode) {
    return FixedUtilisation.of(budget(mode), period);
  }

  /** Returns the time that a job has from its latest release to its deadline. */
  public long window() {
    return deadline - jitter;
  }

  /** Returns whether no test can tell the two apart. A new field takes part by itself. */
  public boolean differsOnlyInName(Demand that) {
    return that.equals(
        new Demand(
            that.name,
            isHi,
            period,
            deadline,
            lo,
            hi,
            jitter,
            blocking,
            releaseCost,
            level,
            conduct));
  }

  /** Returns a copy that takes so much more in each mode, for the reason that the conduct gives. */
  Demand plus(long more, Conduct other) {
    return new Demand(
        name,
        isHi,
        period,
        deadline,
        lo + more,
        hi + more,
        jitter,
        blocking,
        releaseCost,
        level,
        other);
  }
}
