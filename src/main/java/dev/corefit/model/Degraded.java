package dev.corefit.model;

import dev.corefit.model.platform.CoreKind;
import java.util.Map;

/**
 * What a LO task keeps in HI mode.
 *
 * @param every one release in so many is kept
 * @param budgets of a job released in HI mode, by kind of core; empty where it keeps its own
 */
public record Degraded(int every, Map<CoreKind, Long> budgets) {
  public Degraded {
    if (every < 1) {
      throw new IllegalArgumentException("every " + every);
    }
    budgets = Map.copyOf(budgets);
  }
}
