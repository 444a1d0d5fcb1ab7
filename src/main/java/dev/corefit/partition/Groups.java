package dev.corefit.partition;

import dev.corefit.math.DisjointSets;
import dev.corefit.model.Section;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The tasks of a system that must share a core, grouped and numbered by their first task: those
 * tied by {@code same_core_as} and, where each core has its own kernel, the users of a resource.
 */
final class Groups {
  private final List<Task> tasks;
  private final Map<String, Integer> indexByName = new HashMap<>();
  private final int[] groupOf;
  private final List<List<Integer>> members = new ArrayList<>();

  Groups(SystemSpec system) {
    this.tasks = system.tasks();
    Map<String, Integer> firstUser = new HashMap<>();
    DisjointSets sets = new DisjointSets(tasks.size());
    for (int i = 0; i < tasks.size(); i++) {
      indexByName.put(tasks.get(i).name(), i);
    }
    for (int i = 0; i < tasks.size(); i++) {
      for (int other : indices(tasks.get(i).sameCoreAs())) {
        sets.join(i, other);
      }
      for (Section use : system.board().smp() ? List.<Section>of() : tasks.get(i).uses()) {
        sets.join(i, firstUser.merge(use.resource(), i, Math::min));
      }
    }
    groupOf = new int[tasks.size()];
    for (int i = 0; i < tasks.size(); i++) {
      int root = sets.first(i);
      groupOf[i] = root == i ? members.size() : groupOf[root];
      if (root == i) {
        members.add(new ArrayList<>(1));
      }
      members.get(groupOf[i]).add(i);
    }
  }

  /** Passes over unknown names, so that a file that was read in part can still be checked. */
  private List<Integer> indices(List<String> names) {
    return names.isEmpty()
        ? List.of()
        : names.stream().map(indexByName::get).filter(Objects::nonNull).toList();
  }

  int count() {
    return members.size();
  }

  int of(int task) {
    return groupOf[task];
  }

  /** Returns a group's tasks, in input order. */
  List<Integer> members(int group) {
    return members.get(group);
  }

  /** Returns the tasks that this one lists under {@code apart_from}. */
  List<Integer> apartFrom(int task) {
    return indices(tasks.get(task).apartFrom());
  }
}
