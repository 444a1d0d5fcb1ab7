package dev.corefit.simulate;

import dev.corefit.model.Chain;
import dev.corefit.model.PlannedTask;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.simulate.Simulation.ChainResult;
import dev.corefit.simulate.Simulation.Cuts;
import dev.corefit.simulate.Simulation.Miss;
import dev.corefit.simulate.Simulation.Seen;
import dev.corefit.simulate.Simulation.TaskResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Adds runs up into a {@link Simulation}. */
final class Totals {

  private final Plan plan;
  private final Map<String, TaskResult> byName = new HashMap<>();
  private final List<ChainResult> chains = new ArrayList<>();
  private long runs;
  private long switches;
  private long dropped;
  private long contained;
  private long runsCut;
  private long earliestCut = Scenario.NEVER;
  private long runsLeftOut;
  private long latestStart;

  Totals(Plan plan) {
    this.plan = plan;
    for (Chain chain : plan.system().chains()) {
      chains.add(new ChainResult(chain, Seen.NOTHING, Seen.NOTHING));
    }
    for (CorePlan core : plan.cores()) {
      for (PlannedTask task : core.tasks()) {
        byName.put(task.task().name(), new TaskResult(task, core.core().index(), 0, 0, 0, null));
      }
    }
  }

  void add(CoreGroup group, ScenarioChoice choice, GroupRun.Outcome outcome) {
    for (ChainWatch chain : outcome.chains()) {
      int index = chain.route.index();
      chains.set(index, chains.get(index).plus(chain.inLoMode, chain.inAnyMode));
    }
    List<EventCounter> counters = outcome.counters();
    long cutAt = Scenario.NEVER;
    for (int i = 0; i < counters.size(); i++) {
      add(group.cores.get(i), choice, counters.get(i));
      cutAt = Math.min(cutAt, counters.get(i).cutAt);
    }
    runs++;
    if (cutAt != Scenario.NEVER) {
      runsCut++;
      earliestCut = Math.min(earliestCut, cutAt);
    }
  }

  private void add(CoreModel core, ScenarioChoice choice, EventCounter counter) {
    for (int i = 0; i < core.tasks.length; i++) {
      String name = core.tasks[i].name();
      TaskResult sum = Objects.requireNonNull(byName.get(name));
      Miss first = sum.firstMiss();
      Event miss = counter.firstMiss[i];
      if (first == null && miss != null) {
        long deadline = miss.arrival() + core.tasks[i].deadline();
        first = new Miss(name, core.index, miss.arrival(), deadline, runs, choice.settings());
      }
      byName.put(name, sum.plus(counter.jobs[i], counter.maxResponse[i], counter.misses[i], first));
    }
    switches += counter.switches;
    dropped += counter.dropped;
    contained += counter.contained;
  }

  void leaveOut(long count) {
    runsLeftOut += count;
  }

  /** Notes that a run left out what is released before this time. */
  void startedAt(long time) {
    latestStart = Math.max(latestStart, time);
  }

  Simulation finish(ScenarioSettings settings) {
    List<TaskResult> tasks =
        plan.system().tasks().stream()
            .map(task -> byName.get(task.name()))
            .filter(Objects::nonNull)
            .toList();
    Cuts cuts = new Cuts(runsCut, runsCut == 0 ? 0 : earliestCut, runsLeftOut, latestStart);
    return new Simulation(
        plan, settings, switches, dropped, contained, tasks, List.copyOf(chains), cuts);
  }
}
