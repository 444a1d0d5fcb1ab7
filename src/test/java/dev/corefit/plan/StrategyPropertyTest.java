package dev.corefit.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.math.Work;
import dev.corefit.model.Admission;
import dev.corefit.model.Pins;
import dev.corefit.model.Strategy;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.platform.Board;
import dev.corefit.partition.Heuristic;
import dev.corefit.partition.Partitioner;
import dev.corefit.partition.Placement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StrategyPropertyTest {
  private static final List<Admission> TESTS = List.of(Admission.values());

  @ParameterizedTest
  @EnumSource
  void placesAsThePlainLoopDoes(Heuristic heuristic) {
    SplittableRandom random = new SplittableRandom(1);
    int complete = 0;
    for (int run = 0; run < 400; run++) {
      int cores = 1 + random.nextInt(5);
      Admission admission = TESTS.get(run % TESTS.size());
      int count = cores + 1 + random.nextInt(4 * cores);
      complete +=
          matchesTwin(SeededSystems.plain(random, cores, count, admission), heuristic) ? 1 : 0;
    }
    assertThat(complete).isBetween(40, 360);
  }

  @Test
  void theShortcutsForLargeSystemsChangeNoPlacement() {
    SplittableRandom random = new SplittableRandom(2);
    int complete = 0;
    for (int run = 0; run < 60; run++) {
      Admission admission = run % 3 == 0 ? Admission.AMC_RTB : Admission.AMC_MAX;
      SystemSpec system =
          SeededSystems.plain(random, 2 + random.nextInt(5), random.nextInt(100, 400), admission);
      Board smaller = Board.generic(system.board().cores().size() - run % 4 / 2);
      system = SystemBuilder.from(system).board(smaller).build();
      complete += matchesTwin(system, run % 2 == 0 ? Heuristic.CU_UDP : Heuristic.CA_UDP) ? 1 : 0;
    }
    assertThat(complete).isBetween(5, 55);
  }

  private static boolean matchesTwin(SystemSpec system, Heuristic heuristic) {
    Placement placement =
        new Partitioner(system, Pins.NONE, true, new Work(), Long.MAX_VALUE, null)
            .greedy(heuristic);
    Map<String, Integer> coreOf = new HashMap<>();
    placement.cores().forEach((task, core) -> coreOf.put(task, core.index()));
    assertThat(coreOf)
        .as("%s", system)
        .isEqualTo(new PlainStrategies(system).greedy(heuristic.id()));
    boolean isComplete = coreOf.size() == system.tasks().size();
    assertThat(placement.outcome() == Placement.Outcome.FOUND).isEqualTo(isComplete);
    return isComplete;
  }

  @ParameterizedTest
  @EnumSource
  void autoAdmitsExactlyWhatBruteForceAdmits(Admission admission) {
    equalsBruteForce(admission, false);
  }

  @ParameterizedTest
  @EnumSource
  void soItDoesWhereTasksShareResources(Admission admission) {
    equalsBruteForce(admission, true);
  }

  private static void equalsBruteForce(Admission admission, boolean shares) {
    SplittableRandom random = new SplittableRandom(3);
    int searched = 0;
    int rejected = 0;
    int admitted = 0;
    for (int run = 0;
        run < Integer.getInteger("corefit.search.systems", shares ? 300 : 500);
        run++) {
      int cores = 2 + random.nextInt(2);
      SystemSpec plain = SeededSystems.plain(random, cores, 4 + random.nextInt(5), admission);
      SystemSpec system = run % 2 == 0 ? plain : SeededSystems.constrained(random, plain);
      system = shares ? SeededSystems.sharing(random, system) : system;
      boolean exists = new PlainStrategies(system).anyPlacementPasses();
      if (!Planner.faults(system).isEmpty()) {
        assertThat(exists).as("a contradiction in %s", system).isFalse();
      }
      Plan plan = Planner.plan(system);
      assertThat(plan.isAdmitted()).as("%s", system).isEqualTo(exists);
      assertThat(plan.isUndecided()).as("%s", system).isFalse();
      searched += plan.strategy().equals("search") ? 1 : 0;
      rejected += exists ? 0 : 1;
      admitted += exists ? 1 : 0;
    }
    assertThat(searched).isGreaterThan(3);
    assertThat(rejected).isGreaterThan(50);
    assertThat(admitted).isGreaterThan(30);
  }

  @ParameterizedTest
  @EnumSource
  void everyAdmittedPlanMeetsEveryConstraint(Strategy strategy) {
    SplittableRandom random = new SplittableRandom(4);
    int admitted = 0;
    for (int run = 0; run < 400; run++) {
      int cores = 2 + random.nextInt(7);
      Admission admission = TESTS.get(run % TESTS.size());
      SystemSpec plain =
          SeededSystems.plain(random, cores, cores * random.nextInt(2, 12), admission);
      SystemSpec system =
          SystemBuilder.from(SeededSystems.constrained(random, plain))
              .strategy(strategy)
              .effort(1_000_000)
              .build();
      Plan plan = Planner.plan(system);
      if (plan.isAdmitted()) {
        admitted++;
        assertThat(PlainStrategies.meetsConstraints(system, SeededSystems.coreOf(plan)))
            .as("%s", system)
            .isTrue();
        assertThat(plan.cores().stream().flatMap(core -> core.tasks().stream()))
            .hasSize(system.tasks().size())
            .allMatch(
                task ->
                    task.task().priority() == null || task.task().priority() == task.priority());
      }
    }
    assertThat(admitted).isGreaterThan(60);
  }

  @Test
  void autoKeepsTheFirstGreedyAnswer() {
    SplittableRandom random = new SplittableRandom(5);
    Map<String, Integer> found = new HashMap<>();
    for (int run = 0; run < 1500; run++) {
      SystemSpec system = SeededSystems.plain(random, 3, 9, Admission.AMC_MAX);
      Plan cu = Planner.plan(SystemBuilder.from(system).strategy(Strategy.CU_UDP).build());
      Plan ca = Planner.plan(SystemBuilder.from(system).strategy(Strategy.CA_UDP).build());
      if (cu.isAdmitted() || ca.isAdmitted()) {
        Plan first = cu.isAdmitted() ? cu : ca;
        Plan auto = Planner.plan(system);
        assertThat(auto.strategy()).isEqualTo(first.strategy());
        assertThat(auto.cores()).isEqualTo(first.cores());
        found.merge(auto.strategy(), 1, Integer::sum);
      }
    }
    assertThat(found).containsOnlyKeys("cu-udp", "ca-udp");
  }
}
