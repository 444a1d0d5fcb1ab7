package dev.corefit.partition.search;

import dev.corefit.analysis.Decision;
import dev.corefit.math.StepLimit;
import dev.corefit.partition.CoreSet;
import dev.corefit.partition.Placement;
import dev.corefit.partition.Placement.Outcome;
import dev.corefit.partition.PlacementProblem;
import dev.corefit.partition.TaskGroup;
import dev.corefit.partition.search.ChainOrders.Choice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * From a placement whose cores all pass, looks for one that also keeps the limits of the chains:
 * first by priorities alone, then by moves that each lessen the excess, and then by backtracking.
 */
public final class ChainSearch {
  private final PlacementProblem problem;
  private final ChainSlack slack;
  private final ChainOrders orders;
  private final VerdictCache verdicts;
  private CoreSet[] sets;
  private Choice best;
  private String strategy;

  /** {@code limit} is for the priorities of the first placement, which any strategy may choose. */
  public ChainSearch(PlacementProblem problem, CoreSet[] sets, String strategy, StepLimit limit) {
    this.problem = problem;
    this.slack = new ChainSlack(problem);
    this.orders = new ChainOrders(problem, slack);
    this.verdicts = new VerdictCache(problem);
    this.sets = sets;
    this.strategy = strategy;
    this.best = orders.choose(sets, limit);
  }

  /** Returns the first placement, with the best priorities found. */
  public Placement inPlace() {
    boolean isOnly = problem.groups.stream().allMatch(group -> Long.bitCount(group.cores) == 1);
    return placement(
        (isOnly && orders.isExact()) || slack.isHopeless() ? Outcome.NONE : Outcome.NOT_FOUND);
  }

  /** Returns a placement that keeps the limits, or else the one that passes them least. */
  public Placement run(StepLimit limit) {
    Placement first = inPlace();
    if (first.outcome() != Outcome.NOT_FOUND) {
      return first;
    }
    StepLimit half = limit.part(limit.left() / 2);
    for (boolean gains = true; gains && best.excess() > 0; ) {
      gains = joinAChain(half) || moveAGroup(half);
    }
    if (best.excess() == 0) {
      return placement(Outcome.FOUND);
    }
    CoreSet[] pinned = problem.pinned();
    List<TaskGroup> groups = problem.missingFrom(pinned);
    groups.sort((a, b) -> Long.compare(b.weight, a.weight));
    if (groups.size() > PlacementSearch.MOST_GROUPS) {
      return placement(Outcome.NOT_FOUND);
    }
    Backtracking all = new Backtracking(problem, pinned, groups, verdicts, true);
    Decision decision = all.resume(limit);
    for (; decision == Decision.PASS; decision = all.resume(limit)) {
      if (adopt(all.placement(), limit) && best.excess() == 0) {
        break;
      }
    }
    boolean isSure = orders.isExact() && !verdicts.hasUnknown();
    return placement(
        decision == Decision.UNKNOWN
            ? Outcome.OUT_OF_EFFORT
            : isSure ? Outcome.NONE : Outcome.NOT_FOUND);
  }

  private Placement placement(Outcome unlessKept) {
    Placement cores = problem.toPlacement(unlessKept, strategy, sets, new int[0]);
    Outcome outcome = best.excess() == 0 ? Outcome.FOUND : unlessKept;
    return new Placement(outcome, strategy, cores.cores(), best.priorities(), List.of());
  }

  /** Tries each run of a broken chain's tasks on one core, where writers can precede readers. */
  private boolean joinAChain(StepLimit limit) {
    for (int chain : best.broken()) {
      List<String> path = slack.tasks(chain);
      for (int length = path.size(); length > 1; length--) {
        for (int from = 0; from + length <= path.size(); from++) {
          if (move(groupsOf(new HashSet<>(path.subList(from, from + length))), limit)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Tries to move each group off each core that has a task of a broken chain. */
  private boolean moveAGroup(StepLimit limit) {
    Set<String> names = new HashSet<>();
    best.broken().forEach(chain -> names.addAll(slack.tasks(chain)));
    List<TaskGroup> members = groupsOf(names);
    boolean gains = false;
    for (CoreSet set : sets.clone()) {
      List<TaskGroup> there = set.groups();
      if (there.stream().anyMatch(members::contains)) {
        for (int i = 0; i < there.size() && best.excess() > 0; i++) {
          gains |= move(List.of(there.get(i)), limit);
        }
      }
    }
    return gains;
  }

  private List<TaskGroup> groupsOf(Set<String> tasks) {
    problem.work.spend(problem.groups.size());
    return problem.groups.stream()
        .filter(
            group ->
                Arrays.stream(group.tasks)
                    .anyMatch(i -> tasks.contains(problem.system.tasks().get(i).name())))
        .toList();
  }

  /** Moves the groups to the first core where that lessens the excess, if there is one. */
  private boolean move(List<TaskGroup> groups, StepLimit limit) {
    CoreSet[] without = sets.clone();
    Arrays.setAll(without, core -> sets[core].without(groups));
    for (int core = 0; core < sets.length && !limit.isReached(); core++) {
      CoreSet[] trial = without.clone();
      List<TaskGroup> left = new ArrayList<>(groups);
      while (!left.isEmpty() && trial[core].mightTake(left.get(0))) {
        trial[core] = trial[core].with(left.remove(0));
      }
      if (left.isEmpty()
          && !Arrays.equals(trial, sets)
          && verdicts.allPass(trial, false)
          && adopt(trial, limit)) {
        return true;
      }
    }
    return false;
  }

  private boolean adopt(CoreSet[] trial, StepLimit limit) {
    Choice choice = orders.choose(trial, limit);
    boolean isBetter = choice.excess() < best.excess();
    if (isBetter) {
      sets = trial;
      best = choice;
      strategy = "search";
    }
    return isBetter;
  }
}
