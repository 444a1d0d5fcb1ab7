package dev.corefit.certify;

import java.util.List;

/** Tells the certifier where to evaluate the inequalities. A wrong one can only make it refuse. */
public sealed interface Witness {
  /**
   * For AMC: lengths of time, from release, that hold all the work which can delay the task.
   *
   * @param spans empty for a task that is dropped; else they cover the switch instants, earliest
   *     first
   */
  record Windows(long wLo, List<Span> spans) implements Witness {}

  /**
   * For a task under AMC whose job can delay its next one, with an entry for each job of its busy
   * period.
   *
   * @param begun by when the job can no longer be preempted
   * @param done by when it, and all more urgent work that it has held up, has ended
   */
  record Jobs(List<Windows> begun, List<Windows> done) implements Witness {}

  /** The window w serves every switch instant from {@code first} to {@code last}. */
  record Span(long first, long last, long w) {}

  /** For EDF: the conditions that the task's core meets. Each is a proof on its own. */
  enum Conditions implements Witness {
    DENSITY,
    PLAIN_EDF,
    EY,
    ECDF
  }
}
