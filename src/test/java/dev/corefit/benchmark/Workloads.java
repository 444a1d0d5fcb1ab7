package dev.corefit.benchmark;

import dev.corefit.model.Budget;
import dev.corefit.model.Criticality;
import dev.corefit.model.Section;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.CoreKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The benchmark's systems: every other task is HI, with a HI budget of twice its LO budget. */
public final class Workloads {
  /** How periods are drawn. */
  public enum Periods {
    /** By the shares of Kramer, Ziegenbein and Hamann (WATERS 2015). */
    AUTOMOTIVE,
    /** From 1 ms to 1 s, in whole microseconds. */
    LOG_UNIFORM,
    /** From 10 µs to 1 hour, log-uniform, with a LO and a HI task at each end. */
    FAR_APART
  }

  private static final long[] AUTOMOTIVE_MS = {1, 2, 5, 10, 20, 50, 100, 200, 1000};
  private static final int[] AUTOMOTIVE_PERCENT = {3, 2, 2, 25, 25, 3, 20, 1, 4};
  private static final long HOUR_US = 3_600_000_000L;

  private Workloads() {}

  /** Splits the LO load among the tasks uniformly at random. */
  public static SystemSpec system(Periods periods, int count, int cores, double load, long seed) {
    Random random = new Random(seed);
    double[] weights = new double[count];
    double total = 0;
    for (int i = 0; i < count; i++) {
      weights[i] = -StrictMath.log(1 - random.nextDouble());
      total += weights[i];
    }
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long period = 1000 * microseconds(periods, i, random);
      long lo = Math.max(1, Math.round(period * Math.min(0.45, load * cores * weights[i] / total)));
      boolean isHi = i % 2 == 0;
      tasks.add(
          TaskBuilder.of("t" + i, period)
              .criticality(isHi ? Criticality.HI : Criticality.LO)
              .budget(lo, isHi ? 2 * lo : lo)
              .build());
    }
    return SystemBuilder.of(Board.generic(cores), tasks).build();
  }

  /**
   * Has every task use one of so many resources, and every fourth task a second one, which links
   * them all. A section is from 1 to 10 µs long, and at most a quarter of the LO budget.
   */
  public static SystemSpec sharing(SystemSpec system, int resources, long seed) {
    Random random = new Random(seed);
    List<Task> tasks = new ArrayList<>();
    for (Task task : system.tasks()) {
      long most = Math.max(1, task.budgets().get(CoreKind.GENERIC).lo() / 4);
      List<Section> uses =
          random
              .ints(0, resources)
              .distinct()
              .limit(tasks.size() % 4 == 0 ? 2 : 1)
              .mapToObj(r -> new Section("r" + r, Math.min(most, 1000 + random.nextInt(9001)), 1))
              .toList();
      tasks.add(TaskBuilder.from(task).uses(uses).build());
    }
    return system.withTasks(tasks);
  }

  private static long microseconds(Periods periods, int task, Random random) {
    return switch (periods) {
      case AUTOMOTIVE -> 1000 * automotive(random);
      case LOG_UNIFORM -> logUniform(1000, 1_000_000, random);
      case FAR_APART -> task < 2 ? 10 : task < 4 ? HOUR_US : logUniform(10, HOUR_US, random);
    };
  }

  private static long automotive(Random random) {
    int draw = random.nextInt(Arrays.stream(AUTOMOTIVE_PERCENT).sum());
    int i = 0;
    for (; draw >= AUTOMOTIVE_PERCENT[i]; i++) {
      draw -= AUTOMOTIVE_PERCENT[i];
    }
    return AUTOMOTIVE_MS[i];
  }

  private static long logUniform(long least, long most, Random random) {
    return Math.round(least * StrictMath.pow((double) most / least, random.nextDouble()));
  }

  /** Returns the system as a file. */
  public static String yaml(SystemSpec system) {
    StringBuilder text = new StringBuilder("unit: ns\n");
    text.append("board: {cores: ").append(system.board().cores().size()).append("}\ntasks:\n");
    for (Task task : system.tasks()) {
      Budget budget = task.budgets().get(CoreKind.GENERIC);
      text.append("  - name: ").append(task.name());
      text.append("\n    criticality: ").append(task.criticality());
      text.append("\n    period: ").append(task.period());
      text.append("\n    wcet: ");
      text.append(task.isHi() ? "{lo: " + budget.lo() + ", hi: " + budget.hi() + "}" : budget.lo());
      if (!task.uses().isEmpty()) {
        List<String> uses =
            task.uses().stream().map(use -> use.resource() + ": " + use.length()).toList();
        text.append("\n    uses: {").append(String.join(", ", uses)).append('}');
      }
      text.append('\n');
    }
    return text.toString();
  }
}
