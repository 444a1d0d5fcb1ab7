package dev.corefit.baseline;

import dev.corefit.analysis.CoreTest;
import dev.corefit.analysis.Spins;
import dev.corefit.model.Pins;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.plan.Plan;
import dev.corefit.trial.LimitedChains;
import dev.corefit.trial.Subsets;
import dev.corefit.trial.Trials;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Keeps as many locked priorities as it can, once the placement is settled. It takes each core
 * alone, but those of limited chains together.
 */
final class PrioritySearch {
  private final Pins pins;
  private final Predicate<Pins> passes;
  private final Trials trials;
  private Set<String> best = Set.of();

  private PrioritySearch(Pins pins, Predicate<Pins> passes, Trials trials) {
    this.pins = pins;
    this.passes = passes;
    this.trials = trials;
  }

  /** Returns pins for an admitted plan's cores, and for the locked priorities that can stay. */
  static Pins pinMost(Pins locked, Plan plan, Trials trials) {
    CoreTest test = new CoreTest(plan.system());
    List<List<Task>> byCore = plan.system().tasksByCore(plan.placement());
    List<Spins> spins = trials.spins(test, byCore);
    Map<String, Integer> kept = new HashMap<>();
    Map<String, Core> placement = plan.placement();
    LimitedChains chains = LimitedChains.of(plan.system());
    List<Task> linked = new ArrayList<>();
    for (Core core : plan.system().board().cores()) {
      List<Task> tasks = byCore.get(core.index());
      if (chains.includeAny(tasks)) {
        linked.addAll(tasks);
        continue;
      }
      Spins waits = spins.get(core.index());
      Trials part = trials.part(2);
      PrioritySearch search =
          new PrioritySearch(locked, some -> part.passes(test, core, tasks, some, waits), part);
      kept.putAll(search.priorities(search.run(placement, tasks)));
    }
    if (!linked.isEmpty()) {
      Predicate<Pins> admits =
          some -> trials.admits(plan.system(), new Pins(placement, some.priorities()));
      PrioritySearch search = new PrioritySearch(locked, admits, trials);
      kept.putAll(search.priorities(search.run(placement, linked)));
    }
    return new Pins(placement, kept);
  }

  private Set<String> run(Map<String, Core> placement, List<Task> tasks) {
    List<String> locked = new ArrayList<>(tasks.stream().map(Task::name).toList());
    locked.removeIf(
        name ->
            !pins.priorities().containsKey(name)
                || !Objects.equals(placement.get(name), pins.cores().get(name)));
    if (keeps(new HashSet<>(locked))) {
      return best;
    }
    // Making room for a task shifts all those above it or all those below, so try from each end.
    locked.sort(Comparator.comparing(name -> Objects.requireNonNull(pins.priorities().get(name))));
    grow(Set.of(), locked);
    Collections.reverse(locked);
    grow(Set.of(), locked);
    Subsets.smallest(
        locked, locked.size() - best.size(), changed -> keeps(without(locked, changed)), trials);
    return best;
  }

  /** Returns the kept names with as many of the others as pass, taken in order. */
  private Set<String> grow(Set<String> kept, List<String> others) {
    Set<String> all = new HashSet<>(kept);
    all.addAll(others);
    if (trials.remain() && keeps(all)) {
      return all;
    }
    if (others.size() <= 1 || !trials.remain()) {
      return kept;
    }
    int half = others.size() / 2;
    return grow(grow(kept, others.subList(0, half)), others.subList(half, others.size()));
  }

  private boolean keeps(Set<String> names) {
    boolean passed = passes.test(new Pins(Map.of(), priorities(names)));
    if (passed && names.size() > best.size()) {
      best = names;
    }
    return passed;
  }

  private Map<String, Integer> priorities(Set<String> names) {
    return names.stream().collect(Collectors.toMap(name -> name, pins.priorities()::get));
  }

  private static Set<String> without(List<String> all, List<String> some) {
    Set<String> rest = new HashSet<>(all);
    some.forEach(rest::remove);
    return rest;
  }
}
