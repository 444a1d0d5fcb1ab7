package dev.corefit.simulate;

import dev.corefit.simulate.CoreModel.Member;
import dev.corefit.simulate.Step.Cue;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws the sections and sleeps of a {@link Sporadic} run. Each task has a favourite place. */
final class RandomSteps {
  private enum Place {
    START,
    END,
    ANYWHERE,
    BEFORE_ARRIVAL,
    BEFORE_LATER_ARRIVAL,
    BEFORE_RIVAL
  }

  private static final List<Place> PLACES = List.of(Place.values());

  private final CoreModel core;
  private final UniformRandomProvider random;
  private final Place[] favourites;
  private final int otherPlacePercent;
  private final int shorterPercent;

  RandomSteps(CoreModel core, UniformRandomProvider random, int shorterPercent) {
    this.core = core;
    this.random = random;
    this.shorterPercent = shorterPercent;
    otherPlacePercent = random.nextBoolean() ? 10 : 60;
    favourites = new Place[core.tasks.length];
    Place common = random.nextBoolean() ? anyPlace() : null;
    for (int i = 0; i < favourites.length; i++) {
      favourites[i] = common == null ? anyPlace() : common;
    }
  }

  private Place anyPlace() {
    return PLACES.get(random.nextInt(PLACES.size()));
  }

  /** Gives a job its steps. One that overruns keeps its last for its budget's end, or for later. */
  void addTo(Job job) {
    Member task = core.tasks[job.task];
    List<Step> steps = Steps.declared(task);
    for (int i = chance(50) ? steps.size() - 1 : 0; i > 0; i--) {
      Collections.swap(steps, i, random.nextInt(i + 1));
    }
    steps.replaceAll(step -> place(step, job));
    long budget = task.lo() + job.noticeDelay;
    if (!steps.isEmpty() && job.demand > budget && chance(80)) {
      Step last = steps.remove(steps.size() - 1);
      steps.add(
          chance(60) ? last.on(Cue.BUDGET, 0) : last.on(Cue.ARRIVAL, budget + task.allowance()));
    }
    job.steps = Steps.fit(steps, job.demand);
  }

  private Step place(Step whole, Job job) {
    Step step = chance(shorterPercent) ? whole.lasting(random.nextLong(whole.length() + 1)) : whole;
    return switch (chance(otherPlacePercent) ? anyPlace() : favourites[job.task]) {
      case START -> step;
      case END -> step.at(job.demand);
      case ANYWHERE -> step.at(random.nextLong(job.demand));
      case BEFORE_ARRIVAL -> step.on(Cue.ARRIVAL, 0);
      case BEFORE_LATER_ARRIVAL -> step.on(Cue.ARRIVAL, random.nextLong(job.demand));
      case BEFORE_RIVAL -> step.on(Cue.RIVAL, 0);
    };
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }
}
