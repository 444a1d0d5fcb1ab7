package dev.corefit.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs one scenario on the cores of a group, always moving the one whose next instant is first. */
final class GroupRun {
  final Locks locks = new Locks();
  final ChainWatch[] chains;
  private final CoreRun[] cores;

  /** What happened on each core, and to each chain. */
  record Outcome(List<EventCounter> counters, List<ChainWatch> chains) {}

  private GroupRun(
      CoreGroup group,
      Function<CoreModel, Scenario> scenarios,
      Function<CoreModel, @Nullable Listener> listeners) {
    chains = new ChainWatch[group.routes.size()];
    for (int i = 0; i < chains.length; i++) {
      chains[i] = new ChainWatch(group.routes.get(i));
    }
    cores = new CoreRun[group.cores.size()];
    for (int i = 0; i < cores.length; i++) {
      CoreModel core = group.cores.get(i);
      cores[i] = new CoreRun(this, core, scenarios.apply(core), listeners.apply(core));
    }
  }

  /**
   * The cores all go on until each has once been idle past the scenario's end, and stop together,
   * so a run with a later end begins in the same way.
   */
  static Outcome run(
      CoreGroup group,
      Function<CoreModel, Scenario> scenarios,
      Function<CoreModel, @Nullable Listener> listeners) {
    GroupRun run = new GroupRun(group, scenarios, listeners);
    run.open(/* ofVictim= */ false);
    run.open(/* ofVictim= */ true);
    for (CoreRun core = run.earliest(); core.next < Scenario.NEVER; core = run.earliest()) {
      core.moveTo(core.next);
      if (core.hasFinished && run.haveAllFinished()) {
        break;
      }
    }
    List<EventCounter> counters = new ArrayList<>(run.cores.length);
    for (CoreRun core : run.cores) {
      counters.add(core.counter);
    }
    return new Outcome(counters, List.of(run.chains));
  }

  private void open(boolean ofVictim) {
    for (CoreRun core : cores) {
      if (core.scenario.hasVictim() == ofVictim) {
        core.open();
      }
    }
  }

  private CoreRun earliest() {
    CoreRun first = cores[0];
    for (int i = 1; i < cores.length; i++) {
      first = cores[i].next < first.next ? cores[i] : first;
    }
    return first;
  }

  private boolean haveAllFinished() {
    for (CoreRun core : cores) {
      if (!core.hasFinished) {
        return false;
      }
    }
    return true;
  }

  /** Lets every job that lies in wait for this request go ahead of it. */
  void announce(String resource, long now) {
    for (CoreRun core : cores) {
      core.forestall(resource, now);
    }
  }
}
