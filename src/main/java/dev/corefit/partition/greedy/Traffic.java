package dev.corefit.partition.greedy;

import dev.corefit.model.Section;
import dev.corefit.model.Task;
import dev.corefit.partition.PlacementProblem;
import dev.corefit.partition.TaskGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How long and how often each core holds each resource. It estimates the load that spinning adds,
 * and only orders the cores that a pass tries: no verdict rests on it.
 */
final class Traffic {
  /** Sections on a resource, by its number: the longest, and how many there are in a nanosecond. */
  record Use(int resource, double length, double rate) {}

  final int resourceCount;

  private final PlacementProblem problem;
  private final List<List<Use>> usesByGroup;

  // By resource, and then by core.
  private final double[] lengths;
  private final double[] rates;

  Traffic(PlacementProblem problem) {
    this.problem = problem;
    Map<String, Integer> numbers = new HashMap<>();
    usesByGroup = new ArrayList<>();
    for (TaskGroup group : problem.groups) {
      List<Use> uses = new ArrayList<>(2);
      for (int index : group.tasks) {
        Task task = problem.system.tasks().get(index);
        for (Section use : task.uses()) {
          Integer known = numbers.putIfAbsent(use.resource(), numbers.size());
          int resource = known == null ? numbers.size() - 1 : known;
          uses.add(new Use(resource, (double) use.length(), (double) use.count() / task.period()));
        }
      }
      usesByGroup.add(uses);
    }
    resourceCount = numbers.size();
    lengths = new double[resourceCount * problem.coreCount];
    rates = new double[lengths.length];
  }

  private Traffic(Traffic from) {
    problem = from.problem;
    usesByGroup = from.usesByGroup;
    resourceCount = from.resourceCount;
    lengths = from.lengths.clone();
    rates = from.rates.clone();
    problem.work.spend(lengths.length / 4);
  }

  Traffic copy() {
    return new Traffic(this);
  }

  List<Use> uses(TaskGroup group) {
    return usesByGroup.get(group.index);
  }

  /** Returns the resource that the group holds for the largest share of the time, or -1. */
  int busiest(TaskGroup group) {
    Use busiest = new Use(-1, 0, 0);
    for (Use use : uses(group)) {
      busiest = use.length * use.rate > busiest.length * busiest.rate ? use : busiest;
    }
    return busiest.resource;
  }

  void add(List<TaskGroup> groups, int core) {
    for (TaskGroup group : groups) {
      for (Use use : uses(group)) {
        int at = use.resource * problem.coreCount + core;
        lengths[at] = Math.max(lengths[at], use.length);
        rates[at] += use.rate;
      }
    }
  }

  /**
   * Returns, for each core, what the groups would spin there for other cores, and what they would
   * add to the spinning of those.
   */
  double[] addedSpinLoad(List<TaskGroup> groups) {
    Map<Integer, Use> together = new HashMap<>();
    for (TaskGroup group : groups) {
      for (Use use : uses(group)) {
        Use old = together.getOrDefault(use.resource, new Use(use.resource, 0, 0));
        double length = Math.max(old.length, use.length);
        together.put(use.resource, new Use(use.resource, length, old.rate + use.rate));
      }
    }
    double[] added = new double[problem.coreCount];
    for (Use use : together.values()) {
      int first = use.resource * added.length;
      double allLengths = 0;
      double allRates = 0;
      for (int at = first; at < first + added.length; at++) {
        allLengths += lengths[at];
        allRates += rates[at];
      }
      for (int core = 0; core < added.length; core++) {
        double longer = Math.max(0, use.length - lengths[first + core]);
        added[core] +=
            use.rate * (allLengths - lengths[first + core])
                + longer * (allRates - rates[first + core]);
      }
    }
    problem.work.spend((2L * together.size() + groups.size()) * added.length);
    return added;
  }
}
