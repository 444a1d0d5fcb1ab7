package dev.corefit.plan;

import dev.corefit.analysis.CoreTest;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Spins;
import dev.corefit.math.Ratio;
import dev.corefit.math.Work;
import dev.corefit.model.Budget;
import dev.corefit.model.Pins;
import dev.corefit.model.Section;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.CoreKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Plain twins of the strategies: the paper's loop, and a trial of every placement. */
final class PlainStrategies {
  private final SystemSpec system;
  private final CoreTest problems;
  private final Map<String, Integer> coreOf = new HashMap<>();
  private final Map<String, Boolean> verdicts = new HashMap<>();

  PlainStrategies(SystemSpec system) {
    this.system = system;
    this.problems = new CoreTest(system);
  }

  /** Returns each task's core, without the tasks that find none. For unconstrained systems. */
  Map<String, Integer> greedy(String strategy) {
    List<Task> queue = new ArrayList<>(system.tasks());
    if (!strategy.equals("ca-nosort-f-f")) {
      queue.sort(Comparator.comparing(PlainStrategies::size).reversed());
    }
    if (!strategy.equals("cu-udp")) {
      queue.sort(Comparator.comparing(task -> !task.isHi()));
    }
    List<Core> cores = system.board().cores();
    List<Ratio> keys = new ArrayList<>(cores.stream().map(core -> Ratio.ZERO).toList());
    if (strategy.equals("eca-wu-f")) {
      Ratio hiLoad = Ratio.sum(queue.stream().filter(Task::isHi).map(t -> loLoad(t)).toList());
      Ratio heavy = Ratio.ONE.subtract(hiLoad.divide(Ratio.of(cores.size(), 1)));
      for (Task task : List.copyOf(queue)) {
        int next = coreOf.size();
        if (!task.isHi() && size(task).exceeds(heavy) && next < cores.size() && put(task, next)) {
          keys.set(next, size(task));
          queue.remove(task);
        }
      }
    }
    for (Task task : queue) {
      List<Core> order = new ArrayList<>(cores);
      if (task.isHi() && !strategy.endsWith("-f-f")) {
        order.sort(Comparator.comparing(core -> keys.get(core.index())));
      }
      for (Core core : order) {
        if (put(task, core.index())) {
          Ratio rise = strategy.endsWith("udp") ? size(task).subtract(loLoad(task)) : size(task);
          keys.set(core.index(), keys.get(core.index()).add(task.isHi() ? rise : Ratio.ZERO));
          break;
        }
      }
    }
    return coreOf;
  }

  private boolean put(Task task, int core) {
    coreOf.put(task.name(), core);
    if (!passes(system.board().cores().get(core))) {
      coreOf.remove(task.name());
    }
    return coreOf.containsKey(task.name());
  }

  boolean anyPlacementPasses() {
    if (coreOf.size() == system.tasks().size()) {
      return meetsConstraints(system, coreOf)
          && system.board().cores().stream().allMatch(this::passes);
    }
    String next = system.tasks().get(coreOf.size()).name();
    for (Core core : system.board().cores()) {
      coreOf.put(next, core.index());
      if (anyPlacementPasses()) {
        return true;
      }
      coreOf.remove(next);
    }
    return false;
  }

  static boolean meetsConstraints(SystemSpec system, Map<String, Integer> coreOf) {
    Map<String, Integer> homes = new HashMap<>();
    for (Task task : system.tasks()) {
      Integer core = coreOf.get(task.name());
      for (Section use : task.uses()) {
        if (!system.board().smp()
            && !Objects.equals(core, homes.computeIfAbsent(use.resource(), r -> core))) {
          return false;
        }
      }
      if (core == null
          || (task.cores() & 1L << core) == 0
          || !task.budgets().containsKey(system.board().cores().get(core).kind())
          || !task.sameCoreAs().stream().map(coreOf::get).allMatch(core::equals)
          || task.apartFrom().stream().map(coreOf::get).anyMatch(core::equals)) {
        return false;
      }
    }
    return true;
  }

  private boolean passes(Core core) {
    Map<String, Core> placement = new HashMap<>();
    coreOf.forEach((task, index) -> placement.put(task, system.board().cores().get(index)));
    List<List<Task>> byCore = system.tasksByCore(placement);
    List<Task> tasks = byCore.get(core.index());
    Spins spins = problems.spins(byCore, new Work()).get(core.index());
    return verdicts.computeIfAbsent(
        core.index() + ":" + tasks.stream().map(Task::name).toList() + spins,
        key -> problems.decide(core, tasks, Pins.NONE, spins, new Work()) == Decision.PASS);
  }

  private static Budget budget(Task task) {
    return task.budgets().get(CoreKind.GENERIC);
  }

  private static Ratio size(Task task) {
    return Ratio.of(budget(task).hi(), task.period());
  }

  private static Ratio loLoad(Task task) {
    return Ratio.of(budget(task).lo(), task.period());
  }
}
