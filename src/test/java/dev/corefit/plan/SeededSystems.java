package dev.corefit.plan;

import dev.corefit.model.Admission;
import dev.corefit.model.Budget;
import dev.corefit.model.Criticality;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Overheads;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.CoreKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Random systems near the edge of admission, rich in ties and equal tasks. */
final class SeededSystems {
  private static final CoreKind SLOW = new CoreKind("slow", 0);

  private SeededSystems() {}

  static SystemSpec plain(SplittableRandom random, int cores, int count, Admission admission) {
    double share = random.nextDouble(0.8, 1.35) * cores / count;
    long scale = Math.max(1, count / cores);
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long period =
          scale * (random.nextInt(4) == 0 ? random.nextLong(10, 99) : 10L << random.nextInt(4));
      long hi = Math.min(period, 1 + (long) (period * share * random.nextDouble(0.2, 1.5)));
      boolean isHi = random.nextBoolean();
      TaskBuilder task =
          TaskBuilder.of("", period)
              .criticality(isHi ? Criticality.HI : Criticality.LO)
              .deadline(random.nextInt(6) == 0 ? Math.max(hi, period * 3 / 4) : period)
              .budget(isHi ? random.nextLong(1, hi + 1) : hi, hi);
      boolean isCopy = i > 0 && random.nextInt(5) == 0;
      tasks.add((isCopy ? TaskBuilder.from(tasks.get(i - 1)) : task).name("t" + i).build());
    }
    return SystemBuilder.of(Board.generic(cores), tasks).admission(admission).build();
  }

  /** Adds constraints, an interrupt and a slower core, each to some systems only. */
  static SystemSpec constrained(SplittableRandom random, SystemSpec system) {
    List<Core> cores = new ArrayList<>(system.board().cores());
    int last = cores.size() - 1;
    if (random.nextInt(3) == 0) {
      cores.set(last, new Core(last, SLOW, last));
    }
    int count = system.tasks().size();
    int odds = 3 * count / 2;
    List<Task> tasks = new ArrayList<>();
    for (Task plain : system.tasks()) {
      Budget budget = plain.budgets().get(CoreKind.GENERIC);
      Map<CoreKind, Budget> budgets = new HashMap<>(plain.budgets());
      TaskBuilder task = TaskBuilder.from(plain);
      if (random.nextInt(odds) == 0) {
        task.cores(random.nextLong(1, 1L << Math.min(cores.size(), 62)));
      }
      if (task.build().cores() != Task.ANY_CORE || random.nextInt(odds) > 0) {
        budgets.put(SLOW, new Budget(budget.lo() + 1, budget.hi() + 1));
      }
      String other = "t" + random.nextInt(count);
      if (!other.equals(plain.name())) {
        task.sameCoreAs(random.nextInt(odds) == 0 ? List.of(other) : List.of());
        task.apartFrom(random.nextInt(odds) < 2 ? List.of(other) : List.of());
      }
      if (!system.admission().isEdf() && random.nextInt(odds) == 0) {
        task.priority(random.nextInt(1, 4));
      }
      tasks.add(task.budgets(budgets).build());
    }
    return SystemBuilder.from(system)
        .board(system.board().withCores(cores))
        .tasks(tasks)
        .interrupts(random.nextInt(3) == 0 ? List.of(new Interrupt("i", 0, 30, 1, 0)) : List.of())
        .build();
  }

  /**
   * Stretches the times, and adds resources, sleeps, overheads and, under AMC, non-preemptive and
   * external tasks. Equal tasks mostly stay equal. Some boards have a kernel for each core.
   */
  static SystemSpec sharing(SplittableRandom random, SystemSpec system) {
    boolean isAmc = !system.admission().isEdf();
    int resources = random.nextInt(1, 5);
    long salt = random.nextLong();
    List<Task> tasks = new ArrayList<>();
    for (Task plain : system.tasks()) {
      Budget budget = plain.budgets().get(CoreKind.GENERIC);
      SplittableRandom own =
          random.nextInt(4) == 0
              ? random
              : new SplittableRandom(salt + 1000 * plain.period() + budget.hi());
      Map<CoreKind, Budget> budgets = new HashMap<>();
      plain
          .budgets()
          .forEach((kind, old) -> budgets.put(kind, new Budget(28 * old.lo(), 28 * old.hi())));
      TaskBuilder task =
          TaskBuilder.from(plain)
              .period(40 * plain.period())
              .deadline(40 * plain.deadline())
              .budgets(budgets);
      List<Section> uses = new ArrayList<>();
      for (int r = 0; r < resources; r++) {
        if (own.nextInt(resources + 1) == 0) {
          uses.add(
              new Section(
                  "r" + r, own.nextLong(1, Math.min(60, 7 * budget.lo())), own.nextInt(1, 3)));
        }
      }
      int kind = own.nextInt(16);
      if (kind == 0 && isAmc && plain.isHi() && plain.budgets().size() == 1) {
        task.external(true)
            .cores(1)
            .priority(own.nextInt(1, 9))
            .budget(9 * budget.lo(), 9 * budget.lo());
        uses.clear();
      } else if (kind == 1 && isAmc) {
        task.preemptive(false);
      } else if (kind == 2) {
        task.suspension(new Suspension(own.nextLong(1, 30), own.nextInt(1, 3)));
      }
      tasks.add(task.uses(uses).build());
    }
    Board board = system.board();
    long cost = random.nextInt(2);
    return SystemBuilder.from(system)
        .board(
            new Board(
                "b", "", random.nextInt(6) > 0, board.cores(), List.of(), "", List.of(), List.of()))
        .overheads(new Overheads(0, 0, cost, 0, cost, 0))
        .tasks(tasks)
        .build();
  }

  static Map<String, Integer> coreOf(Plan plan) {
    Map<String, Integer> coreOf = new HashMap<>();
    for (CorePlan core : plan.cores()) {
      core.tasks().forEach(task -> coreOf.put(task.task().name(), core.core().index()));
    }
    return coreOf;
  }
}
