package dev.corefit.simulate;

import dev.corefit.model.Chain;
import dev.corefit.model.PlannedTask;
import dev.corefit.plan.Plan;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a plan did over all the scenarios that were run.
 *
 * @param loJobsDropped given up at a mode switch, or not released because of one
 * @param loJobsContained stopped for passing their own budget
 * @param tasks those on a core, in input order, without background tasks
 * @param chains in input order
 */
public record Simulation(
    Plan plan,
    ScenarioSettings settings,
    long modeSwitches,
    long loJobsDropped,
    long loJobsContained,
    List<TaskResult> tasks,
    List<ChainResult> chains,
    Cuts cuts) {

  /** A chain's longest reaction time and data age; 0 where none was seen. */
  public record Seen(long reaction, long age) {
    static final Seen NOTHING = new Seen(0, 0);

    Seen max(Seen that) {
      return new Seen(Math.max(reaction, that.reaction), Math.max(age, that.age));
    }
  }

  /**
   * What one chain did.
   *
   * @param inLoMode over stretches in which its cores were in LO mode, and it lost no job
   * @param inAnyMode over stretches in which its jobs kept their budgets
   */
  public record ChainResult(Chain chain, Seen inLoMode, Seen inAnyMode) {
    ChainResult plus(Seen lo, Seen any) {
      return new ChainResult(chain, inLoMode.max(lo), inAnyMode.max(any));
    }
  }

  /** What one task did. A response counts from arrival, and is 0 where no job completed. */
  public record TaskResult(
      PlannedTask planned,
      int core,
      long jobs,
      long maxResponse,
      long misses,
      @Nullable Miss firstMiss) {
    public String name() {
      return planned.task().name();
    }

    TaskResult plus(long moreJobs, long response, long moreMisses, @Nullable Miss first) {
      long longest = Math.max(maxResponse, response);
      return new TaskResult(planned, core, jobs + moreJobs, longest, misses + moreMisses, first);
    }
  }

  /**
   * A job that was unfinished at its deadline.
   *
   * @param deadline counted, like the arrival, from the start of the scenario
   * @param run the number of runs before the one that found it
   * @param replay runs that scenario alone
   */
  public record Miss(
      String task, int core, long arrival, long deadline, long run, ScenarioSettings replay) {}

  /**
   * What the step limits left out.
   *
   * @param runsStopped those that stopped releasing jobs early, the first at {@code earliestStop}
   * @param runsLeftOut synchronous ones that were not started
   * @param latestStart 0, unless a run skipped ahead to this time to reach its overrun
   */
  public record Cuts(long runsStopped, long earliestStop, long runsLeftOut, long latestStart) {}

  /** Returns the chains that were seen to break a limit, in a mode in which it applies. */
  public List<Chain> brokenChains() {
    return chains.stream().filter(this::breaksLimit).map(ChainResult::chain).toList();
  }

  private boolean breaksLimit(ChainResult result) {
    Chain chain = result.chain();
    boolean isKept =
        plan.system().tasks().stream()
            .allMatch(task -> task.isKept() || !chain.tasks().contains(task.name()));
    Seen seen = isKept ? result.inAnyMode() : result.inLoMode();
    return seen.reaction() > chain.reaction().orElse(Long.MAX_VALUE)
        || seen.age() > chain.age().orElse(Long.MAX_VALUE);
  }

  public long jobs() {
    return tasks.stream().mapToLong(TaskResult::jobs).sum();
  }

  public long deadlineMisses() {
    return tasks.stream().mapToLong(TaskResult::misses).sum();
  }

  /** Returns the first miss of each task that has one, in the order in which they were found. */
  public List<Miss> misses() {
    return tasks.stream()
        .map(TaskResult::firstMiss)
        .filter(Objects::nonNull)
        .sorted(Comparator.comparingLong(Miss::run).thenComparingLong(Miss::deadline))
        .toList();
  }
}
