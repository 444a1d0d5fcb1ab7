package dev.corefit.analysis;

import dev.corefit.math.FixedUtilisation;
import dev.corefit.model.Mode;

/**
 * A task as one core's test sees it.
 *
 * @param lo the most that a job takes while the core is in LO mode, overheads included; 0 for a
 *     background task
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
    Conduct conduct,
    Kept kept) {
  /** The level of a task whose priority the test may choose. */
  public static final int FREE = Integer.MIN_VALUE;

  /**
   * What a LO task keeps in HI mode.
   *
   * @param every one release in so many; 0 for a task that is dropped, and for a HI task
   * @param saving how much less than lo such a job takes
   */
  public record Kept(int every, long saving) {
    public static final Kept NOTHING = new Kept(0, 0);
  }

  public boolean isBackground() {
    return lo == 0;
  }

  /** Returns whether its deadlines must be met across a mode switch. */
  public boolean isKept() {
    return isHi || kept.every > 0;
  }

  /** Returns whether a job that meets its deadline leaves no work behind for the next. */
  public boolean isSimple() {
    return deadline <= period && conduct.isPreemptive();
  }

  /** Returns the most that a job released in this mode takes: nothing, if it is dropped there. */
  public long budget(Mode mode) {
    return mode == Mode.LO ? lo : isKept() ? hi - kept.saving : 0;
  }

  /** Returns the least time between two arrivals that make a job in this mode. */
  public long period(Mode mode) {
    return mode == Mode.HI && kept.every > 0 ? kept.every * period : period;
  }

  /** Returns a lower bound on its utilisation in a mode, as a {@link FixedUtilisation}. */
  public long share(Mode mode) {
    return FixedUtilisation.of(budget(mode), period(mode));
  }

  /** Returns the time that a job has from its latest release to its deadline. */
  public long window() {
    return deadline - jitter;
  }

  /** Returns whether no test can tell the two apart. A new field takes part by itself. */
  public boolean differsOnlyInName(Demand that) {
    return that.equals(copy(that.name, 0, conduct));
  }

  /** Returns a copy that takes so much more in each mode, for the reason that the conduct gives. */
  Demand plus(long more, Conduct other) {
    return copy(name, isBackground() ? 0 : more, other);
  }

  private Demand copy(String name, long more, Conduct conduct) {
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
        conduct,
        kept);
  }
}
