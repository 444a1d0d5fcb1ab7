package dev.corefit.partition;

import dev.corefit.analysis.Decision;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import java.util.List;
import java.util.Map;

/**
 * Tasks on cores.
 *
 * @param strategy the one that made it
 * @param cores by task name. Unless the outcome is FOUND, it is the first strategy's attempt,
 *     without the tasks that found no core.
 * @param priorities those that were chosen for the sake of chains; the test chooses the others
 * @param stuck the first of those, with the tasks that must share its core
 */
public record Placement(
    Outcome outcome,
    String strategy,
    Map<String, Core> cores,
    Map<String, Integer> priorities,
    List<Task> stuck) {
  /** What is known about placing the whole system. */
  public enum Outcome {
    FOUND,
    /** No placement passes the test. */
    NONE,
    /** The strategy found none. */
    NOT_FOUND,
    /** The system's effort was used up. */
    OUT_OF_EFFORT,
    /** The test of one core reached its own limit, which no effort changes. */
    CORE_LIMIT
  }

  public Decision decision() {
    return switch (outcome) {
      case FOUND -> Decision.PASS;
      case NONE, NOT_FOUND -> Decision.FAIL;
      case OUT_OF_EFFORT, CORE_LIMIT -> Decision.UNKNOWN;
    };
  }
}
