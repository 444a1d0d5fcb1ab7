package dev.corefit.whatif.margins;

import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.CoreTest;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Msrp;
import dev.corefit.analysis.Spins;
import dev.corefit.math.Work;
import dev.corefit.model.Pins;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import dev.corefit.trial.LimitedChains;
import dev.corefit.trial.Trials;
import java.util.ArrayList;
import java.util.List;

/**
 * The cores of an admitted plan, to be tried with one task's budget changed. That reaches other
 * cores in two ways: it can bring in the monitor or make it needless, and an external task's budget
 * lengthens the sections that it preempts, for which other cores spin.
 */
final class KeptCores {
  private final SystemSpec system;
  private final List<List<Task>> byCore;

  /** Those that have budgets, as {@link CoreProblem#tasks} lists them. */
  private final List<List<Task>> budgeted;

  private final LimitedChains chains;
  private final List<Spins> spins;
  private final Charged present;

  /** With the monitor if the system has none, and otherwise without. */
  private final Charged switched;

  /** How many tasks need their budgets enforced. */
  private final long enforced;

  private final Decision whenSwitched;

  /** Each core as a test sees it, so that a probe has only one task to charge anew. */
  private record Charged(CoreTest test, List<CoreProblem> cores) {}

  KeptCores(Plan plan) {
    this.system = plan.system();
    this.byCore = system.tasksByCore(plan.placement());
    this.budgeted =
        byCore.stream().map(all -> all.stream().filter(t -> !t.isBackground()).toList()).toList();
    this.chains = LimitedChains.of(system);
    this.present = charged(system.needsMonitor());
    this.switched = charged(!system.needsMonitor());
    this.spins = present.test.spins(byCore, new Work());
    this.enforced = system.tasks().stream().filter(Task::needsEnforcement).count();
    this.whenSwitched = decideSwitched();
  }

  private Charged charged(boolean isMonitored) {
    CoreTest test = new CoreTest(system, isMonitored);
    return new Charged(
        test,
        system.board().cores().stream()
            .map(core -> test.alone(core, byCore.get(core.index()), Pins.NONE))
            .toList());
  }

  /** Returns a core's tasks but the background ones, in input order. */
  List<Task> tasks(Core core) {
    return budgeted.get(core.index());
  }

  /**
   * Decides every core that is affected if {@code changed} takes this place among a core's tasks.
   */
  Decision decide(Core core, int place, Task changed, Work work) {
    boolean switches = switchesMonitor(tasks(core).get(place), changed);
    if (switches && whenSwitched != Decision.PASS) {
      return whenSwitched;
    }
    Charged charged = switches ? switched : present;
    CoreProblem own = charged.cores.get(core.index());
    List<Demand> demands = own.all();
    demands.set(place, charged.test.demand(changed, core, Pins.NONE));
    Decision decision = decide(own.withTasks(demands), spins.get(core.index()), work);
    List<Spins> after = decision == Decision.PASS ? spinsWith(core, changed, work) : spins;
    for (int other = 0; other < after.size() && decision == Decision.PASS; other++) {
      if (!after.get(other).equals(spins.get(other))) {
        decision = decide(charged.cores.get(other), after.get(other), work);
      }
    }
    return decision;
  }

  /** Certifies the cores that {@link #decide} has passed, and returns how many tasks they have. */
  int certify(Core core, int place, Task changed) {
    SystemSpec whole = systemWith(changed);
    List<List<Task>> placed = with(core, changed);
    int certified = 0;
    for (Core other : affected(core, place, changed, new Work())) {
      Planner.certifyCore(whole, other, placed, new Work());
      certified += tasks(other).size();
    }
    return certified;
  }

  /** Returns whether the change reaches a limited chain, of which {@link #decide} knows nothing. */
  boolean reachesAChain(Core core, int place, Task changed, Work work) {
    return system.hasLimitedChains()
        && affected(core, place, changed, work).stream()
            .anyMatch(other -> chains.includeAny(tasks(other)));
  }

  SystemSpec systemWith(Task changed) {
    return system.withTasks(replace(system.tasks(), changed));
  }

  private List<Core> affected(Core core, int place, Task changed, Work work) {
    boolean switches = switchesMonitor(tasks(core).get(place), changed);
    List<Spins> after = spinsWith(core, changed, work);
    return system.board().cores().stream()
        .filter(
            other ->
                other.equals(core)
                    || switches
                    || !after.get(other.index()).equals(spins.get(other.index())))
        .toList();
  }

  private Decision decide(CoreProblem alone, Spins waits, Work work) {
    work.spend(Trials.STEPS_TO_PREPARE_A_TASK * alone.tasks().size());
    return present.test.test().decide(Msrp.charge(alone, waits), work);
  }

  private boolean switchesMonitor(Task old, Task changed) {
    return !system.admission().isEdf()
        && old.needsEnforcement() != changed.needsEnforcement()
        && enforced == (old.needsEnforcement() ? 1 : 0);
  }

  /**
   * Decides the cores once the monitor has come or gone, all but that of the one task that needs
   * it. A system with resources always needs it, so nothing spins.
   */
  private Decision decideSwitched() {
    if (system.admission().isEdf() || enforced > 1 || system.hasResources()) {
      return Decision.FAIL;
    }
    if (enforced == 0 && system.overheads().overrunDelay() < system.rtos().timerWait()) {
      return Decision.FAIL;
    }
    return system.board().cores().stream()
        .filter(core -> tasks(core).stream().noneMatch(Task::needsEnforcement))
        .map(core -> decide(switched.cores.get(core.index()), Spins.NONE, new Work()))
        .filter(decision -> decision != Decision.PASS)
        .findFirst()
        .orElse(Decision.PASS);
  }

  private List<Spins> spinsWith(Core core, Task changed, Work work) {
    if (!changed.external() || spins.get(core.index()).byResource().isEmpty()) {
      return spins;
    }
    work.spend(Trials.STEPS_TO_PREPARE_A_TASK * system.tasks().size());
    return present.test.spins(with(core, changed), work);
  }

  private List<List<Task>> with(Core core, Task changed) {
    List<List<Task>> placed = new ArrayList<>(byCore);
    placed.set(core.index(), replace(byCore.get(core.index()), changed));
    return placed;
  }

  private static List<Task> replace(List<Task> tasks, Task changed) {
    return tasks.stream().map(old -> old.name().equals(changed.name()) ? changed : old).toList();
  }
}
