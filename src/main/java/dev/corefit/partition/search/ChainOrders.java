package dev.corefit.partition.search;

import dev.corefit.analysis.Analysis;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Latency;
import dev.corefit.analysis.PlannedTasks;
import dev.corefit.analysis.Spins;
import dev.corefit.math.StepLimit;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Task;
import dev.corefit.partition.CoreSet;
import dev.corefit.partition.PlacementProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses priorities for the sake of chains, on a given placement.
 *
 * <p>A task outside the chains that passes at the lowest priority can only help the chains by
 * taking it. So only the order among a core's chain tasks is open. A chain's latency is a sum with
 * one term for each core, so each core's orders are analysed alone, and then one is picked for
 * each.
 */
final class ChainOrders {
  /** Up to so many chain tasks on a core, every order is tried. */
  private static final int MOST_PERMUTED = 5;

  private static final int MOST_CORES_KEPT = 20_000;
  private static final int STEPS_PER_TASK = 20;

  /** The best choice for a placement: by how much it passes the limits in all, and whose. */
  record Choice(long excess, List<Integer> broken, Map<String, Integer> priorities) {}

  /** A core's tasks under one order, and what they add to each chain. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Option(List<PlannedTask> tasks, long[] delays) {}

  private record Key(int core, CoreSet set, Spins spins) {}

  private final PlacementProblem problem;
  private final ChainSlack slack;
  private final Map<Key, List<Option>> known = new HashMap<>();
  private boolean isExact = true;

  // The search of one call.
  private final List<List<Option>> options = new ArrayList<>();
  private final List<Option> picked = new ArrayList<>();
  private List<Option> best = List.of();
  private long[] bestSums = {};
  private long leastExcess;

  ChainOrders(PlacementProblem problem, ChainSlack slack) {
    this.problem = problem;
    this.slack = slack;
  }

  /** Returns whether every choice so far is known to have been the best. */
  boolean isExact() {
    return isExact;
  }

  /** Takes sets that all pass. It prefers the priorities that the test would choose by itself. */
  Choice choose(CoreSet[] sets, StepLimit limit) {
    if (known.size() > MOST_CORES_KEPT) {
      known.clear();
    }
    List<Spins> spins = problem.spins(sets);
    options.clear();
    for (CoreSet set : sets) {
      Key key = new Key(set.core, set, spins.get(set.core));
      problem.work.spend(STEPS_PER_TASK + set.size());
      options.add(known.computeIfAbsent(key, absent -> options(set, key.spins, limit)));
    }
    leastExcess = Long.MAX_VALUE;
    best = List.of();
    long[] sums = new long[slack.size()];
    options.forEach(core -> add(sums, least(core), 1));
    pick(sums, limit);

    Map<String, Integer> priorities = new HashMap<>();
    for (int core = 0; core < best.size() && !problem.system.admission().isEdf(); core++) {
      for (PlannedTask task : best.get(core).tasks) {
        priorities.put(task.task().name(), task.priority());
      }
    }
    return new Choice(leastExcess, slack.broken(bestSums), priorities);
  }

  /** The sums count the least delays of the cores that have no pick yet, so they only rise. */
  private void pick(long[] sums, StepLimit limit) {
    long excess = slack.excess(sums);
    problem.work.spend(4L * sums.length);
    if (excess >= leastExcess) {
      return;
    }
    if (picked.size() == options.size()) {
      leastExcess = excess;
      best = List.copyOf(picked);
      bestSums = sums;
      return;
    }
    List<Option> core = options.get(picked.size());
    long[] least = least(core);
    for (Option option : core) {
      long[] more = sums.clone();
      add(more, least, -1);
      add(more, option.delays, 1);
      picked.add(option);
      pick(more, limit);
      picked.remove(picked.size() - 1);
      if (limit.isReached()) {
        isExact = false;
        return;
      }
    }
  }

  private static void add(long[] sums, long[] delays, int sign) {
    for (int chain = 0; chain < sums.length; chain++) {
      sums[chain] += sign * delays[chain];
    }
  }

  private long[] least(List<Option> core) {
    long[] least = core.get(0).delays.clone();
    for (Option option : core) {
      for (int chain = 0; chain < least.length; chain++) {
        least[chain] = Math.min(least[chain], option.delays[chain]);
      }
    }
    problem.work.spend((long) core.size() * least.length);
    return least;
  }

  /** Returns the test's own order, and each other that passes and is better for some chain. */
  private List<Option> options(CoreSet set, Spins spins, StepLimit limit) {
    List<Task> tasks = set.tasksInOrder();
    if (tasks.stream().noneMatch(task -> slack.has(task.name()))) {
      return List.of(new Option(List.of(), new long[slack.size()]));
    }
    CoreProblem core = set.problem(spins);
    List<Option> found = new ArrayList<>();
    for (List<Integer> order : orders(core)) {
      if (!found.isEmpty() && limit.isReached()) {
        isExact = false;
        break;
      }
      Analysis analysis = problem.test.analyse(core.favouring(order), problem.work);
      problem.work.spend((long) STEPS_PER_TASK * tasks.size());
      isExact &= analysis.decision() != Decision.UNKNOWN;
      if (analysis.decision() == Decision.PASS) {
        List<PlannedTask> planned =
            new PlannedTasks(
                    problem.system, problem.system.board().cores().get(set.core), core, analysis)
                .foreground(tasks);
        long[] delays = slack.delays(new Latency(problem.system).with(set.core, planned));
        if (found.stream().noneMatch(earlier -> isNoWorse(earlier.delays, delays))) {
          found.add(new Option(planned, delays));
        }
      }
    }
    if (found.isEmpty()) {
      throw new IllegalStateException("core " + set.core + " passes, but has no analysis");
    }
    return found;
  }

  private static boolean isNoWorse(long[] delays, long[] others) {
    for (int chain = 0; chain < delays.length; chain++) {
      if (delays[chain] > others[chain]) {
        return false;
      }
    }
    return true;
  }

  /** Returns orders for {@link CoreProblem#favoured}, starting with none. */
  private Set<List<Integer>> orders(CoreProblem core) {
    Set<List<Integer>> orders = new LinkedHashSet<>(List.of(List.of()));
    List<Demand> tasks = core.tasks();
    List<Integer> open = new ArrayList<>();
    long given = 0;
    for (int i = 0; i < tasks.size(); i++) {
      given += tasks.get(i).level() == Demand.FREE ? 0 : 1;
      if (tasks.get(i).level() == Demand.FREE && slack.has(tasks.get(i).name())) {
        open.add(i);
      }
    }
    if (problem.system.admission().isEdf() || given == tasks.size()) {
      return orders;
    }
    // Given or scarce priorities can force tasks to share one, which no order here describes.
    isExact &= given == 0 && (long) core.highestLevel() - core.lowestLevel() >= tasks.size() - 1;
    if (open.size() <= MOST_PERMUTED) {
      permute(open, 0, orders);
      return orders;
    }
    isExact = false;
    open.sort(Comparator.comparingLong(i -> -tasks.get(i).window()));
    orders.add(List.copyOf(open));
    // Each chain in turn goes on top, with its writers above their readers; and then all of them.
    List<Integer> allOnTop = new ArrayList<>(open);
    for (int chain = 0; chain < slack.size(); chain++) {
      List<String> path = slack.tasks(chain);
      Comparator<Integer> byPath =
          Comparator.comparingInt(
              i ->
                  path.contains(tasks.get(i).name())
                      ? -path.indexOf(tasks.get(i).name())
                      : -path.size());
      orders.add(open.stream().sorted(byPath).toList());
      allOnTop.sort(byPath);
    }
    orders.add(allOnTop);
    return orders;
  }

  private static void permute(List<Integer> tasks, int from, Set<List<Integer>> into) {
    if (from == tasks.size()) {
      into.add(List.copyOf(tasks));
    }
    for (int i = from; i < tasks.size(); i++) {
      Collections.swap(tasks, from, i);
      permute(tasks, from + 1, into);
      Collections.swap(tasks, from, i);
    }
  }
}
