package dev.corefit.simulate;

/** What a core spends time on. */
public enum Activity {
  /** A task's job, or a background task. */
  JOB,
  /** A dropped job that finishes while no other is ready. */
  BACKGROUND,
  /** A job, dropped or not, that holds a resource. */
  SECTION,
  /** A job that waits for a resource which another core holds. */
  SPIN,
  /** A job that has suspended itself. The core does other things meanwhile. */
  SLEEP,
  /** Less urgent work from outside the plan that holds up a task. */
  BLOCKING,
  /** An interrupt or the tick. */
  INTERRUPT,
  /** A context switch or a call of the monitor. */
  OVERHEAD,
  /** More of the same, which the run passed over. */
  REPETITION
}
