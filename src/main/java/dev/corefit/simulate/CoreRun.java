package dev.corefit.simulate;

import dev.corefit.simulate.CoreModel.Member;
import dev.corefit.simulate.CoreModel.Use;
import dev.corefit.simulate.Event.EventKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One core's part of a run, from instant to instant. */
final class CoreRun {
  final Scenario scenario;
  final EventCounter counter;

  /** The next instant at which anything happens here, unless another core brings one about. */
  long next;

  /** Whether it has been idle with nothing more to wait for. */
  boolean hasFinished;

  private final CoreModel core;
  private final Kernel kernel;
  private final Scheduler scheduler;
  private final Arrivals arrivals;
  private final Repetition repetition;
  private final Conduct conduct;
  private final TypedBlocking blocking;
  private final BackgroundWork background;
  private final ChainWatch[] chains;

  private long now;
  private boolean isMoving;

  /** The job whose context is loaded, or is being loaded. */
  private @Nullable Job current;

  /**
   * The job that the monitor charges: the current one, unless a more urgent one sleeps. A job with
   * a ceiling is charged in any case.
   */
  private @Nullable Job payer;

  /** Until then the payer is charged for the kernel's work too. */
  private long kernelIsChargedUntil;

  private boolean currentHasEnded;

  /** Whether the monitor call of a mode switch has already chosen the next job. */
  private boolean nextIsChosen;

  /** Whether the time just past went to the most urgent work, which may then be holding a lock. */
  private boolean ranUndisturbed = true;

  private boolean idle = true;

  CoreRun(GroupRun group, CoreModel core, Scenario scenario, @Nullable Listener listener) {
    this.core = core;
    this.scenario = scenario;
    chains = group.chains;
    counter = new EventCounter(core, chains, listener);
    background = new BackgroundWork(core, scenario);
    kernel = new Kernel(core, counter);
    scheduler = new Scheduler(core, scenario, counter);
    arrivals = new Arrivals(core, scenario, counter);
    repetition = new Repetition(core, scenario, scheduler, arrivals);
    conduct = new Conduct(group, this, core, scheduler, kernel);
    blocking = new TypedBlocking(scenario, counter);
  }

  /** Sets the scenario's opener going. Its release and its start lie before the run. */
  void open() {
    int task = scenario.opener();
    Job job = task >= core.tasks.length ? background.prepared(task) : arrivals.takeFirstJob(task);
    if (job != null) {
      isMoving = true;
      if (!background.has(job)) {
        scheduler.release(job, now);
      }
      load(job);
      counter.runs(job, now);
      while (job.section == null && !job.sleeps() && conduct.isDue(job, now)) {
        conduct.act(job, now);
      }
      isMoving = false;
    }
  }

  /** Lets time pass, up to {@link #next} at most, and handles that instant. */
  void moveTo(long time) {
    isMoving = true;
    boolean inKernel = kernel.busyUntil > now;
    ranUndisturbed = !inKernel && !blocking.isOn();
    if (payer != null) {
      payer.charged +=
          (inKernel ? Math.max(now, Math.min(time, kernelIsChargedUntil)) : time) - now;
    }
    if (!inKernel && time > now) {
      execute(time);
    }
    now = time;
    handleInstant();
    hasFinished |= idle && arrivals.isOver();
    if (!hasFinished && repetition.isDue(now) && kernel.busyUntil <= now && !blocking.isOn()) {
      passRepetition();
    }
    next = nextInstant();
    isMoving = false;
  }

  /** Lets the running job take a resource now, if it has waited for another core to want that. */
  void forestall(String resource, long time) {
    if (!isMoving && current != null && conduct.liesInWait(current, resource)) {
      conduct.announced = resource;
      moveTo(time);
      conduct.announced = null;
      next = nextInstant();
    }
  }

  private void handleInstant() {
    conduct.endSpin();
    settleCurrentJob();
    Job overrunning = catchOverrun(current) ? current : null;
    if (payer != current && catchOverrun(payer) && overrunning == null) {
      overrunning = payer;
    }
    arrivals.checkDeadlines(now);
    if (overrunning != null) {
      scheduler.switchToHiMode(overrunning, now);
      kernel.callMonitor(core.edf, now);
      nextIsChosen = core.edf && scheduler.picked() != current;
    }
    scheduler.returnToLoModeIfIdle(now);
    if (chains.length > 0 && !scheduler.isInHiMode() && !scheduler.hasReadyJob()) {
      for (ChainWatch chain : chains) {
        chain.calm(core.index, now);
      }
    }
    blocking.endIfOver(scheduler);
    for (Job job = scheduler.wake(now); job != null; job = scheduler.wake(now)) {
      offerBlocking(job);
    }
    arrivals.deliver(now, this);
    if (kernel.busyUntil <= now && core.isPlain) {
      dispatch();
      if (current != null && kernel.busyUntil <= now) {
        counter.runs(current, now);
      }
    } else if (kernel.busyUntil <= now) {
      Job due = scheduler.payer(current);
      if (!currentHasEnded && due != null && due.owesWaking) {
        payer = due;
      }
      goOn();
      chargeAbsentee();
    }
    boolean wasIdle = idle;
    boolean hasWork = current != null && (!background.has(current) || current.isRaised());
    idle = !hasWork && !blocking.isOn() && kernel.busyUntil <= now && !scheduler.anySleeps();
    if (idle && !wasIdle) {
      counter.record(EventKind.IDLE, now);
    }
  }

  /** Lets the next job run, and take or sleep, until the kernel is busy or the job computes. */
  private void goOn() {
    do {
      dispatch();
      Job job = current;
      if (job == null || kernel.busyUntil > now) {
        return;
      }
      counter.runs(job, now);
      job.isAway = false;
      payer = scheduler.payer(job);
      if (!conduct.isDue(job, now)) {
        return;
      }
      if (!blocking.endIfHeldBy(job)) {
        conduct.act(job, now);
      }
    } while (kernel.busyUntil <= now);
  }

  /**
   * The run time does not see a sleep, so it credits nothing for what the kernel does because of
   * one: the job's two switches, and the work for less urgent jobs meanwhile.
   */
  private void chargeAbsentee() {
    Job job = payer;
    if (job != null && job == scheduler.absentee() && !scheduler.isExternalAbove(current, job)) {
      kernelIsChargedUntil = kernel.busyUntil;
    }
  }

  private void settleCurrentJob() {
    Job job = current;
    if (job == null || currentHasEnded) {
      return;
    }
    Use section = job.section;
    if (section != null && job.executed == job.sectionEnd) {
      currentHasEnded = job.doom != null;
      conduct.give(job, section, now);
      if (background.has(job)) {
        background.prepared(job.task);
      }
      chargeAbsentee();
    }
    if (job.executed == job.demand && (job.ready || job.isHeld)) {
      if (job.isRaised()) {
        conduct.raiseOrLower(now);
      }
      scheduler.complete(job, now);
      currentHasEnded = true;
    }
  }

  /** Contains a LO job that has used up its budget, or returns true for such a HI job. */
  private boolean catchOverrun(@Nullable Job job) {
    if (job == null || scheduler.budgetLeft(job) > 0) {
      return false;
    }
    if (core.members[job.task].isHi()) {
      return true;
    }
    scheduler.giveUp(job, EventKind.CONTAIN, now);
    if (job == current && job.doom == null) {
      currentHasEnded = true;
    } else {
      kernel.callMonitor(/* withSupervisor= */ false, now);
    }
    return false;
  }

  void release(Job job) {
    Member task = core.members[job.task];
    boolean isFirstInLine = scheduler.release(job, now);
    if (!task.isExternal()) {
      kernel.callMonitor(task.isSporadic(), now);
    }
    if (isFirstInLine) {
      offerBlocking(job);
    }
  }

  private void offerBlocking(Job job) {
    boolean mayBlock = !core.edf && ranUndisturbed && !currentHasEnded && !scheduler.someJobWaits;
    if (mayBlock && job.ready && core.members[job.task].blocking() > 0) {
      blocking.offer(job, current);
    }
  }

  void interrupt(int handler) {
    kernel.interrupt(handler, now);
  }

  private void dispatch() {
    Job job = scheduler.nextToRun();
    if (core.overheads.supervisor() > 0 && scheduler.lowerHeldJobBefore(job)) {
      kernel.changePriority(now);
      return;
    }
    if (job == null) {
      Job held = scheduler.firstHeld();
      job = held == null ? background.after(current) : held;
    } else {
      job = blocking.inPlaceOf(job, scheduler);
    }
    if (job != current || currentHasEnded) {
      // Sleeps, gives and external tasks also change the job, but the monitor has no part in that.
      boolean isMonitored =
          core.isPlain
              || nextIsChosen
              || (currentHasEnded && isOwn(current))
              || (job != null && !job.wasLoaded && isOwn(job));
      load(job);
      kernel.switchContext(isMonitored && !nextIsChosen, isMonitored && core.edf, now);
    }
    nextIsChosen = false;
  }

  private boolean isOwn(@Nullable Job job) {
    return job != null && !core.members[job.task].isExternal();
  }

  private void load(@Nullable Job job) {
    current = job;
    currentHasEnded = false;
    if (job != null) {
      job.wasLoaded = true;
      job.owesWaking = false;
      counter.record(
          job.isHeld || background.has(job) ? EventKind.BACKGROUND : EventKind.DISPATCH, now, job);
    }
  }

  /** With the kernel at rest, the ready jobs and the mode decide what is current. */
  private void passRepetition() {
    long time =
        repetition.pass(now, List.of(scheduler.isInHiMode(), counter.switches, counter.allMisses));
    if (time > 0) {
      counter.spent(Activity.REPETITION, Event.NO_TASK, null, now, now + time);
      now += time;
    }
  }

  /** Returns when the next release, deadline, interrupt or end of a sleep comes. */
  long nextArrival(long time) {
    return Math.min(arrivals.nextTime(), scheduler.nextTime(time));
  }

  private long nextInstant() {
    if (kernel.busyUntil > now) {
      long caught =
          payer == null || kernelIsChargedUntil <= now
              ? Scenario.NEVER
              : now + scheduler.budgetLeft(payer);
      long end = caught <= kernelIsChargedUntil ? caught : kernel.busyUntil;
      return Math.min(nextArrival(now), end);
    }
    payer = scheduler.payer(current);
    long wait = blocking.lastsFor(current);
    if (payer != null) {
      wait = Math.min(wait, scheduler.budgetLeft(payer));
    }
    if (current != null && current != payer && current.isRaised()) {
      wait = Math.min(wait, scheduler.budgetLeft(current));
    }
    if (current != null) {
      wait = Math.min(wait, conduct.computesFor(current, now));
    }
    if (wait <= 0) {
      throw new IllegalStateException("core " + core.index + " stands still at " + now);
    }
    return Math.min(nextArrival(now), now + wait);
  }

  private void execute(long end) {
    blocking.pass(current, now, end);
    Job job = current;
    if (job != null) {
      Use section = job.section;
      Activity activity = job.ready || background.has(job) ? Activity.JOB : Activity.BACKGROUND;
      if (section != null) {
        activity = conduct.spins(job) ? Activity.SPIN : Activity.SECTION;
      }
      job.charged += job != payer && job.isRaised() ? end - now : 0;
      job.executed += activity == Activity.SPIN ? 0 : end - now;
      counter.spent(activity, job.task, section == null ? null : section.resource(), now, end);
    }
  }
}
