package dev.corefit.simulate;

import org.jspecify.annotations.Nullable;

/** Makes every choice that the plan leaves open, for one run of one core. */
interface Scenario {
  /** A time that no run reaches. */
  long NEVER = 1L << 61;

  /** Returns the task's next job, which arrives at least a period after the last, if it has one. */
  @Nullable Job nextJob(int task);

  /** Returns when the handler next fires, or {@link #NEVER}. */
  long nextInterrupt(int handler);

  /**
   * Returns how much longer the running work keeps a job that has just become ready, and every less
   * urgent job, from preempting it.
   *
   * @param holder the running task, or {@link Event#NO_TASK} for work below every task
   */
  long blocking(Job job, int holder);

  /** Returns the next section of a background task that has some. It must wait for a cue. */
  Step nextSection(Job job);

  /** Returns whether a dropped job that has started finishes in the background. */
  boolean holdsDroppedJobs();

  /**
   * Returns whether a job may enter a section, or begin without preemption, while a more urgent one
   * sleeps. corefit's run time makes it wait, but a user's own enforcement need not. Even so it
   * waits for a sleeper that will overrun.
   */
  boolean entersOutOfTurn();

  /**
   * Returns the task whose first job is running as the run starts, and has just begun its first
   * section or turned non-preemptive; or {@link Event#NO_TASK}.
   */
  default int opener() {
    return Event.NO_TASK;
  }

  /** Returns whether this core's opener queues behind those of all other cores. */
  default boolean hasVictim() {
    return false;
  }

  Bounds bounds();

  /** Returns the cycle in which to look for a {@link Repetition}, or {@link #NEVER}. */
  default long cycle() {
    return NEVER;
  }

  /** Returns the release of the first job, from this time on, that is unlike its task's others. */
  default long regularUntil(long from) {
    return from;
  }

  /** Leaves out so many of the next jobs of a task, or interrupts of a handler after the tasks. */
  default void leaveOut(int source, long count) {
    throw new UnsupportedOperationException("this scenario does not repeat");
  }

  /**
   * When a run stops releasing jobs. It always goes on until those released have ended.
   *
   * @param until the run ends when the core is idle at this time or later
   * @param untilAfterMiss a run with a miss releases nothing from this time on
   * @param latest no run releases anything from this time on
   * @param steps the most releases, sections, sleeps and interrupts from {@code countFrom} on
   */
  record Bounds(long until, long untilAfterMiss, long latest, long countFrom, long steps) {}
}
