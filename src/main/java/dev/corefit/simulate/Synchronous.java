package dev.corefit.simulate;

import dev.corefit.simulate.CoreModel.Member;
import dev.corefit.simulate.CoreModel.Use;
import dev.corefit.simulate.Step.Cue;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything is released at its offset, or in a critical instant at time 0, after its longest
 * jitter, and from then on as early as it may be. Each job runs as long as it can without the
 * monitor acting, except those chosen to overrun; in HI mode every job takes its HI budget.
 */
final class Synchronous implements Scenario {
  /** A job that overruns, of a task whose first release is at {@code start}. */
  record Trigger(int task, long job, long start) {
    long release(CoreModel core) {
      return core.tasks[task].release(job, start);
    }
  }

  private final CoreModel core;
  private final @Nullable CriticalInstant critical;
  private final int victim;
  private final int opener;
  private final List<Trigger> triggers;
  private final Bounds bounds;
  private final long cycle;

  /** The number of each source's next arrival. */
  private final long[] next;

  /**
   * Sets up a run that leaves out whatever is released before {@code from}.
   *
   * @param critical null, or that of a task on this core or on one that is linked to it
   */
  Synchronous(
      CoreModel core,
      @Nullable CriticalInstant critical,
      List<Trigger> triggers,
      long from,
      Bounds bounds,
      long cycle) {
    this.core = core;
    this.critical = critical;
    this.triggers = triggers;
    this.bounds = bounds;
    this.cycle = cycle;
    victim = critical != null && critical.core() == core ? critical.victim() : Event.NO_TASK;
    opener = critical != null && from == 0 ? critical.opener(core) : Event.NO_TASK;
    next =
        Arrays.stream(core.sources)
            .mapToLong(source -> source.firstFrom(from, start(source, critical)))
            .toArray();
  }

  /** Returns when a source is first released. */
  static long start(CoreModel.Source source, @Nullable CriticalInstant critical) {
    return critical == null ? source.offset() : 0;
  }

  /**
   * Bounds a run by the releases of its first and last overrun. Nothing depends on where it starts,
   * so a replay from time 0 stops where the original did. A core that is never idle has switched
   * within one hyperperiod, and within two more it either misses or repeats itself.
   */
  static Bounds bounds(CoreGroup group, long first, long last, long until, long steps) {
    long latest = last + group.leadIn + 3 * group.hyperperiod;
    return new Bounds(until, last + group.horizon, latest, first, steps);
  }

  @Override
  public @Nullable Job nextJob(int task) {
    if (critical != null && !critical.takesPart(core, task)) {
      return null;
    }
    Member member = core.tasks[task];
    long number = next[task]++;
    long start = start(member, critical);
    long arrival = start + number * member.period() - member.jitter();
    Job job = new Job(task, number, arrival, member.release(number, start));
    job.savesIfDegraded = member.saving();
    job.noticeDelay = member.leeway(core.overheads.overrunDelay());
    job.demand = member.lo() + job.noticeDelay;
    job.demandInHiMode = member.hi();
    // A LO job takes most from a victim if it enters a section as its budget ends.
    boolean overruns = hasVictim() && task != victim && !member.isHi() && !member.uses().isEmpty();
    for (Trigger trigger : triggers) {
      if (trigger.task() == task && trigger.job() == number) {
        overruns = true;
        job.tie = 1; // The later the switch, the more LO work has run.
      }
    }
    if (overruns) {
      job.demand = member.isHi() ? member.hi() : member.overrun(job.noticeDelay);
      long excess = job.demand - member.lo() - member.allowance();
      job.noticeDelay = Math.max(0, Math.min(job.noticeDelay, excess - 1));
    }
    if (task == victim) {
      job.tie = 2;
    }
    if (member.weight() > 1) {
      job.steps = Steps.fit(steps(job, overruns), job.demand);
    }
    return job;
  }

  /**
   * A task's jobs take turns to have their steps at the start, before an arrival and at the end. In
   * a critical instant they are all aimed at the victim.
   */
  private List<Step> steps(Job job, boolean overruns) {
    List<Step> steps = Steps.declared(core.tasks[job.task]);
    if (critical != null && !hasVictim()) {
      steps.replaceAll(step -> step.on(Cue.RIVAL, 0));
    } else if (critical != null ? job.task == opener : job.number % 3 == 1) {
      steps.replaceAll(step -> step.on(Cue.ARRIVAL, 0));
    } else if (critical == null && job.number % 3 == 2) {
      steps.replaceAll(step -> step.at(job.demand));
    }
    if (overruns) {
      steps.add(steps.remove(steps.size() - 1).on(Cue.BUDGET, 0));
    }
    Use opening = critical == null ? null : critical.opening(core);
    if (job.task == opener && job.number == 0 && opening != null) {
      for (int i = 0; i < steps.size(); i++) {
        if (steps.get(i).isOn(opening.resource())) {
          steps.add(0, steps.remove(i).at(0));
          break;
        }
      }
    }
    return steps;
  }

  /**
   * A background task's longest section comes just before an arrival, or another core's request.
   */
  @Override
  public Step nextSection(Job job) {
    List<Use> uses = core.members[job.task].uses();
    Use opening = critical == null || job.task != opener ? null : critical.opening(core);
    Use use =
        uses.stream()
            .filter(each -> opening != null && each.resource().equals(opening.resource()))
            .findFirst()
            .orElse(uses.get(uses.size() - 1));
    boolean hasRivals = critical == null ? core.tasks.length == 0 : !hasVictim();
    Cue cue =
        opening != null && job.executed == 0 ? Cue.AT_ONCE : hasRivals ? Cue.RIVAL : Cue.ARRIVAL;
    return new Step(use, use.length(), cue, 0, NEVER);
  }

  @Override
  public int opener() {
    return opener;
  }

  @Override
  public boolean hasVictim() {
    return victim != Event.NO_TASK;
  }

  @Override
  public long nextInterrupt(int handler) {
    return core.handlers[handler].release(next[core.tasks.length + handler]++, 0);
  }

  @Override
  public long blocking(Job job, int holder) {
    if (job.task != victim || job.number > 0) {
      return 0;
    }
    // A sleeping blocker pays for an external victim's wait, and is owed no more than it declares.
    Member own = core.tasks[victim];
    Member payer =
        own.isExternal() && holder == Event.NO_TASK && opener != Event.NO_TASK
            ? core.members[opener]
            : own;
    return payer.suspension().count() > 0
        ? Math.min(own.blocking(), payer.blocking())
        : own.blocking();
  }

  @Override
  public boolean holdsDroppedJobs() {
    return false; // Holding a job would only skip more releases.
  }

  @Override
  public boolean entersOutOfTurn() {
    return !core.hasRunTime;
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  @Override
  public long cycle() {
    return cycle;
  }

  @Override
  public long regularUntil(long from) {
    return triggers.stream()
        .mapToLong(trigger -> trigger.release(core))
        .filter(release -> release >= from)
        .min()
        .orElse(NEVER);
  }

  @Override
  public void leaveOut(int source, long count) {
    next[source] += count;
  }
}
