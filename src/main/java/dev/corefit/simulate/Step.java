package dev.corefit.simulate;

import dev.corefit.simulate.CoreModel.Use;
import org.jspecify.annotations.Nullable;

/**
 * A section or a sleep of one job. It begins on its cue once the job has executed for {@code from},
 * and at the latest when it has executed for {@code by}.
 *
 * @param use null for a sleep
 */
record Step(@Nullable Use use, long length, Cue cue, long from, long by) {
  /** The moments at which a step does most harm. */
  enum Cue {
    NONE,
    /** As soon as the job may take a resource. */
    AT_ONCE,
    /** Just before its core's next release, interrupt or end of a sleep. */
    ARRIVAL,
    /** Just before the monitor catches the job past its LO budget. */
    BUDGET,
    /** Just before another core asks for the same resource. */
    RIVAL
  }

  /** Returns this step, to begin after so much execution. */
  Step at(long executed) {
    return new Step(use, length, Cue.NONE, executed, executed);
  }

  /** Returns this step, to begin on a cue or else as late as it can. */
  Step on(Cue other, long earliest) {
    return new Step(use, length, other, earliest, Scenario.NEVER);
  }

  Step lasting(long other) {
    return new Step(use, other, cue, from, by);
  }

  boolean isOn(String resource) {
    return use != null && use.resource().equals(resource);
  }
}
