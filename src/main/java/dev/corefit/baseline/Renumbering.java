package dev.corefit.baseline;

import dev.corefit.analysis.CoreTest;
import dev.corefit.analysis.Spins;
import dev.corefit.model.Pins;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.PriorityBand;
import dev.corefit.model.platform.Target;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.trial.LimitedChains;
import dev.corefit.trial.Trials;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes room for new tasks between locked priorities that have no gap. Every locked task keeps its
 * core and its order among the others, ties included, so only numbers change. It plans with the
 * priorities spread apart, closes the gaps again, and proves the result.
 */
record Renumbering(KeptPlaces places, SystemSpec system, Pins pins) {
  /** Keeps the widest band, spread apart, within an int. */
  private static final int WIDEST_GAP = 1000;

  /** Returns an admitted plan, or null. */
  @Nullable Plan plan() {
    int newcomers = system.tasks().size() - pins.cores().size();
    if (newcomers == 0 || system.admission().isEdf()) {
      return null;
    }
    Trials trials = new Trials(system);
    Plan roomy = spread(Math.min(newcomers + 1, WIDEST_GAP), trials);
    if (roomy == null) {
      return null;
    }
    List<List<Task>> byCore = system.tasksByCore(roomy.placement());
    CoreTest test = new CoreTest(system);
    List<Spins> spins = trials.spins(test, byCore);
    LimitedChains chains = LimitedChains.of(system);
    Map<String, Integer> priorities = new HashMap<>(pins.priorities());
    List<Map<String, Integer>> forChains = new ArrayList<>();
    for (CorePlan core : roomy.cores()) {
      int index = core.core().index();
      List<Task> tasks = byCore.get(index);
      boolean fits =
          tasks.isEmpty() || trials.passes(test, core.core(), tasks, pins, spins.get(index));
      if (!fits && !closeGaps(core, priorities)) {
        return null;
      }
      Map<String, Integer> closed = new HashMap<>();
      if (fits && chains.includeAny(tasks) && closeGaps(core, closed)) {
        forChains.add(closed);
      }
    }
    Plan plan =
        Trials.prove(
            system, withNeeded(new Pins(roomy.placement(), priorities), forChains, trials));
    return plan.isAdmitted() && places.moves(plan).stream().allMatch(this::onlyRenumbers)
        ? plan.withStrategy(roomy.strategy())
        : null;
  }

  /** Adds the new numbers of cores that pass without them, where the chains' limits do not. */
  private Pins withNeeded(Pins base, List<Map<String, Integer>> ofEachCore, Trials trials) {
    Pins needed = base;
    for (int i = 0; i < ofEachCore.size(); i++) {
      Pins without = needed;
      for (Map<String, Integer> later : ofEachCore.subList(i + 1, ofEachCore.size())) {
        without = without.withPriorities(later);
      }
      needed = trials.admits(system, without) ? needed : needed.withPriorities(ofEachCore.get(i));
    }
    return needed;
  }

  /** Returns false for a change of core, and for a priority that the task's own file overrules. */
  private boolean onlyRenumbers(Move move) {
    return !move.changesCore() && pins.priorities().containsKey(move.task().name());
  }

  /** Plans with every priority, and the band, multiplied by the gap. */
  private @Nullable Plan spread(int gap, Trials trials) {
    Map<String, Integer> priorities = new HashMap<>();
    for (Task task : system.tasks()) {
      Integer priority = pins.priority(task);
      if (priority != null) {
        priorities.put(task.name(), priority * gap);
      }
    }
    PriorityBand band = system.rtos().band();
    PriorityBand wide = new PriorityBand((band.min() - 1) * gap + 1, (band.max() + 1) * gap - 1);
    return trials.plan(system.withBand(wide), new Pins(pins.cores(), priorities));
  }

  /** Numbers a core's priorities as near the lock as it can; false if they are too many. */
  private boolean closeGaps(CorePlan core, Map<String, Integer> priorities) {
    Target target = system.rtos().target();
    Map<Integer, List<Task>> byLevel = new TreeMap<>();
    for (PlannedTask planned : core.tasks()) {
      int level = target.level(planned.priority());
      byLevel.computeIfAbsent(level, unused -> new ArrayList<>()).add(planned.task());
    }
    List<List<Task>> groups = new ArrayList<>(byLevel.values());
    int lowest = system.rtos().lowestLevel();
    int[] levels = new int[groups.size()];
    boolean[] given = new boolean[groups.size()];
    for (int i = 0; i < levels.length; i++) {
      int wish = lowest;
      for (Task task : groups.get(i)) {
        Integer priority = pins.priority(task);
        if (priority != null) {
          wish = target.level(priority);
          given[i] |= !pins.priorities().containsKey(task.name());
        }
      }
      levels[i] = given[i] || i == 0 ? wish : Math.max(wish, levels[i - 1] + 1);
    }
    int highest = system.rtos().highestLevel();
    int above = Integer.MAX_VALUE;
    for (int i = levels.length - 1; i >= 0; i--) {
      int level = given[i] ? levels[i] : Math.min(levels[i], Math.min(above - 1, highest));
      if (level >= above || (level < lowest && !given[i])) {
        return false;
      }
      groups.get(i).forEach(task -> priorities.put(task.name(), target.level(level)));
      above = level;
    }
    return true;
  }
}
