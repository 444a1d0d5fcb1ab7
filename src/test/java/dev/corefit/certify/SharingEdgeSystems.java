package dev.corefit.certify;

import dev.corefit.model.Section;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Gives the tasks of {@link EdgeSystems} sections, jitter or both, for the EDF tests. */
final class SharingEdgeSystems {
  private SharingEdgeSystems() {}

  /** The sections grow with the budgets, and are at most a third of the shortest deadline. */
  static SystemSpec of(SystemSpec system, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    int kind = random.nextInt(3);
    long shortest = system.tasks().stream().mapToLong(Task::deadline).min().orElseThrow();
    List<Task> tasks = new ArrayList<>();
    for (Task task : system.tasks()) {
      TaskBuilder changed = TaskBuilder.from(task);
      if (kind != 0 && random.nextBoolean()) {
        changed.jitter(random.nextLong(task.deadline() / 3));
      }
      if (kind != 1 && random.nextBoolean()) {
        long most = Math.min(task.budgetOn(system.board().cores().get(0)).hi(), shortest / 3);
        long length = 1 + (long) ((most - 1) * random.nextDouble());
        changed.uses(List.of(new Section("r" + random.nextInt(2), length, 1)));
      }
      tasks.add(changed.build());
    }
    return SystemBuilder.from(system).tasks(tasks).build();
  }
}
