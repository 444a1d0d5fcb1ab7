package dev.corefit.simulate;

import dev.corefit.simulate.CoreModel.Use;
import dev.corefit.simulate.Step.Cue;
import org.jspecify.annotations.Nullable;

/** Carries out what a core's jobs do besides computing: they take, spin, give and sleep. */
final class Conduct {
  private final GroupRun group;
  private final CoreRun run;
  private final CoreModel core;
  private final Scheduler scheduler;
  private final Kernel kernel;

  /** A core has one request in flight, as its job cannot be preempted by another that takes. */
  private @Nullable Job spinner;

  /** The resource that another core is about to ask for. */
  @Nullable String announced;

  Conduct(GroupRun group, CoreRun run, CoreModel core, Scheduler scheduler, Kernel kernel) {
    this.group = group;
    this.run = run;
    this.core = core;
    this.scheduler = scheduler;
    this.kernel = kernel;
  }

  /** Returns how long the running job computes before it does anything else. */
  long computesFor(Job job, long now) {
    if (job.section != null) {
      return job == spinner ? Scenario.NEVER : job.sectionEnd - job.executed;
    }
    Step step = job.nextStep();
    if (step == null) {
      return job.demand - job.executed;
    }
    long cued = untilCue(job, step, now);
    return Math.min(step.by() - job.executed, cued > 0 ? cued : Scenario.NEVER);
  }

  private long untilCue(Job job, Step step, long now) {
    long wait =
        switch (step.cue()) {
          case NONE -> Scenario.NEVER;
          case AT_ONCE -> 0;
          case ARRIVAL -> {
            long arrival = run.nextArrival(now);
            yield arrival < Scenario.NEVER ? arrival - 1 - now : Scenario.NEVER;
          }
          case BUDGET -> scheduler.budgetLeft(job) - 1;
          case RIVAL -> announced != null && step.isOn(announced) ? 0 : Scenario.NEVER;
        };
    return Math.max(wait, step.from() - job.executed);
  }

  boolean liesInWait(Job job, String resource) {
    Step step = job.nextStep();
    return step != null && step.cue() == Cue.RIVAL && step.isOn(resource);
  }

  /** Returns whether the running job is about to turn non-preemptive, take or sleep. */
  boolean isDue(Job job, long now) {
    Step step = job.nextStep();
    if (step == null || scheduler.mustBegin(job)) {
      return scheduler.mustBegin(job);
    }
    return (job.executed >= step.by() || untilCue(job, step, now) <= 0)
        && (step.use() == null || scheduler.mayEnter(job));
  }

  /** Does what {@link #isDue}. */
  void act(Job job, long now) {
    if (scheduler.mustBegin(job)) {
      scheduler.raise(job, core.topCeiling);
      raiseOrLower(now);
      return;
    }
    Step step = job.steps.get(job.stepsBegun++);
    Use use = step.use();
    if (use == null) {
      scheduler.sleep(job, now, step.length());
      return;
    }
    job.section = use;
    job.sectionEnd = job.executed + step.length();
    scheduler.raise(job, use.ceiling());
    kernel.callMonitor(core.raisesHolders || !job.ready, now);
    if (use.isGlobal()) {
      group.announce(use.resource(), now);
      group.locks.request(use.resource(), run);
      spinner = job;
      endSpin();
    } else {
      group.locks.enter(use.resource(), job);
    }
  }

  boolean spins(Job job) {
    return job == spinner;
  }

  /** Lets the spinning job in, if its turn has come. */
  void endSpin() {
    Job job = spinner;
    if (job != null && job.section != null && group.locks.first(job.section.resource()) == run) {
      group.locks.enter(job.section.resource(), job);
      spinner = null;
    }
  }

  /** Ends the job's section. If that ends the job too, one call of the monitor serves both. */
  void give(Job job, Use use, long now) {
    CoreRun next = group.locks.leave(use.resource());
    if (next != null) {
      next.next = now;
    }
    scheduler.leaveSection(job, now);
    if (job.executed < job.demand) {
      kernel.callMonitor(core.raisesHolders || !job.ready, now);
    }
  }

  /** Pays for one end of a non-preemptive job. */
  void raiseOrLower(long now) {
    if (core.raisesHolders) {
      kernel.changePriority(now);
    }
  }
}
