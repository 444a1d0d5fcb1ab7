package dev.corefit.simulate;

import dev.corefit.simulate.CoreModel.Member;
import dev.corefit.simulate.Event.EventKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The decisions of a core's kernel and monitor: its mode, and which jobs may run in what order. */
final class Scheduler {
  private static final Comparator<Job> BY_TASK =
      Comparator.<Job>comparingInt(job -> job.task).thenComparingLong(job -> job.number);
  private static final Comparator<Job> BY_WAKING =
      Comparator.<Job>comparingLong(job -> job.wakesAt).thenComparing(BY_TASK);

  /** Whether the last choice passed over a job that waits for a more urgent one's sleep to end. */
  boolean someJobWaits;

  private final CoreModel core;
  private final boolean holdsDroppedJobs;
  private final boolean entersOutOfTurn;
  private final EventCounter counter;

  /** A job that ends while another is first stays here until it surfaces. */
  private final PriorityQueue<Job> queue = new PriorityQueue<>();

  /** The same for external tasks, which the monitor does not see. */
  private final PriorityQueue<Job> external = new PriorityQueue<>();

  private final NavigableSet<Job> held = new TreeSet<>(BY_TASK);
  private final PriorityQueue<Job> sleepers = new PriorityQueue<>(BY_WAKING);

  /** The jobs with a ceiling. Each has preempted the one after it. */
  private final Deque<Job> raised = new ArrayDeque<>();

  /** For each task, its jobs that are held or will be dropped at their give. */
  private final int[] unfinished;

  /** For each task, the releases that it has skipped since its last job. */
  private final long[] skipped;

  /** For each task, its latest job. */
  private final @Nullable Job[] latest;

  private boolean hiMode;
  private long lingersUntil;

  Scheduler(CoreModel core, Scenario scenario, EventCounter counter) {
    this.core = core;
    this.counter = counter;
    holdsDroppedJobs = scenario.holdsDroppedJobs();
    entersOutOfTurn = scenario.entersOutOfTurn();
    unfinished = new int[core.tasks.length];
    skipped = new long[core.tasks.length];
    latest = new Job[core.tasks.length];
  }

  private static @Nullable Job first(PriorityQueue<Job> jobs) {
    Job first = jobs.peek();
    while (first != null && !first.ready) {
      jobs.remove();
      first = jobs.peek();
    }
    return first;
  }

  boolean hasReadyJob() {
    return first(queue) != null || first(external) != null;
  }

  /** Returns the monitor's most urgent job, asleep or not; a held one only if it has a ceiling. */
  @Nullable Job picked() {
    return orHolder(first(queue));
  }

  private @Nullable Job orHolder(@Nullable Job job) {
    Job holder = raised.peekFirst();
    return holder != null && (job == null || holder.ceiling <= job.urgency) ? holder : job;
  }

  /** Returns the most urgent job that can run, leaving aside held ones without a ceiling. */
  @Nullable Job nextToRun() {
    if (core.isPlain) {
      return first(queue);
    }
    someJobWaits = false;
    Job own = orHolder(firstToRun(queue));
    Job other = firstToRun(external);
    if (own == null || other == null) {
      return own == null ? other : own;
    }
    return (own.isRaised() ? other.urgency < own.ceiling : other.compareTo(own) < 0) ? other : own;
  }

  private @Nullable Job firstToRun(PriorityQueue<Job> jobs) {
    Job job = first(jobs);
    if (job == null || canRun(job)) {
      return job;
    }
    Job picked = picked(); // The loop takes jobs out of the queue.
    List<Job> passed = new ArrayList<>();
    BitSet stalled = new BitSet(); // A task's jobs run in order.
    for (; job != null && (stalled.get(job.task) || !canRun(job, picked)); job = first(jobs)) {
      someJobWaits |= !job.sleeps();
      stalled.set(job.task);
      passed.add(jobs.remove());
    }
    jobs.addAll(passed);
    return job;
  }

  boolean canRun(Job job) {
    return canRun(job, picked());
  }

  private boolean canRun(Job job, @Nullable Job picked) {
    Step step = job.nextStep();
    boolean mustTake = step != null && step.use() != null && job.executed >= step.by();
    return !job.sleeps() && (!(mustTake || mustBegin(job)) || mayEnter(job, picked));
  }

  /** Returns whether the job is not preemptive, and has yet to begin. */
  boolean mustBegin(Job job) {
    return !core.members[job.task].isPreemptive() && job.ready && !job.isRaised();
  }

  /** Returns whether a job that runs may take a resource, or turn non-preemptive. */
  boolean mayEnter(Job job) {
    return mayEnter(job, picked());
  }

  private boolean mayEnter(Job job, @Nullable Job picked) {
    return picked == null || picked == job || (entersOutOfTurn && !mayComputeOnAllowance(picked));
  }

  /** An enforcement that lets others in would not let this job go on, so they stay out instead. */
  private boolean mayComputeOnAllowance(Job job) {
    Member task = core.members[job.task];
    return job.ready && !(hiMode && task.isHi()) && job.demand > budget(job) + job.noticeDelay;
  }

  private long budget(Job job) {
    Member task = core.members[job.task];
    return task.lo() - (job.isDegraded ? task.saving() : 0);
  }

  /**
   * Returns the picked job if it has gone to sleep and not run since. A job that has taken a
   * ceiling out of turn runs at the cost of such a job too, whose budget allows for that.
   */
  @Nullable Job absentee() {
    Job picked = picked();
    if (picked == null || !picked.isRaised() || !picked.isOutOfTurn) {
      return picked != null && picked.isAway ? picked : null;
    }
    return queue.stream()
        .filter(job -> job.ready && job.isAway && (!picked.ready || job.compareTo(picked) < 0))
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  /** Returns the job that is charged while this one runs. */
  @Nullable Job payer(@Nullable Job running) {
    Job away = core.isPlain ? null : absentee();
    return away == null || (!away.sleeps() && isExternalAbove(running, away)) ? running : away;
  }

  boolean isExternalAbove(@Nullable Job other, Job job) {
    return other != null && core.members[other.task].isExternal() && other.compareTo(job) < 0;
  }

  /** Returns corefit's own, in task order. */
  List<Job> readyJobs() {
    queue.removeIf(job -> !job.ready);
    List<Job> jobs = new ArrayList<>(queue);
    jobs.sort(BY_TASK);
    return jobs;
  }

  boolean isInHiMode() {
    return hiMode;
  }

  @Nullable Job firstHeld() {
    if (!held.isEmpty()) {
      for (Job job : held) {
        if (canRun(job)) {
          return job;
        }
      }
    }
    return null;
  }

  /** Lowers one held job that is in the way of the next to run; false if there is none. */
  boolean lowerHeldJobBefore(@Nullable Job next) {
    if (held.isEmpty()) {
      return false;
    }
    for (Job job : held) {
      boolean inTheWay =
          next == null || (!core.edf && job.urgency <= Math.min(next.urgency, next.ceiling));
      if (!job.lowered && !job.isRaised() && inTheWay) {
        job.lowered = true;
        return true;
      }
    }
    return false;
  }

  /** Returns how much more the job can be charged before the monitor steps in. */
  long budgetLeft(Job job) {
    Member task = core.members[job.task];
    return (hiMode && task.isHi()) || !job.ready || task.isExternal()
        ? Scenario.NEVER
        : budget(job) + task.allowance() + job.noticeDelay - job.charged;
  }

  /** Returns whether the job is ready, and is not queued behind another of its task. */
  boolean release(Job job, long now) {
    Member task = core.members[job.task];
    boolean isTooSoon = job.number > 0 && skipped[job.task] < task.every() - 1;
    boolean isShed = hiMode && (!task.isKept() || isTooSoon);
    Job doomed = task.queues() && unfinished[job.task] > 0 ? doomedJob(job.task) : null;
    if (isShed || (unfinished[job.task] > 0 && doomed == null)) {
      skipped[job.task]++;
      counter.record(EventKind.SKIP, now, job);
      return false;
    }
    skipped[job.task] = 0;
    if (doomed != null) {
      doomed.behind = Stream.concat(doomed.behind.stream(), Stream.of(job)).toList();
      counter.record(EventKind.RELEASE, now, job);
      return false;
    }
    if (hiMode && !task.isHi()) {
      job.degrade();
    }
    Job ahead = latest[job.task];
    boolean isQueued = false;
    if (task.queues() && ahead != null && ahead.ready) {
      isQueued = true;
      job.tie = ahead.tie; // A task's jobs run in order.
    }
    latest[job.task] = job;
    job.ready = true;
    enqueue(job);
    counter.record(EventKind.RELEASE, now, job);
    return !isQueued;
  }

  private @Nullable Job doomedJob(int task) {
    return raised.stream().filter(j -> j.task == task && j.doom != null).findFirst().orElse(null);
  }

  private void enqueue(Job job) {
    Member task = core.members[job.task];
    if (hiMode && task.isHi()) {
      job.demand = Math.max(job.demand, job.demandInHiMode);
    }
    long deadline = hiMode ? task.deadline() : task.virtualDeadline();
    job.urgency = core.edf ? job.arrival + deadline : task.rank();
    (task.isExternal() ? external : queue).add(job);
  }

  void raise(Job job, long ceiling) {
    if (!job.isRaised()) {
      job.isOutOfTurn = picked() != null && picked() != job;
      job.ceiling = ceiling;
      raised.addFirst(job);
    }
  }

  private void removeCeiling(Job job) {
    if (job.isRaised()) {
      job.ceiling = Job.NO_CEILING;
      raised.remove(job);
    }
  }

  /** Takes the job's ceiling away, and carries out a drop that has waited for that. */
  void leaveSection(Job job, long now) {
    job.section = null;
    if (core.members[job.task].isPreemptive() || !job.ready) {
      removeCeiling(job);
    }
    EventKind doom = job.doom;
    if (doom != null) {
      job.doom = null;
      unfinished[job.task]--;
      giveUp(job, doom, now);
    }
    job.lowered = job.isHeld; // The give pays for that.
  }

  void sleep(Job job, long now, long length) {
    job.wakesAt = Math.min(now + length, Scenario.NEVER);
    job.isAway = true;
    job.owesWaking = true;
    sleepers.add(job);
    counter.spent(Activity.SLEEP, job.task, null, now, job.wakesAt);
  }

  boolean anySleeps() {
    return !sleepers.isEmpty();
  }

  /** Wakes and returns one job whose sleep is over, if there is one. */
  @Nullable Job wake(long now) {
    Job job = sleepers.peek();
    if (job == null || job.wakesAt > now) {
      return null;
    }
    sleepers.remove().wakesAt = 0;
    return job;
  }

  /** Returns when a sleep or the lingering in HI mode next ends. */
  long nextTime(long now) {
    if (core.isPlain) {
      return Scenario.NEVER;
    }
    long lingering = lingersUntil > now ? lingersUntil : Scenario.NEVER;
    return sleepers.isEmpty() ? lingering : Math.min(lingering, sleepers.element().wakesAt);
  }

  void complete(Job job, long now) {
    removeCeiling(job);
    if (job.ready) {
      Member task = core.members[job.task];
      boolean isOwnHi = task.isHi() && !task.isExternal();
      if (hiMode && isOwnHi && job.charged > task.lo() + task.allowance()) {
        lingersUntil = now + core.linger;
      }
      job.ready = false;
      counter.record(EventKind.COMPLETE, now, job);
    } else {
      job.isHeld = false;
      held.remove(job);
      unfinished[job.task]--;
      counter.record(EventKind.BACKGROUND_COMPLETE, now, job);
    }
  }

  /**
   * Takes a LO job off the ready queue, for the reason DROP or CONTAIN, with those that are queued
   * behind it. A section is run out.
   */
  void giveUp(Job job, EventKind reason, long now) {
    if (job.ready && core.members[job.task].queues()) {
      job.behind = readyJobs().stream().filter(j -> j.task == job.task && j != job).toList();
      job.behind.forEach(other -> other.ready = false);
    }
    job.ready = false;
    if (job.section != null) {
      job.doom = reason;
      unfinished[job.task]++;
      return;
    }
    removeCeiling(job);
    if (holdsDroppedJobs && job.executed + job.stepsBegun > 0) {
      job.isHeld = true;
      held.add(job);
      unfinished[job.task]++;
    }
    counter.record(reason, now, job);
    job.behind.forEach(other -> counter.record(EventKind.DROP, now, other));
  }

  void switchToHiMode(Job cause, long now) {
    hiMode = true;
    counter.record(EventKind.SWITCH, now, cause);
    for (Job job : readyJobs()) {
      if (job.ready && !core.members[job.task].isKept()) {
        giveUp(job, EventKind.DROP, now);
      }
    }
    List<Job> jobs = readyJobs();
    queue.clear();
    jobs.forEach(this::enqueue);
  }

  void returnToLoModeIfIdle(long now) {
    if (hiMode && picked() == null && now >= lingersUntil) {
      hiMode = false;
      counter.record(EventKind.RETURN, now);
    }
  }
}
