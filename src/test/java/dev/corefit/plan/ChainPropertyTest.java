package dev.corefit.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.diagnostic.Origin;
import dev.corefit.math.Work;
import dev.corefit.model.Admission;
import dev.corefit.model.Chain;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.Criticality;
import dev.corefit.model.Degraded;
import dev.corefit.model.Pins;
import dev.corefit.model.Section;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the search for chains to a trial of every placement and every order of priorities. */
class ChainPropertyTest {
  @ParameterizedTest
  @EnumSource(names = {"AMC_MAX", "ECDF"})
  void keepsExactlyTheLimitsThatSomePlanKeeps(Admission test) {
    SplittableRandom random = new SplittableRandom(1);
    int gained = 0;
    for (int run = 0; run < Integer.getInteger("corefit.search.systems", 40); run++) {
      SystemSpec free = system(random, test);
      List<List<ChainBounds>> all = new ArrayList<>();
      tryAll(free, new HashMap<>(), new HashMap<>(), all);
      for (int draw = 0; draw < 6 && !all.isEmpty(); draw++) {
        SystemSpec limited = SystemBuilder.from(free).chains(limits(all, random)).build();
        boolean exists = all.stream().anyMatch(bounds -> keeps(bounds, limited));
        Plan plan = Planner.plan(limited);
        assertThat(plan.isAdmitted()).as("%s", limited).isEqualTo(exists);
        assertThat(exists || plan.rejection().kind() == Rejection.Kind.NO_PLACEMENT)
            .as("%s", limited)
            .isTrue();
        gained += exists && !keeps(Planner.plan(free).chains(), limited) ? 1 : 0;
      }
    }
    assertThat(gained).isGreaterThan(test.isEdf() ? 0 : 40);
  }

  /** Returns limits at, or just below, the least that any plan gives each chain. */
  private static List<Chain> limits(List<List<ChainBounds>> all, SplittableRandom random) {
    List<Chain> chains = new ArrayList<>();
    for (ChainBounds bounds : all.get(0)) {
      int index = chains.size();
      boolean ofAge = random.nextBoolean();
      long[] seen =
          all.stream()
              .map(plan -> plan.get(index).limited())
              .mapToLong(latencies -> ofAge ? latencies.age() : latencies.reaction())
              .distinct()
              .sorted()
              .toArray();
      OptionalLong limit =
          OptionalLong.of(seen[random.nextInt(Math.min(3, seen.length))] - random.nextInt(5) / 4);
      OptionalLong none = OptionalLong.empty();
      Chain chain = bounds.chain();
      chains.add(
          new Chain(
              chain.name(),
              chain.tasks(),
              ofAge ? none : limit,
              ofAge ? limit : none,
              Origin.NONE));
    }
    return chains;
  }

  private static boolean keeps(List<ChainBounds> bounds, SystemSpec limited) {
    for (int i = 0; i < bounds.size(); i++) {
      Chain chain = limited.chains().get(i);
      if (bounds.get(i).limited().age() > chain.age().orElse(Long.MAX_VALUE)
          || bounds.get(i).limited().reaction() > chain.reaction().orElse(Long.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }

  private static void tryAll(
      SystemSpec system,
      Map<String, Core> cores,
      Map<String, Integer> priorities,
      List<List<ChainBounds>> into) {
    if (cores.size() == system.tasks().size()) {
      Plan plan = Planner.plan(system, new Pins(cores, priorities), Progress.NONE, new Work());
      if (plan.isAdmitted()) {
        into.add(plan.chains());
      }
      return;
    }
    String next = system.tasks().get(cores.size()).name();
    boolean isEdf = system.admission().isEdf();
    for (Core core :
        system.board().cores().subList(0, cores.isEmpty() ? 1 : system.board().cores().size())) {
      for (int priority = 1; priority <= (isEdf ? 1 : system.tasks().size()); priority++) {
        if (!priorities.containsValue(priority)) {
          cores.put(next, core);
          if (!isEdf) {
            priorities.put(next, priority);
          }
          tryAll(system, cores, priorities, into);
          cores.remove(next);
          priorities.remove(next);
        }
      }
    }
  }

  private static SystemSpec system(SplittableRandom random, Admission test) {
    int cores = random.nextInt(1, 3);
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      long period = 20L * random.nextInt(1, 9);
      long hi = 2 + (long) (period * cores * random.nextDouble(0.03, 0.25));
      boolean isHi = random.nextInt(3) > 0;
      int kind = test.isEdf() ? 9 : random.nextInt(10);
      tasks.add(
          TaskBuilder.of("t" + i, period)
              .criticality(isHi ? Criticality.HI : Criticality.LO)
              .deadline(kind == 0 ? 2 * period : random.nextBoolean() ? period : period * 3 / 4)
              .budget(isHi ? random.nextLong(1, hi + 1) : hi, hi)
              .jitter(random.nextInt(4) / 3)
              .preemptive(kind != 1)
              .uses(random.nextInt(3) == 0 ? List.of(new Section("r", 1, 1)) : List.of())
              .inHiMode(!isHi && kind < 6 ? new Degraded(random.nextInt(1, 3), Map.of()) : null)
              .build());
    }
    List<Chain> chains = new ArrayList<>();
    for (int i = random.nextInt(1, 3); i > 0; i--) {
      List<String> names = new ArrayList<>(tasks.stream().map(Task::name).toList());
      Collections.shuffle(names, new Random(random.nextLong()));
      OptionalLong none = OptionalLong.empty();
      chains.add(
          new Chain("c" + i, names.subList(0, random.nextInt(1, 5)), none, none, Origin.NONE));
    }
    return SystemBuilder.of(Board.generic(cores), tasks).admission(test).chains(chains).build();
  }
}
