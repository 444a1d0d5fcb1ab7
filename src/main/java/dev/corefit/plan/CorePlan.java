package dev.corefit.plan;

import dev.corefit.math.Ratio;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import java.util.List;
import java.util.stream.Stream;

/**
 * One core's part of a plan.
 *
 * @param tasks most urgent first: by rank, then by virtual deadline, then in input order
 * @param background in input order; of each, only the task and its spins mean anything
 * @param loadLo of all tasks in LO mode, with overheads and interrupts
 * @param loadHi of what HI mode keeps, with overheads and interrupts
 */
public record CorePlan(
    Core core, List<PlannedTask> tasks, List<PlannedTask> background, Ratio loadLo, Ratio loadHi) {
  /** Returns the tasks, and then the background tasks. */
  public List<PlannedTask> all() {
    return background.isEmpty()
        ? tasks
        : Stream.concat(tasks.stream(), background.stream()).toList();
  }

  /**
   * Returns how long the core stays in HI mode after an overrun, for its external tasks' sake. The
   * bounds of LO mode hold again once those that a HI job can delay have all been idle together.
   * Each is idle within its response time of the instant at which those above it were.
   */
  public long linger() {
    int firstOwn = Integer.MAX_VALUE;
    int firstDelayed = Integer.MAX_VALUE;
    boolean hasLo = false;
    for (PlannedTask planned : tasks) {
      Task task = planned.task();
      hasLo |= !task.isHi();
      firstOwn = task.external() ? firstOwn : Math.min(firstOwn, planned.rank());
      if (task.isHi() && !task.external()) {
        // With a ceiling it can hold up any task that is not above all of corefit's own.
        boolean canRise = !task.preemptive() || !task.uses().isEmpty();
        firstDelayed = Math.min(firstDelayed, canRise ? firstOwn : planned.rank());
      }
    }
    long sum = 0;
    for (PlannedTask planned : tasks) {
      if (hasLo && planned.task().external() && planned.rank() >= firstDelayed) {
        long deadline = planned.task().deadline();
        sum += Math.max(planned.responseLo().orElse(deadline), planned.responseHi().orElse(0));
      }
    }
    return sum;
  }
}
