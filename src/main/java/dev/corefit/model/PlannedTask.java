package dev.corefit.model;

import java.util.OptionalLong;

/**
 * What a plan emits and reports for one task.
 *
 * @param budget the task's own on its core, without overheads
 * @param rank 0 for its core's most urgent priority, 1 for the next, and so on
 * @param priority in the RTOS's own numbers
 * @param responseLo the response time from arrival; from AMC only, where it meets the deadline
 * @param responseHi the same across a mode switch, for a task that is kept there
 */
public record PlannedTask(
    Task task,
    Budget budget,
    long virtualDeadline,
    int rank,
    int priority,
    OptionalLong responseLo,
    OptionalLong responseHi,
    Waiting waiting) {
  /** Returns the budgets that the monitor is given: a job is charged as it spins or sleeps, too. */
  public Budget enforced() {
    long more = waiting.spin() + waiting.sleep();
    return more == 0 ? budget : new Budget(budget.lo() + more, budget.hi() + more);
  }

  /** Returns the blocking that the task gives and that which is derived, together. */
  public long blocking() {
    return task.blocking() + waiting.blocking();
  }
}
