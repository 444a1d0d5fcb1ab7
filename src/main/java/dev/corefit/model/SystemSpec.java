package dev.corefit.model;

import dev.corefit.diagnostic.Origin;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.PriorityBand;
import dev.corefit.model.platform.Rtos;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A whole valid system: task names are distinct and every name in a constraint exists.
 *
 * @param effort the most steps that the search may take
 * @param resolution the step of the target's clock; every time of every task is a multiple of it
 * @param overheads as given or defaulted; {@link #chargedOverheads} says which of them apply
 * @param tasks in input order, which breaks ties
 * @param chains of those tasks
 * @param suppliers the included files, at any depth
 * @param written see {@link #asWritten}; null where that is this system
 */
public record SystemSpec(
    String name,
    Board board,
    Rtos rtos,
    Strategy strategy,
    Admission admission,
    long effort,
    long resolution,
    Overheads overheads,
    List<Interrupt> interrupts,
    List<Task> tasks,
    List<Chain> chains,
    List<Supplier> suppliers,
    @Nullable SystemSpec written,
    Origin origin) {
  /** Ends a hopeless search in about ten seconds or less. */
  public static final long DEFAULT_EFFORT = 1_000_000_000L;

  public SystemSpec {
    interrupts = List.copyOf(interrupts);
    tasks = List.copyOf(tasks);
    chains = List.copyOf(chains);
    suppliers = List.copyOf(suppliers);
  }

  public SystemSpec withAdmission(Admission other) {
    return copy(rtos, other, effort, interrupts, tasks, null);
  }

  public SystemSpec withEffort(long other) {
    return copy(rtos, admission, other, interrupts, tasks, null);
  }

  public SystemSpec withInterrupts(List<Interrupt> other) {
    return copy(rtos, admission, effort, other, tasks, null);
  }

  /** Returns a copy with other tasks, and only the chains that have all of theirs among them. */
  public SystemSpec withTasks(List<Task> other) {
    return copy(rtos, admission, effort, interrupts, other, null);
  }

  public SystemSpec withWritten(@Nullable SystemSpec other) {
    return copy(rtos, admission, effort, interrupts, tasks, other);
  }

  /** Returns a copy that hands out other priorities. It alone keeps {@link #asWritten}. */
  public SystemSpec withBand(PriorityBand band) {
    return copy(rtos.withBand(band), admission, effort, interrupts, tasks, written);
  }

  private SystemSpec copy(
      Rtos rtos,
      Admission admission,
      long effort,
      List<Interrupt> interrupts,
      List<Task> tasks,
      @Nullable SystemSpec written) {
    return new SystemSpec(
        name,
        board,
        rtos,
        strategy,
        admission,
        effort,
        resolution,
        overheads,
        interrupts,
        tasks,
        chainsAmong(tasks),
        suppliers,
        written,
        origin);
  }

  private List<Chain> chainsAmong(List<Task> some) {
    if (chains.isEmpty()) {
      return chains;
    }
    Set<String> names = some.stream().map(Task::name).collect(Collectors.toSet());
    return chains.stream().filter(chain -> names.containsAll(chain.tasks())).toList();
  }

  /** Returns whether the verdict rests on budgets being enforced or jobs ordered by deadline. */
  public boolean needsMonitor() {
    return admission.isEdf() || tasks.stream().anyMatch(Task::needsEnforcement);
  }

  public boolean hasResources() {
    for (Task task : tasks) {
      if (!task.uses().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  public boolean hasLimitedChains() {
    return !chains.isEmpty() && chains.stream().anyMatch(Chain::hasLimit);
  }

  public boolean hasExternalTasks() {
    for (Task task : tasks) {
      if (task.external()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the user's own figures, from which alone a system may be called impossible. Its times
   * are rounded to nanoseconds in the user's favour, whatever the resolution, and it leaves out
   * each interrupt that is counted on several cores for want of a {@code core}. It must never be
   * planned.
   */
  public SystemSpec asWritten() {
    return written == null ? this : written;
  }

  public Map<String, Task> tasksByName() {
    Map<String, Task> byName = new HashMap<>(2 * tasks.size());
    for (Task task : tasks) {
      byName.put(task.name(), task);
    }
    return byName;
  }

  /** Returns the tasks that a placement puts on each core, in input order. */
  public List<List<Task>> tasksByCore(Map<String, Core> placement) {
    List<List<Task>> byCore = new ArrayList<>();
    while (byCore.size() < board.cores().size()) {
      byCore.add(new ArrayList<>());
    }
    for (Task task : tasks) {
      Core core = placement.get(task.name());
      if (core != null) {
        byCore.get(core.index()).add(task);
      }
    }
    return byCore;
  }

  /** Returns the overheads that occur at run time. */
  public Overheads chargedOverheads() {
    return chargedOverheads(needsMonitor());
  }

  /**
   * Returns the overheads that would occur with or without the monitor. Where the tick drives it,
   * every tick holds one call. corefit's run time makes its calls even where it checks no budget,
   * and any tick may then wake the supervisor.
   */
  public Overheads chargedOverheads(boolean monitored) {
    boolean makesCalls = monitored || rtos.target().hasRunTime();
    long inTick = monitored ? overheads.monitor() : overheads.supervisor();
    return new Overheads(
        overheads.contextSwitch(),
        overheads.tick() + (makesCalls && rtos.checksOnTick() ? inTick : 0),
        makesCalls ? overheads.monitor() : 0,
        monitored ? overheads.overrunDelay() : 0,
        makesCalls ? overheads.supervisor() : 0,
        overheads.releaseJitter());
  }
}
