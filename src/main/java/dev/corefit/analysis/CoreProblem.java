package dev.corefit.analysis;

import dev.corefit.math.Ratio;
import dev.corefit.model.Mode;
import java.util.ArrayList;
import java.util.List;

/**
 * Everything that a test needs to know of one core.
 *
 * @param tasks those that have jobs
 * @param background the others, which matter only for their sections
 * @param favoured indices of tasks, least urgent first, that are to have that order and priorities
 *     as urgent as the others allow
 * @param interrupts the handlers and the tick; see {@link #interference} for all such work
 * @param latency Z: the time that is lost once in every window, in both modes
 * @param resolution virtual deadlines must be multiples of it
 * @param lowestLevel the least urgent level that may be handed out
 * @param highestLevel the most urgent one
 */
public record CoreProblem(
    List<Demand> tasks,
    List<Demand> background,
    List<Integer> favoured,
    List<Interference> interrupts,
    long latency,
    long resolution,
    int lowestLevel,
    int highestLevel) {

  /** Makes one with no background or favoured task. */
  public CoreProblem(
      List<Demand> tasks,
      List<Interference> interrupts,
      long latency,
      long resolution,
      int lowestLevel,
      int highestLevel) {
    this(tasks, List.of(), List.of(), interrupts, latency, resolution, lowestLevel, highestLevel);
  }

  /** Returns a copy with these in place of both its tasks and its background tasks. */
  public CoreProblem withTasks(List<Demand> all) {
    List<Demand> idle = new ArrayList<>(0);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).isBackground()) {
        idle.add(all.get(i));
      }
    }
    List<Demand> busy =
        idle.isEmpty() ? all : all.stream().filter(task -> !task.isBackground()).toList();
    return new CoreProblem(
        busy, idle, favoured, interrupts, latency, resolution, lowestLevel, highestLevel);
  }

  public CoreProblem favouring(List<Integer> order) {
    return new CoreProblem(
        tasks, background, order, interrupts, latency, resolution, lowestLevel, highestLevel);
  }

  /** Returns the tasks and then the background tasks, in a list that the caller may change. */
  public List<Demand> all() {
    List<Demand> all = new ArrayList<>(tasks);
    all.addAll(background);
    return all;
  }

  /** Returns one of {@link #all}. */
  public Demand task(int index) {
    return index < tasks.size() ? tasks.get(index) : background.get(index - tasks.size());
  }

  /** Returns the exact utilisation in a mode, with overheads and interrupts. */
  public Ratio utilisation(Mode mode) {
    List<Ratio> terms = new ArrayList<>();
    for (Interference source : interference()) {
      terms.add(Ratio.of(source.wcet(), source.period()));
    }
    for (Demand task : tasks) {
      if (task.budget(mode) > 0) {
        terms.add(Ratio.of(task.budget(mode), task.period(mode)));
      }
    }
    return Ratio.sum(terms);
  }

  /** Returns all work above the tasks: the interrupts, and the cost of releasing each task. */
  public List<Interference> interference() {
    List<Interference> all = new ArrayList<>(interrupts);
    for (Demand task : tasks) {
      if (task.releaseCost() > 0) {
        all.add(new Interference(task.period(), task.releaseCost(), task.jitter()));
      }
    }
    return all;
  }
}
