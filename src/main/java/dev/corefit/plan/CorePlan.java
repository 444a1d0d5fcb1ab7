package dev.corefit.plan;

import dev.corefit.math.Ratio;
import dev.corefit.model.PlannedTask;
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
}
