package dev.corefit.baseline;

import dev.corefit.analysis.CoreTest;
import dev.corefit.analysis.Spins;
import dev.corefit.model.Pins;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.plan.Plan;
import dev.corefit.trial.LimitedChains;
import dev.corefit.trial.Subsets;
import dev.corefit.trial.Trials;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the fewest locked tasks that must change core, with all priorities free. It finds some
 * set quickly, trims it, and then tries every smaller set for as long as its steps last.
 */
final class MoveSearch {
  private final Pins pins;
  private final SystemSpec system;
  private final Trials trials;

  /**
   * For each core that fails with the locked tasks alone, those of which one must move, the
   * likeliest first.
   */
  private final List<List<Task>> culprits = new ArrayList<>();

  /** Every locked task that can move, the likeliest first. */
  private final List<Task> candidates = new ArrayList<>();

  private @Nullable Plan best;

  MoveSearch(SystemSpec system, Pins pins, Growth growth, Trials trials) {
    this.pins = pins;
    this.system = system;
    this.trials = trials;
    CoreTest test = new CoreTest(system);
    List<List<Task>> byCore = system.tasksByCore(pins.cores());
    List<Spins> spins = trials.spins(test, byCore);
    for (Core core : system.board().cores()) {
      List<Task> tasks = byCore.get(core.index());
      Spins waits = spins.get(core.index());
      if (!tasks.isEmpty() && !trials.passes(test, core, tasks, Pins.NONE, waits)) {
        boolean failsAlone =
            waits.equals(Spins.NONE) || !trials.passes(test, core, tasks, Pins.NONE, Spins.NONE);
        culprits.add(growth.changedFirst(failsAlone ? movable(tasks) : holdingUp(waits, byCore)));
      }
    }
    Map<String, Task> likeliest = new LinkedHashMap<>();
    int longest = culprits.stream().mapToInt(List::size).max().orElse(0);
    for (int i = 0; i < longest; i++) {
      for (List<Task> tasks : culprits) {
        if (i < tasks.size()) {
          likeliest.putIfAbsent(tasks.get(i).name(), tasks.get(i));
        }
      }
    }
    List<Task> all = movable(byCore.stream().flatMap(List::stream).toList());
    LimitedChains chains = LimitedChains.of(system);
    Stream.concat(all.stream().filter(task -> isTied(task) || chains.include(task)), all.stream())
        .forEach(task -> likeliest.putIfAbsent(task.name(), task));
    candidates.addAll(likeliest.values());
  }

  /** Returns the tasks whose core corefit chooses, heaviest first. */
  private List<Task> movable(List<Task> tasks) {
    return Task.heaviestFirst(
        tasks.stream().filter(task -> !task.external()).toList(), system.board());
  }

  /**
   * Returns the tasks whose move can mend a core that fails by spinning: the users of its global
   * resources, and then all others on their cores, whose releases lengthen the sections there.
   */
  private List<Task> holdingUp(Spins waits, List<List<Task>> byCore) {
    Predicate<Task> isUser =
        task -> task.uses().stream().anyMatch(use -> waits.on(use.resource()) > 0);
    List<Task> tasks =
        movable(
            byCore.stream()
                .filter(there -> there.stream().anyMatch(isUser))
                .flatMap(List::stream)
                .toList());
    return tasks.stream().sorted(Comparator.comparing(isUser.negate()::test)).toList();
  }

  private static boolean isTied(Task task) {
    return !task.apartFrom().isEmpty() || !task.sameCoreAs().isEmpty() || !task.uses().isEmpty();
  }

  /** Returns a plan in which every locked task keeps its core, if one is found. */
  @Nullable Plan withoutMoves() {
    attempt(List.of(), trials);
    return best;
  }

  /** Improves on {@code free}, the plan without the lock. It gives null only if that fails. */
  @Nullable Plan withFewestMoves(Plan free) {
    best = free.isAdmitted() ? free : null;
    Trials quick = trials.part(2);
    int size = Math.max(1, culprits.size());
    while (size < candidates.size() && !attempt(candidates.subList(0, size), quick)) {
      size *= 2;
    }
    for (Task task : moved()) {
      List<Task> fewer = new ArrayList<>(quick.remain() ? moved() : List.of());
      if (fewer.removeIf(other -> other.name().equals(task.name())) && !fewer.isEmpty()) {
        attempt(fewer, quick);
      }
    }
    Trials thorough = trials.part(2);
    int below = best == null ? candidates.size() : moved().size();
    Subsets.smallest(candidates, below, freed -> attempt(freed, thorough), thorough);
    if (best != null) {
      // The moved tasks may have a place that disturbs no priority.
      offer(trials.plan(system, pins.without(moved())));
    }
    return best;
  }

  /** Returns whether the system is admitted with these tasks free to move. */
  private boolean attempt(List<Task> freed, Trials some) {
    Set<String> names = new HashSet<>();
    freed.forEach(task -> names.add(task.name()));
    for (List<Task> tasks : culprits) {
      some.spend(tasks.size());
      if (tasks.stream().noneMatch(task -> names.contains(task.name()))) {
        return false;
      }
    }
    return offer(some.plan(system, Pins.ofCores(pins.without(freed).cores())));
  }

  private boolean offer(@Nullable Plan plan) {
    if (plan != null && (best == null || moved(plan).size() <= moved().size())) {
      best = plan;
    }
    return plan != null;
  }

  private List<Task> moved() {
    return best == null ? List.of() : moved(best);
  }

  private List<Task> moved(Plan plan) {
    Map<String, Core> placement = plan.placement();
    return candidates.stream()
        .filter(task -> !Objects.equals(pins.cores().get(task.name()), placement.get(task.name())))
        .toList();
  }
}
