package dev.corefit.whatif.remedy;

import dev.corefit.diagnostic.Named;
import dev.corefit.diagnostic.Position;
import dev.corefit.model.Task;
import dev.corefit.resolve.SystemDraft;
import org.jspecify.annotations.Nullable;

/**
 * One change that makes a failed run pass. It has been run.
 *
 * @param task the task to change, as it is now, where the change concerns one
 * @param position what to edit; {@link Position#NONE} where a flag does it
 * @param text an instruction for the user, with the values and the place, and no full stop
 * @param changed the draft with the change made
 */
public record Remedy(
    Category kind, @Nullable Task task, Position position, String text, SystemDraft changed) {

  /** What a remedy changes, in the order that reports list them. */
  public enum Category implements Named {
    RESOLUTION,
    INTERRUPT,
    BUDGET,
    DEGRADED,
    PERIOD,
    DEADLINE,
    SECTION,
    SUSPENSION,
    PREEMPTIVE,
    LIMIT,
    ALLOWANCE,
    STRATEGY,
    ADMISSION,
    TICK,
    JOIN,
    CONSTRAINT,
    CORES
  }

  Remedy(Category kind, Position position, String text, SystemDraft changed) {
    this(kind, null, position, text, changed);
  }

  Remedy updatingLock() {
    return new Remedy(
        kind, task, position, text + ", and run generate with --update-lock", changed);
  }
}
