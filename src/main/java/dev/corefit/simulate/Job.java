package dev.corefit.simulate;

import dev.corefit.simulate.CoreModel.Use;
import dev.corefit.simulate.Event.EventKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job in a run. A scenario says what it asks for, and the run keeps its progress. */
final class Job implements Comparable<Job> {
  static final long NO_CEILING = Long.MAX_VALUE;

  final int task;
  long number;
  long arrival;
  long release;

  /** The execution time that it needs. */
  long demand;

  /** What that grows to once it meets HI mode. */
  long demandInHiMode;

  /** How much less it needs if it is a kept LO job, and is released in HI mode. */
  long savesIfDegraded;

  /** How far past its LO budget it runs before the monitor acts. */
  long noticeDelay;

  /** Among equally urgent jobs the smaller runs first, and then the task listed first. */
  long tie;

  /** Its sections and sleeps, in order. They fit into its demand. */
  List<Step> steps = List.of();

  /** Its rank or its absolute deadline: the smaller runs first. */
  long urgency;

  long executed;

  /** What the monitor counts: the time in which it was picked, computing, spinning or asleep. */
  long charged;

  /** Whether it has been released, and has neither ended nor been given up. It may be asleep. */
  boolean ready;

  /** Whether it is a kept LO job that was released in HI mode. */
  boolean isDegraded;

  boolean wasLoaded;
  boolean hasBegun;
  boolean isHeld;
  int stepsBegun;

  /** The section that it is in or spins for, until it has executed for {@link #sectionEnd}. */
  @Nullable Use section;

  long sectionEnd;

  /** Only a job with a smaller urgency than this can preempt it. */
  long ceiling = NO_CEILING;

  /** DROP or CONTAIN, if that waits for its give. */
  @Nullable EventKind doom;

  /** The jobs that are queued behind it, once it is given up. */
  List<Job> behind = List.of();

  /** 0 while it is awake. */
  long wakesAt;

  /** Whether it has gone to sleep, and has not run since. */
  boolean isAway;

  /** Whether it has gone to sleep, and the core has not switched back to it since. */
  boolean owesWaking;

  /** Whether it got its ceiling while a more urgent job slept. */
  boolean isOutOfTurn;

  /** Whether it is held, and has been given the priority of the background. */
  boolean lowered;

  Job(int task, long number, long arrival, long release) {
    this.task = task;
    this.number = number;
    this.arrival = arrival;
    this.release = release;
  }

  void degrade() {
    isDegraded = true;
    if (savesIfDegraded > 0) {
      demand = Math.max(1, demand - savesIfDegraded);
      steps = Steps.fit(steps, demand);
    }
  }

  boolean isRaised() {
    return ceiling != NO_CEILING;
  }

  boolean sleeps() {
    return wakesAt > 0;
  }

  /** Returns null in a section, and after its last step. */
  @Nullable Step nextStep() {
    return section == null && stepsBegun < steps.size() ? steps.get(stepsBegun) : null;
  }

  @Override
  public int compareTo(Job that) {
    if (urgency != that.urgency) {
      return Long.compare(urgency, that.urgency);
    }
    if (tie != that.tie) {
      return Long.compare(tie, that.tie);
    }
    return task != that.task ? Integer.compare(task, that.task) : Long.compare(number, that.number);
  }
}
