package dev.corefit.simulate;

import dev.corefit.math.Times;
import dev.corefit.plan.Plan;
import dev.corefit.simulate.CoreModel.Use;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A scenario that spells out every job of one core. Nothing is blocked, and interrupts fire once a
 * period from time 0 until the last job's deadline. {@link Event} gives the order within an
 * instant.
 *
 * @param entersOutOfTurn see {@link Scenario#entersOutOfTurn}
 * @param holdsDroppedJobs whether a dropped or contained job that has started is held, as on a real
 *     kernel, rather than discarded. Held jobs finish in task order while no job is ready, and
 *     until then their tasks' releases are skipped.
 */
public record Script(List<ScriptedJob> jobs, boolean holdsDroppedJobs, boolean entersOutOfTurn) {
  /**
   * A background task takes its shortest section once it has executed for the next multiple of
   * this, counted afresh at each give and each turn.
   */
  static final long BACKGROUND_STRIDE = 4;

  public Script {
    jobs = List.copyOf(jobs);
  }

  /** A scenario under the rules of corefit's run time. */
  public Script(List<ScriptedJob> jobs, boolean holdsDroppedJobs) {
    this(jobs, holdsDroppedJobs, false);
  }

  /**
   * A section or a sleep, which begins when its job has executed for so long.
   *
   * @param resource null for a sleep
   */
  public record ScriptedStep(@Nullable String resource, long at, long length) {}

  /**
   * One job.
   *
   * @param task its index in the core's list of tasks
   * @param noticeDelay the monitor acts once the job has run for its LO budget and this much more,
   *     unless it completes at that very instant
   * @param tie of equally urgent jobs the one with the smaller tie runs, and then the one whose
   *     task is listed first, even if that preempts the other. The release time gives first come,
   *     first served.
   * @param steps in order, apart, and within the execution
   */
  public record ScriptedJob(
      int task,
      long arrival,
      long release,
      long execution,
      long noticeDelay,
      long tie,
      List<ScriptedStep> steps) {
    public ScriptedJob {
      if (release < Math.max(0, arrival) || execution <= 0 || noticeDelay < 0) {
        throw new IllegalArgumentException("times of the job that arrives at " + arrival);
      }
    }

    /** A job that only computes. */
    public ScriptedJob(
        int task, long arrival, long release, long execution, long noticeDelay, long tie) {
      this(task, arrival, release, execution, noticeDelay, tie, List.of());
    }

    /** A job that is released as it arrives, and whose overrun is noticed at once. */
    public ScriptedJob(int task, long arrival, long execution, ScriptedStep... steps) {
      this(task, arrival, arrival, execution, 0, 0, List.of(steps));
    }
  }

  /** Runs every job to its end on the core with this index. */
  public void run(Plan plan, int core, Listener listener) {
    run(plan, Map.of(core, this), index -> listener);
  }

  /** Runs a script on each of some cores, by their indices. The other cores stay idle. */
  static void run(Plan plan, Map<Integer, Script> scripts, IntFunction<Listener> listeners) {
    Script none = new Script(List.of(), false);
    for (CoreGroup group : CoreGroup.of(plan)) {
      GroupRun.run(
          group,
          core -> new Player(core, scripts.getOrDefault(core.index, none)),
          core -> listeners.apply(core.index));
    }
  }

  private static final class Player implements Scenario {
    private final CoreModel core;
    private final Script script;
    private final List<Queue<Job>> jobs = new ArrayList<>();
    private final long[] fired;
    private long end;

    Player(CoreModel core, Script script) {
      this.core = core;
      this.script = script;
      fired = new long[core.handlers.length];
      long[] earliest = new long[core.tasks.length];
      for (int i = 0; i < earliest.length; i++) {
        jobs.add(new ArrayDeque<>());
        earliest[i] = Long.MIN_VALUE;
      }
      List<ScriptedJob> entries = new ArrayList<>(script.jobs());
      entries.sort(Comparator.comparingLong(ScriptedJob::arrival));
      for (ScriptedJob entry : entries) {
        if (entry.arrival() < earliest[entry.task()]) {
          throw new IllegalArgumentException(entry + " arrives less than a period after the last");
        }
        earliest[entry.task()] = entry.arrival() + core.tasks[entry.task()].period();
        add(entry);
      }
    }

    private void add(ScriptedJob entry) {
      Queue<Job> queue = jobs.get(entry.task());
      Job job = new Job(entry.task(), queue.size(), entry.arrival(), entry.release());
      job.demand = entry.execution();
      job.noticeDelay = entry.noticeDelay();
      job.tie = entry.tie();
      job.steps = entry.steps().stream().map(step -> step(job, step)).toList();
      queue.add(job);
      end = Math.max(end, entry.release() + core.tasks[entry.task()].deadline());
    }

    private Step step(Job job, ScriptedStep step) {
      Use use =
          step.resource() == null
              ? null
              : core.tasks[job.task].uses().stream()
                  .filter(each -> each.resource().equals(step.resource()))
                  .findFirst()
                  .orElseThrow();
      return new Step(use, step.length(), Step.Cue.NONE, step.at(), step.at());
    }

    @Override
    public @Nullable Job nextJob(int task) {
      return jobs.get(task).poll();
    }

    @Override
    public long nextInterrupt(int handler) {
      long time = fired[handler]++ * core.handlers[handler].period();
      return time < end ? time : NEVER;
    }

    @Override
    public long blocking(Job job, int holder) {
      return 0;
    }

    @Override
    public Step nextSection(Job job) {
      Use use = core.members[job.task].uses().get(0);
      long from = Times.roundUp(job.executed + 1, BACKGROUND_STRIDE);
      return new Step(use, use.length(), Step.Cue.AT_ONCE, from, NEVER);
    }

    @Override
    public boolean holdsDroppedJobs() {
      return script.holdsDroppedJobs();
    }

    @Override
    public boolean entersOutOfTurn() {
      return script.entersOutOfTurn();
    }

    @Override
    public Bounds bounds() {
      return new Bounds(end, NEVER, NEVER, 0, Long.MAX_VALUE);
    }
  }
}
