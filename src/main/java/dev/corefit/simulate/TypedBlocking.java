package dev.corefit.simulate;

import org.jspecify.annotations.Nullable;

/**
 * The {@code blocking} that a task gives: less urgent work keeps the core, for no stated reason.
 */
final class TypedBlocking {
  private final Scenario scenario;
  private final EventCounter counter;

  /** While not null, the holder keeps this job and all less urgent ones from running. */
  private @Nullable Job blocked;

  /** Null for work below every task. */
  private @Nullable Job holder;

  private long left;

  TypedBlocking(Scenario scenario, EventCounter counter) {
    this.scenario = scenario;
    this.counter = counter;
  }

  boolean isOn() {
    return blocked != null;
  }

  /** Asks the scenario whether the running work holds up a job that has just become ready. */
  void offer(Job job, @Nullable Job running) {
    if (blocked != null || (running != null && !running.ready && running.isRaised())) {
      return;
    }
    holder = running != null && running.ready ? running : null;
    if (holder == null || holder.urgency > job.urgency) {
      left = scenario.blocking(job, holder == null ? Event.NO_TASK : holder.task);
      blocked = left > 0 ? job : null;
    }
  }

  void endIfOver(Scheduler scheduler) {
    if (blocked != null
        && (left == 0 || !scheduler.hasReadyJob() || (holder != null && !holder.ready))) {
      blocked = null;
    }
  }

  /** A holder lets go before it takes or sleeps. Returns whether this job was one. */
  boolean endIfHeldBy(Job job) {
    boolean holds = blocked != null && job == holder;
    blocked = holds ? null : blocked;
    return holds;
  }

  /** Returns what runs when the scheduler has chosen this job. */
  @Nullable Job inPlaceOf(Job job, Scheduler scheduler) {
    if (blocked != null && holder != null && !scheduler.canRun(holder)) {
      blocked = null;
    }
    return blocked != null && !job.isRaised() && job.compareTo(blocked) >= 0 ? holder : job;
  }

  /** Time under a ceiling that blocks the job anyway does not count: it comes on top. */
  private boolean runsDown(@Nullable Job running) {
    return blocked != null
        && running == holder
        && (running == null || running.ceiling > blocked.urgency);
  }

  long lastsFor(@Nullable Job running) {
    return runsDown(running) ? left : Scenario.NEVER;
  }

  void pass(@Nullable Job running, long start, long end) {
    if (blocked != null && runsDown(running)) {
      left -= end - start;
      if (running == null) {
        counter.spent(Activity.BLOCKING, blocked.task, null, start, end);
      }
    }
  }
}
