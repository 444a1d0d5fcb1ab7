package dev.corefit.whatif.remedy;

import dev.corefit.baseline.Growth;
import dev.corefit.diagnostic.Words;
import dev.corefit.model.Section;
import dev.corefit.model.Task;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Rejection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A resource of a rejected system.
 *
 * @param users placed or not: those that have changed since they were locked, then by falling
 *     length
 */
record Resource(String name, List<User> users) {
  record User(Task task, Section section) {}

  /**
   * Returns every resource, the likeliest cause first: those of tasks that are stuck, have changed
   * or are on a failing core, and then by their longest sections.
   */
  static List<Resource> suspects(Plan plan, Rejection rejection, Growth growth) {
    Set<String> implicated = new HashSet<>();
    rejection.stuck().forEach(task -> implicated.add(task.name()));
    growth.changed(plan.system().tasks()).forEach(task -> implicated.add(task.name()));
    rejection.misses().stream()
        .map(Rejection.CoreReason::core)
        .distinct()
        .flatMap(core -> plan.cores().get(core).all().stream())
        .forEach(planned -> implicated.add(planned.task().name()));
    Map<String, Resource> all = new LinkedHashMap<>();
    for (Task task : plan.system().tasks()) {
      for (Section use : task.uses()) {
        all.computeIfAbsent(use.resource(), name -> new Resource(name, new ArrayList<>()))
            .users
            .add(new User(task, use));
      }
    }
    for (Resource resource : all.values()) {
      resource.users.sort(
          Comparator.comparing((User user) -> !growth.hasChanged(user.task))
              .thenComparingLong(user -> -user.section.length()));
    }
    return all.values().stream()
        .sorted(
            Comparator.comparing((Resource resource) -> !resource.isUsedByAny(implicated))
                .thenComparingLong(resource -> -resource.longest()))
        .toList();
  }

  private boolean isUsedByAny(Set<String> tasks) {
    return users.stream().anyMatch(user -> tasks.contains(user.task.name()));
  }

  long longest() {
    return users.stream().mapToLong(user -> user.section.length()).max().orElseThrow();
  }

  String quoted() {
    return Words.quoted(name);
  }
}
