package dev.corefit.model;

/** What releases a task's jobs. */
public enum Release {
  /** The clock, once a period. */
  PERIODIC,
  /** An event, at most once a period. */
  SPORADIC,
  /** Nothing: it runs whenever no job is ready, and has no period, budget or deadline. */
  BACKGROUND
}
