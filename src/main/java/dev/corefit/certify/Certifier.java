package dev.corefit.certify;

import static dev.corefit.certify.NotCertifiedException.require;

import dev.corefit.model.Admission;
import dev.corefit.model.Budget;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.Pins;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Proves a plan a second time, from the system and from what the plan emits and reports. It shares
 * only the model and exact fractions with the fast analyses, so a fault there cannot admit a plan.
 * {@link Charges} gives the terms, for {@link AmcConditions} or {@link EdfConditions}.
 */
public final class Certifier {
  /** Below this many tasks, starting more threads takes longer than it saves. */
  private static final int MANY_TASKS = 500;

  private final SystemSpec system;
  private final Pins pins;
  private final Map<String, Witness> witnesses;

  /** Takes a witness for each task, by name. */
  public Certifier(SystemSpec system, Pins pins, Map<String, Witness> witnesses) {
    this.system = system;
    this.pins = pins;
    this.witnesses = witnesses;
  }

  /**
   * Returns only if every claim is proved.
   *
   * @param cores the tasks of each core of the board, most urgent first and background tasks last
   * @param chains the bounds that are reported, for each chain of the system
   * @throws NotCertifiedException naming the first claim that is not
   */
  public void certify(List<List<PlannedTask>> cores, List<ChainBounds> chains) {
    requirePlacement(cores);
    Charges charges =
        new Charges(
            system,
            cores.stream().map(core -> core.stream().map(PlannedTask::task).toList()).toList());
    Stream<Core> all = system.board().cores().stream();
    (system.tasks().size() < MANY_TASKS ? all : all.parallel())
        .forEach(core -> certify(core, cores.get(core.index()), charges));
    require(chains.size() == system.chains().size(), "every chain has its bounds");
    if (!chains.isEmpty()) {
      Chains latencies = new Chains(system, cores);
      for (int i = 0; i < chains.size(); i++) {
        latencies.certify(system.chains().get(i), chains.get(i));
      }
    }
  }

  /** Does the same for one core, chains apart, given the tasks of every core. */
  public void certify(Core core, List<PlannedTask> claims, List<List<Task>> placement) {
    certify(core, claims, new Charges(system, placement));
  }

  private void certify(Core core, List<PlannedTask> claims, Charges charges) {
    List<Charged> tasks = new ArrayList<>();
    List<Charged> background = new ArrayList<>(0);
    for (Charged task : charges.of(core, claims)) {
      (task.isBackground() ? background : tasks).add(task);
    }
    for (int i = 0; i < tasks.size(); i++) {
      requireSettings(core, tasks.get(i).claim(), tasks.get(Math.max(0, i - 1)).claim());
    }
    Map<List<?>, Term> interference = charges.interference(core);
    Admission test = system.admission();
    if (!test.isEdf()) {
      new AmcConditions(tasks, background, charges.Z, interference, test == Admission.AMC_MAX)
          .certify(witnesses);
    } else if (!tasks.isEmpty()) {
      Witness witness = Objects.requireNonNull(witnesses.get(tasks.get(0).claim().task().name()));
      new EdfConditions(tasks, background, charges.Z, interference.values(), test)
          .certify((Witness.Conditions) witness);
    }
  }

  private void requirePlacement(List<List<PlannedTask>> cores) {
    Map<String, Task> unplaced = system.tasksByName();
    Map<String, Integer> coreOf = new HashMap<>();
    for (Core core : system.board().cores()) {
      for (PlannedTask claim : cores.get(core.index())) {
        Task task = claim.task();
        require(unplaced.remove(task.name(), task), task, "it is placed once, as it was given");
        boolean mayUse =
            task.mayUse(core)
                && pins.cores().getOrDefault(task.name(), core).index() == core.index();
        require(mayUse, task, "it may use its core");
        coreOf.put(task.name(), core.index());
      }
    }
    for (Task task : system.tasks()) {
      int core = coreOf.getOrDefault(task.name(), -1);
      require(core >= 0, task, "it has a core");
      for (String other : task.sameCoreAs()) {
        require(coreOf.getOrDefault(other, -1) == core, task, "same_core_as holds");
      }
      for (String other : task.apartFrom()) {
        require(coreOf.getOrDefault(other, -1) != core, task, "apart_from holds");
      }
    }
  }

  /** Checks what is emitted for a task, beside the one before it on its core. */
  private void requireSettings(Core core, PlannedTask claim, PlannedTask previous) {
    Task task = claim.task();
    Budget given = task.budgetOn(core);
    require(
        claim.budget().lo() == given.lo() && claim.budget().hi() == given.hi(),
        task,
        "it has its own budget");
    Integer priority = pins.priority(task);
    require(
        priority == null
            ? system.rtos().band().contains(claim.priority())
            : priority == claim.priority(),
        task,
        "its priority is the given one, or else in the band");
    int drop = Integer.compare(level(previous), level(claim));
    require(
        drop >= 0 && claim.rank() == previous.rank() + drop, task, "its rank follows its priority");
    long V = claim.virtualDeadline();
    boolean mayBeShorter =
        task.isHi() && system.admission().isEdf() && 0 < V && V % system.resolution() == 0;
    require(
        V == task.deadline() || (mayBeShorter && V < task.deadline()),
        task,
        "its virtual deadline can be used");
  }

  private int level(PlannedTask claim) {
    return system.rtos().target().level(claim.priority());
  }
}
