package dev.corefit.simulate;

import dev.corefit.diagnostic.Origin;
import dev.corefit.math.Times;
import dev.corefit.model.Chain;
import dev.corefit.model.Degraded;
import dev.corefit.model.Mode;
import dev.corefit.model.Release;
import dev.corefit.model.Section;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.simulate.RandomSystem.Feature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;

/** Gives a {@link RandomSystem} long deadlines, offsets, kept and background tasks, and chains. */
final class RandomTiming {
  /** The system, without its background tasks. */
  final SystemSpec outline;

  final List<Task> background = new ArrayList<>();

  private final SplittableRandom random;
  private final Set<Feature> features;
  private final long resolution;

  /** The share of its budget that each task keeps in HI mode. */
  private final Map<String, Double> keeps = new HashMap<>();

  RandomTiming(SplittableRandom random, Set<Feature> features, SystemSpec plain, long shortest) {
    this.random = random;
    this.features = features;
    resolution = plain.resolution();
    List<Task> tasks = plain.tasks().stream().map(this::vary).toList();
    List<Chain> chains = new ArrayList<>();
    while (chains.size() < 2 && has(Feature.CHAINS, chains.isEmpty() ? 100 : 30)) {
      chains.add(chain("c" + chains.size(), tasks));
    }
    while (background.size() < 2 && has(Feature.BACKGROUND, background.isEmpty() ? 100 : 30)) {
      TaskBuilder task = TaskBuilder.background("b" + background.size());
      if (has(Feature.RESOURCES, 85)) {
        task.uses(List.of(new Section("r" + random.nextInt(3) / 2, time(1, shortest / 3), 1)));
      }
      background.add(task.cores(1L << random.nextInt(plain.board().cores().size())).build());
    }
    outline = SystemBuilder.from(plain).tasks(tasks).chains(chains).build();
  }

  private Task vary(Task task) {
    TaskBuilder varied = TaskBuilder.from(task);
    long period = task.period();
    if (!task.external() && has(Feature.LONG_DEADLINES, 55)) {
      varied.deadline(time(period + 1, period * random.nextInt(2, 4)));
    }
    if (task.isSporadic() || (!task.external() && has(Feature.CHAINS, 10))) {
      varied.release(Release.SPORADIC).maxPeriod(time(period, 2 * period));
    } else if (has(Feature.OFFSETS, 60)) {
      varied.offset(time(1, 2 * period));
    }
    if (!task.isHi() && has(Feature.KEPT, 70)) {
      varied.inHiMode(new Degraded(random.nextInt(1, 4), Map.of()));
      keeps.put(task.name(), Math.min(1, random.nextDouble(0.1, 1.6)));
    }
    return varied.build();
  }

  /** A few have a limit, which may take other priorities or cores to keep. */
  private Chain chain(String name, List<Task> tasks) {
    List<Task> left = new ArrayList<>(tasks);
    List<String> names = new ArrayList<>();
    long limit = 0;
    for (int i = Math.min(left.size(), random.nextInt(2, 5)); i > 0; i--) {
      Task task = left.remove(random.nextInt(left.size()));
      names.add(task.name());
      limit += task.longestGap(Mode.HI) + time(task.deadline() / 4, task.deadline());
    }
    OptionalLong none = OptionalLong.empty();
    OptionalLong reaction = random.nextInt(10) == 0 ? OptionalLong.of(limit) : none;
    return new Chain(name, names, reaction, none, Origin.NONE);
  }

  /** Fits a task's budgets for HI mode to its others. */
  Task addTo(Task task) {
    Degraded kept = task.inHiMode();
    if (kept == null) {
      return task;
    }
    double share = keeps.get(task.name());
    Map<CoreKind, Long> budgets = new HashMap<>();
    task.budgets()
        .forEach(
            (kind, budget) ->
                budgets.put(
                    kind, Times.roundUp(Math.max(1, (long) (share * budget.lo())), resolution)));
    return TaskBuilder.from(task).inHiMode(new Degraded(kept.every(), budgets)).build();
  }

  private boolean has(Feature feature, int percent) {
    return features.contains(feature) && random.nextInt(100) < percent;
  }

  private long time(long least, long most) {
    return Times.roundUp(random.nextLong(least, Math.max(least, most) + 1), resolution);
  }
}
