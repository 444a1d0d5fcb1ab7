package dev.corefit.simulate;

import dev.corefit.math.Times;
import dev.corefit.simulate.CoreModel.Member;
import dev.corefit.simulate.CoreModel.Source;
import dev.corefit.simulate.CoreModel.Use;
import dev.corefit.simulate.Step.Cue;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;

/**
 * A seeded run. It first draws its habits, such as how often jobs arrive late or overrun, since
 * worst cases lie where most choices are extreme and a few are not.
 */
final class Sporadic implements Scenario {
  private static final int[] PERCENTAGES = {0, 2, 10, 30, 100};

  /** A run lasts this many of the longest period, if its arrivals allow. */
  private static final int PERIODS = 4;

  private final CoreModel core;
  private final UniformRandomProvider random;
  private final long end;
  private final long[] nextArrival;
  private final long[] count;

  /** Drawn times are multiples of it. A coarse one makes events coincide. */
  private final long grain;

  private final int latePercent;
  private final int earlyFinishPercent;
  private final int overrunPercent;
  private final int loOverrunPercent;
  private final boolean holds;

  /** Whether a task with a longest gap between its arrivals mostly takes all of it. */
  private final boolean arrivesSeldom;

  private final boolean entersOutOfTurn;
  private final @Nullable RandomSteps steps;

  /** No job overruns whose virtual deadline is earlier. */
  private final long overrunsFrom;

  /** Sets up the run with this number, to take about so many steps at most. */
  Sporadic(CoreGroup group, CoreModel core, long seed, int run, long mostSteps) {
    this.core = core;
    long mixed = RandomSource.SPLIT_MIX_64.create(seed).nextLong();
    random = RandomSource.SPLIT_MIX_64.create(mixed ^ ((long) run << 8 | core.index));
    end = core.shorten(PERIODS * group.longestPeriod + group.chainLength, mostSteps);
    grain = random.nextBoolean() ? 1 : commonGrain(core);
    boolean aligned = random.nextBoolean() && core.tasks.length > 0;
    latePercent = aligned ? 0 : PERCENTAGES[random.nextInt(4)];
    earlyFinishPercent = aligned ? 0 : PERCENTAGES[random.nextInt(4)];
    overrunPercent = aligned ? 100 : PERCENTAGES[1 + random.nextInt(4)];
    holds = random.nextBoolean();
    if (core.longestUsers.isEmpty() && !core.hasMemory) {
      loOverrunPercent = holds || aligned ? 0 : PERCENTAGES[random.nextInt(3)];
    } else {
      // A job that overruns can still take resources, the more so if it is held.
      loOverrunPercent = PERCENTAGES[random.nextInt(5)];
    }
    nextArrival = new long[core.sources.length];
    count = new long[nextArrival.length];
    drawFirstArrivals(aligned ? 10 : PERCENTAGES[2 + random.nextInt(3)]);
    overrunsFrom = aligned ? alignDeadlines() : Long.MIN_VALUE;
    entersOutOfTurn = !core.isPlain && !core.hasRunTime && random.nextBoolean();
    arrivesSeldom = run % 2 == 0;
    steps = core.isPlain ? null : new RandomSteps(core, random, earlyFinishPercent);
  }

  private static long commonGrain(CoreModel core) {
    return Arrays.stream(core.tasks)
        .flatMapToLong(task -> LongStream.of(task.period(), task.deadline(), task.lo(), task.hi()))
        .reduce(Times::gcd)
        .orElse(1);
  }

  /** Starts each source with its longest jitter, at time 0 or a little or a lot later. */
  private void drawFirstArrivals(int offsetPercent) {
    int shift = random.nextInt(6);
    for (int i = 0; i < nextArrival.length; i++) {
      Source source = core.sources[i];
      long offset = chance(offsetPercent) ? upTo(Math.min(source.period(), end / 2) >> shift) : 0;
      nextArrival[i] = offset - source.jitter();
    }
  }

  /**
   * Shifts many HI tasks so that their deadlines fall on that of one early job, which is the worst
   * case after a mode switch. Returns a time before it at which to aim the switch.
   */
  private long alignDeadlines() {
    int target = random.nextInt(core.tasks.length);
    for (int tries = 0; tries < 3 && !core.tasks[target].isHi(); tries++) {
      target = random.nextInt(core.tasks.length);
    }
    Member first = core.tasks[target];
    long due = nextArrival[target] + random.nextInt(3) / 2 * first.period() + first.deadline();
    due += chance(30) ? upTo(first.period() >> random.nextInt(3)) : 0;
    for (int i = 0; i < core.tasks.length; i++) {
      Member task = core.tasks[i];
      long arrival = Math.floorMod(due - task.deadline() + task.jitter(), task.period());
      if (arrival < end && (i == target || chance(task.isHi() ? 70 : 10))) {
        nextArrival[i] = arrival - task.jitter();
      }
    }
    return due - upTo(first.deadline() + first.deadline() / 4);
  }

  @Override
  public @Nullable Job nextJob(int task) {
    Member member = core.tasks[task];
    long arrival = nextArrival[task];
    if (arrival >= end) {
      return null;
    }
    Job job = new Job(task, count[task], arrival, arrive(task));
    job.savesIfDegraded = member.saving();
    job.noticeDelay = mostOrLess(core.overheads.overrunDelay(), 30);
    long unnoticed = member.lo() + member.leeway(job.noticeDelay);
    job.demand = Math.max(1, mostOrLess(unnoticed, earlyFinishPercent));
    job.demandInHiMode = mostOrLess(member.hi(), earlyFinishPercent);
    boolean mayOverrun = arrival + member.virtualDeadline() >= overrunsFrom;
    if (member.isHi() && mayOverrun && chance(overrunPercent)) {
      job.demand = Math.max(job.demand, job.demandInHiMode);
    } else if (!member.isHi() && chance(loOverrunPercent)) {
      job.demand = member.overrun(job.noticeDelay);
    }
    job.tie = random.nextInt();
    if (steps != null && member.weight() > 1) {
      steps.addTo(job);
    }
    return job;
  }

  @Override
  public long nextInterrupt(int handler) {
    int source = core.tasks.length + handler;

    return nextArrival[source] >= end ? NEVER : arrive(source);
  }

  /** Returns the release of the source's next arrival, and draws the arrival after it. */
  private long arrive(int source) {
    long period = core.sources[source].period();
    long arrival = nextArrival[source];
    long longest = source < core.tasks.length ? core.tasks[source].longestGap() : 0;
    if (longest > 0) {
      nextArrival[source] += period + (arrivesSeldom ? mostOrLess(longest - period, 20) : 0);
    } else {
      nextArrival[source] += period + (chance(latePercent) ? upTo(period >> random.nextInt(4)) : 0);
    }
    boolean delayed = count[source]++ == 0 || chance(30);
    return Math.max(0, arrival + (delayed ? mostOrLess(core.sources[source].jitter(), 20) : 0));
  }

  /** Blocks no longer than any task allows that it holds up, directly or not. */
  @Override
  public long blocking(Job job, int holder) {
    int first = job.task;
    while (first > 0 && core.tasks[first - 1].rank() == core.tasks[job.task].rank()) {
      first--;
    }
    int holderRank = holder == Event.NO_TASK ? Integer.MAX_VALUE : core.tasks[holder].rank();
    long most = Long.MAX_VALUE;
    for (int i = first; i < core.tasks.length && core.tasks[i].rank() <= holderRank; i++) {
      Member task = core.tasks[i];
      // A sleeper of the holder's own priority would be charged for an external task's wait.
      boolean pays = core.tasks[job.task].isExternal() && task.suspension().count() > 0;
      if (task.rank() < holderRank || (pays && i != holder)) {
        most = Math.min(most, task.blocking());
      }
    }
    return mostOrLess(most, 20);
  }

  @Override
  public Step nextSection(Job job) {
    List<Use> uses = core.members[job.task].uses();
    Use use = uses.get(random.nextInt(uses.size()));
    Cue cue = chance(20) ? Cue.AT_ONCE : use.isGlobal() && chance(40) ? Cue.RIVAL : Cue.ARRIVAL;
    return new Step(use, Math.max(1, mostOrLess(use.length(), earlyFinishPercent)), cue, 0, NEVER);
  }

  @Override
  public boolean holdsDroppedJobs() {
    return holds;
  }

  @Override
  public boolean entersOutOfTurn() {
    return entersOutOfTurn;
  }

  @Override
  public Bounds bounds() {
    return new Bounds(NEVER, NEVER, NEVER, 0, Simulator.STEPS_PER_RUN);
  }

  private boolean chance(int percent) {
    return percent > 0 && random.nextInt(100) < percent;
  }

  private long upTo(long most) {
    return random.nextLong(most / grain + 1) * grain;
  }

  private long mostOrLess(long most, int lessPercent) {
    return most > 0 && chance(lessPercent) ? upTo(most) : most;
  }
}
