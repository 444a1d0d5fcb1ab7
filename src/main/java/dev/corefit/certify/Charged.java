package dev.corefit.certify;

import dev.corefit.model.PlannedTask;
import java.util.List;

/**
 * A task of a plan, with all that the inequalities need of it.
 *
 * @param B the blocking that the task gives
 * @param P what a job has taken once it has begun
 */
record Charged(PlannedTask claim, Term term, List<Section> sections, long B, long P) {
  /** Its longest section on one resource, where x includes the spinning before it. */
  record Section(String resource, boolean isGlobal, long x) {}

  boolean isBackground() {
    return claim.task().isBackground();
  }

  /** Returns the longest that one of its jobs can keep a more urgent one from running. */
  long unbroken() {
    long longest = claim.task().preemptive() ? 0 : term.top();
    for (Section section : sections) {
      longest = Math.max(longest, section.x);
    }
    return longest;
  }
}
