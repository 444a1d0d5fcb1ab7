package dev.corefit.certify;

import dev.corefit.diagnostic.Origin;
import dev.corefit.model.Chain;
import dev.corefit.model.Degraded;
import dev.corefit.model.Release;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.Board;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;

/**
 * Gives the tasks of {@link EdgeSystems} sections, jitter or both, and under AMC all else that
 * waits.
 */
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
    SystemSpec sharing = system.withTasks(tasks);
    return system.admission().isEdf() ? sharing : withAnotherCore(sharing, random);
  }

  /**
   * Makes some tasks sleep, non-preemptive, queue or go on in HI mode; has a second core use one of
   * the resources; and adds a background task and a chain.
   */
  private static SystemSpec withAnotherCore(SystemSpec system, SplittableRandom random) {
    List<Task> tasks = new ArrayList<>();
    for (Task task : system.tasks()) {
      int kind = random.nextInt(6);
      tasks.add(
          TaskBuilder.from(task)
              .cores(1)
              .deadline(kind == 3 ? 2 * task.period() : task.deadline())
              .release(Release.PERIODIC)
              .inHiMode(
                  task.isHi() || random.nextBoolean()
                      ? null
                      : new Degraded(random.nextInt(1, 4), Map.of()))
              .preemptive(kind > 1)
              .suspension(kind == 2 ? new Suspension(1, 1) : Suspension.NONE)
              .build());
    }
    tasks.add(
        TaskBuilder.of("user", 9000)
            .budget(2, 2)
            .cores(2)
            .uses(List.of(new Section("r0", 1, 1)))
            .build());
    tasks.add(
        TaskBuilder.of("external", 900).budget(1, 1).cores(2).external(true).priority(9).build());
    tasks.add(
        TaskBuilder.background("idle").cores(1).uses(List.of(new Section("r1", 2, 1))).build());
    OptionalLong none = OptionalLong.empty();
    Chain chain = new Chain("chain", List.of("t0", "t1", "user"), none, none, Origin.NONE);
    return SystemBuilder.from(system)
        .board(Board.generic(2))
        .tasks(tasks)
        .chains(List.of(chain))
        .build();
  }
}
