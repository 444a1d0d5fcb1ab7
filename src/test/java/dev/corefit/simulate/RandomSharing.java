package dev.corefit.simulate;

import dev.corefit.math.Times;
import dev.corefit.model.Budget;
import dev.corefit.model.Criticality;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.PriorityBand;
import dev.corefit.simulate.RandomSystem.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** What one task of a {@link RandomSystem} does besides computing, in shares of its budget. */
final class RandomSharing {
  private static final int RESOURCES = 3;

  private record Use(String resource, double share, int count) {}

  private final List<Use> uses = new ArrayList<>();
  private final boolean isExternal;
  private final boolean isPreemptive;
  private final int sleeps;
  private final double sleepShare;

  /** Sections may fill the HI budget, and so be longer than the LO one. */
  private final boolean ofHiBudget;

  RandomSharing(SplittableRandom random, Set<Feature> features) {
    isExternal = features.contains(Feature.EXTERNAL) && random.nextInt(4) == 0;
    isPreemptive =
        isExternal || !features.contains(Feature.NON_PREEMPTIVE) || random.nextInt(5) > 1;
    boolean suspends = isPreemptive && features.contains(Feature.SUSPENSION);
    sleeps = suspends && random.nextBoolean() ? random.nextInt(1, 4) : 0;
    sleepShare = Math.pow(100, random.nextDouble()) / 50;
    ofHiBudget = random.nextInt(6) == 0;
    double left = 1;
    for (int i = 0; i < RESOURCES && !isExternal && features.contains(Feature.RESOURCES); i++) {
      if (random.nextInt(100) < 65 >> i) {
        int count = random.nextInt(3) == 0 ? random.nextInt(2, 4) : 1;
        double share = left * Math.min(1, random.nextDouble(0.05, 1.1));
        uses.add(new Use("r" + i, share / count, count));
        left -= share;
      }
    }
  }

  /** Pins the task, or leaves it free for the planner to keep the users of a resource together. */
  void place(TaskBuilder task, SplittableRandom random, int cores, PriorityBand band) {
    if (isExternal) {
      task.external(true).criticality(Criticality.HI);
      task.priority(random.nextInt(band.min() - 1, band.max() + 2));
    }
    if (isExternal || random.nextInt(4) > 0) {
      task.cores(1L << random.nextInt(cores));
    }
  }

  Task addTo(Task task, long resolution) {
    long budget =
        task.budgets().values().stream()
            .mapToLong(ofHiBudget ? Budget::hi : Budget::lo)
            .min()
            .orElseThrow();
    if (task.inHiMode() != null) {
      budget = task.inHiMode().budgets().values().stream().reduce(budget, Math::min);
    }
    List<Section> sections = new ArrayList<>();
    for (Use use : uses) {
      long length = Times.roundUp(Math.max(1, (long) (use.share() * budget)), resolution);
      sections.add(new Section(use.resource(), length, use.count()));
    }
    long sleep = Times.roundUp(Math.max(1, (long) (sleepShare * budget)), resolution);
    return TaskBuilder.from(task)
        .uses(sections)
        .preemptive(isPreemptive)
        .suspension(sleeps == 0 ? Suspension.NONE : new Suspension(sleep, sleeps))
        .build();
  }
}
