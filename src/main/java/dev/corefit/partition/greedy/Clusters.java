package dev.corefit.partition.greedy;

import dev.corefit.math.DisjointSets;
import dev.corefit.partition.TaskGroup;
import dev.corefit.partition.greedy.Sketch.Choice;
import dev.corefit.partition.greedy.Sketch.Use;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Draws a first {@link Sketch}. Groups that resources link move as one cluster, heaviest first, to
 * the core where they add the least spinning, and then to the emptiest. A cluster that fits nowhere
 * is split by each group's busiest resource, and then into groups.
 *
 * @param crowded a core with more load comes last, as later moves add to its spinning
 */
record Clusters(Sketch sketch, double crowded) {
  /** A core is not crowded below this load, however light the system is. */
  private static final double LIGHT_LOAD = 0.7;

  private record Cluster(List<TaskGroup> groups, long weight) {}

  static void draw(Sketch sketch, List<TaskGroup> groups) {
    double mean = sketch.meanLoadWith(groups);
    Clusters clusters = new Clusters(sketch, Math.max(LIGHT_LOAD, mean + (1 - mean) / 4));
    clusters.place(clusters.linked(groups));
  }

  private void place(Collection<List<TaskGroup>> parts) {
    List<Cluster> clusters = new ArrayList<>();
    for (List<TaskGroup> part : parts) {
      long weight = 0;
      for (TaskGroup group : part) {
        weight += group.weight;
      }
      clusters.add(new Cluster(part, weight));
    }
    clusters.sort((a, b) -> Long.compare(b.weight, a.weight));
    for (Cluster cluster : clusters) {
      Choice best = null;
      for (Choice choice : sketch.choices(cluster.groups)) {
        best = best == null || isBetter(choice, best) ? choice : best;
      }
      if (cluster.groups.size() > 1 && (best == null || best.load() > 1)) {
        place(split(cluster.groups));
      } else if (best != null) {
        for (TaskGroup group : cluster.groups) {
          sketch.move(group, best.core());
        }
      }
    }
  }

  private boolean isBetter(Choice a, Choice b) {
    boolean byLoad = a.load() > crowded || b.load() > crowded || a.spin() == b.spin();
    return byLoad ? a.load() < b.load() : a.spin() < b.spin();
  }

  private Collection<List<TaskGroup>> linked(List<TaskGroup> groups) {
    DisjointSets linked = new DisjointSets(sketch.resourceCount());
    for (TaskGroup group : groups) {
      for (Use use : sketch.uses(group)) {
        linked.join(sketch.uses(group).get(0).resource(), use.resource());
      }
    }
    Map<Integer, List<TaskGroup>> parts = new LinkedHashMap<>();
    for (TaskGroup group : groups) {
      int busiest = busiest(group);
      addTo(parts, busiest < 0 ? ~group.index : linked.first(busiest), group);
    }
    return parts.values();
  }

  private Collection<List<TaskGroup>> split(List<TaskGroup> groups) {
    Map<Integer, List<TaskGroup>> parts = new LinkedHashMap<>();
    for (TaskGroup group : groups) {
      addTo(parts, busiest(group), group);
    }
    return parts.size() > 1 ? parts.values() : groups.stream().map(List::of).toList();
  }

  private static void addTo(Map<Integer, List<TaskGroup>> parts, int key, TaskGroup group) {
    parts.computeIfAbsent(key, absent -> new ArrayList<>()).add(group);
  }

  /** Returns the resource that the group holds for the largest share of the time, or -1. */
  private int busiest(TaskGroup group) {
    Use busiest = new Use(-1, 0, 0, 0);
    for (Use use : sketch.uses(group)) {
      busiest = use.hold() * use.loRate() > busiest.hold() * busiest.loRate() ? use : busiest;
    }
    return busiest.resource();
  }
}
