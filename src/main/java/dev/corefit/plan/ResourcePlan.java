package dev.corefit.plan;

import dev.corefit.model.PlannedTask;
import dev.corefit.model.Section;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One resource under a plan.
 *
 * @param users those that have a core: by core, and most urgent first. On one core, the first has
 *     the ceiling's priority.
 * @param blocked the tasks, users or not, whose longest blocking is a section on this resource
 */
public record ResourcePlan(String name, List<User> users, List<PlannedTask> blocked) {
  /** {@code spin} is what one job spins on the resource in all. */
  public record User(PlannedTask planned, Core core, Section section, long spin) {}

  /** Returns every resource, in the order in which the system's tasks first name them. */
  static List<ResourcePlan> of(Plan plan) {
    Map<String, ResourcePlan> all = new LinkedHashMap<>();
    for (Task task : plan.system().tasks()) {
      for (Section use : task.uses()) {
        String name = use.resource();
        all.putIfAbsent(name, new ResourcePlan(name, new ArrayList<>(), new ArrayList<>()));
      }
    }
    for (CorePlan core : all.isEmpty() ? List.<CorePlan>of() : plan.cores()) {
      for (PlannedTask planned : core.all()) {
        List<Section> uses = planned.task().uses();
        for (int i = 0; i < uses.size(); i++) {
          User user = new User(planned, core.core(), uses.get(i), planned.waiting().spins().get(i));
          Objects.requireNonNull(all.get(uses.get(i).resource())).users.add(user);
        }
        ResourcePlan blocking = all.get(planned.waiting().resource());
        if (blocking != null) {
          blocking.blocked.add(planned);
        }
      }
    }
    return List.copyOf(all.values());
  }

  /** Returns the indices of the cores that use it, rising. */
  public List<Integer> cores() {
    return users.stream().map(user -> user.core.index()).distinct().toList();
  }

  /** Returns whether it crosses cores, and so has a spin lock rather than a ceiling. */
  public boolean isGlobal() {
    return !users.isEmpty()
        && users.get(0).core.index() != users.get(users.size() - 1).core.index();
  }
}
