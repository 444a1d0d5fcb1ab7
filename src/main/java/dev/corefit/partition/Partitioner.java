package dev.corefit.partition;

import dev.corefit.math.StepLimit;
import dev.corefit.math.Work;
import dev.corefit.model.Pins;
import dev.corefit.model.Strategy;
import dev.corefit.model.SystemSpec;
import dev.corefit.partition.Placement.Outcome;
import dev.corefit.partition.greedy.Greedy;
import dev.corefit.partition.search.ChainSearch;
import dev.corefit.partition.search.PlacementSearch;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Runs the strategies on one system. */
public final class Partitioner {
  /** The least steps of the greedy passes: a lower effort shortens the search only. */
  private static final long GREEDY_STEPS = 3 * SystemSpec.DEFAULT_EFFORT / 2;

  private final PlacementProblem problem;
  private final boolean toTheEnd;
  private final StepLimit greedyLimit;
  private final StepLimit limit;

  /**
   * Prepares a system.
   *
   * @param toTheEnd whether a failed attempt should still place all that it can, to be shown
   * @param mostSteps a limit on everything, whatever the system's effort
   * @param watcher is often told the steps spent
   */
  public Partitioner(
      SystemSpec system,
      Pins pins,
      boolean toTheEnd,
      Work work,
      long mostSteps,
      @Nullable LongConsumer watcher) {
    this.problem = new PlacementProblem(system, pins, work);
    this.toTheEnd = toTheEnd;
    this.limit = new StepLimit(work, mostSteps, watcher);
    this.greedyLimit = limit.part(Math.max(GREEDY_STEPS, system.effort()));
  }

  public Placement place(Strategy strategy) {
    long start = problem.work.spent();
    Placement placement =
        switch (strategy) {
          case CU_UDP -> greedy(Heuristic.CU_UDP);
          case CA_UDP -> greedy(Heuristic.CA_UDP);
          case AUTO -> auto();
        };
    if (placement.outcome() != Outcome.FOUND || !problem.system.hasLimitedChains()) {
      return placement;
    }
    ChainSearch chains =
        new ChainSearch(problem, problem.sets(placement), placement.strategy(), greedyLimit);
    return strategy == Strategy.AUTO ? chains.run(effortLeft(start)) : chains.inPlace();
  }

  public Placement greedy(Heuristic heuristic) {
    Greedy pass = Greedy.of(problem, heuristic, greedyLimit);
    return pass.placement(pass.run(toTheEnd));
  }

  private StepLimit effortLeft(long start) {
    return limit.part(problem.system.effort() - (problem.work.spent() - start));
  }

  /** Runs CU-UDP, then CA-UDP, then the search, until one finds a placement. */
  private Placement auto() {
    long start = problem.work.spent();
    Greedy cuUdp = Greedy.of(problem, Heuristic.CU_UDP, greedyLimit);
    if (cuUdp.run(false) == Outcome.FOUND || cuUdp.pinsSettleIt()) {
      return cuUdp.placement(cuUdp.run(toTheEnd));
    }
    Greedy caUdp = Greedy.of(problem, Heuristic.CA_UDP, greedyLimit);
    if (caUdp.run(false) == Outcome.FOUND) {
      return caUdp.placement(Outcome.FOUND);
    }
    cuUdp.run(true);
    PlacementSearch search = new PlacementSearch(problem, effortLeft(start));
    Outcome outcome = search.run(cuUdp);
    return outcome == Outcome.FOUND
        ? problem.toPlacement(outcome, "search", search.result(), new int[0])
        : cuUdp.placement(outcome);
  }
}
