package dev.corefit.simulate;

import static dev.corefit.simulate.SimulatedPlans.hi;
import static dev.corefit.simulate.SimulatedPlans.inOrder;
import static dev.corefit.simulate.SimulatedPlans.lo;
import static dev.corefit.simulate.SimulatedPlans.oneCore;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.corefit.math.Times;
import dev.corefit.model.Admission;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Overheads;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.Board;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.Simulation.Cuts;
import dev.corefit.simulate.Simulation.Miss;
import dev.corefit.simulate.Simulation.TaskResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class SimulatorTest {
  private static final long MS = 1_000_000;
  private static final long HOUR = 3_600_000 * MS;
  private static final ScenarioSettings SYNCHRONOUS_ONLY =
      new ScenarioSettings(1, 0, List.of(), null);
  private static final Plan MIXED =
      inOrder(
          oneCore(
                  hi("a@b", MS, 3 * MS, 10 * MS),
                  lo("logger", 2 * MS, 10 * MS),
                  hi("steady", MS, MS, 20 * MS))
              .build());

  private static ScenarioSettings overrun(String... overruns) {
    return new ScenarioSettings(1, null, List.of(overruns), null);
  }

  private static List<Long> responses(Simulation simulation) {
    return simulation.tasks().stream().map(TaskResult::maxResponse).toList();
  }

  @Test
  void theSynchronousReleaseReachesTheExactResponseTimes() {
    SystemSpec system =
        oneCore(
                hi("a", 2, 2, 10).jitter(3).blocking(4),
                hi("b", 3, 3, 30),
                hi("c", 5, 5, 60).blocking(2).jitter(1))
            .interrupts(List.of(new Interrupt("irq", 0, 8, 1, 2)))
            .build();

    // a: 3 + (4 + 2 + 2); b: 3 + 2 + 1; c: 1 + (2 + 5 + 3 + 2·2 + 3).
    assertThat(responses(Simulator.simulate(inOrder(system), SYNCHRONOUS_ONLY)))
        .containsExactly(11L, 6L, 18L);
  }

  @Test
  void eachTaskOfASharedPriorityLosesTheTieOnce() {
    Plan plan =
        Planner.plan(oneCore(hi("a", 2, 2, 10).priority(1), hi("b", 3, 3, 10).priority(1)).build());

    assertThat(responses(Simulator.simulate(plan, SYNCHRONOUS_ONLY))).containsExactly(5L, 5L);
  }

  @Test
  void eachHiJobStartsTheSwitchInTurn() {
    Plan plan = inOrder(oneCore(hi("a", 1, 2, 10), hi("b", 1, 2, 20), lo("c", 1, 40)).build());
    Simulation simulation = Simulator.simulate(plan, SYNCHRONOUS_ONLY);

    assertThat(simulation.modeSwitches()).isEqualTo(4 + 2);
    assertThat(simulation.loJobsDropped()).isEqualTo(2);
    assertThat(responses(simulation)).containsExactly(2L, 4L, 3L);
  }

  @ParameterizedTest
  @CsvSource({"a@b@0, 0", "a@b@10ms, 10", "a@b@ 10.5 ms, 20", "a@b@1µs, 10", "a@b@.02s, 20"})
  void anOverrunIsThatOfTheNextJobReleased(String overrun, long arrivalMs) {
    List<Event> events = new ArrayList<>();
    Simulation simulation =
        Simulator.simulate(MIXED, overrun(overrun, "logger@30ms"), 1000, core -> events::add);

    assertThat(events)
        .filteredOn(event -> event.kind() == EventKind.SWITCH)
        .extracting(Event::arrival)
        .containsExactly(arrivalMs * MS);
    assertThat(simulation.loJobsDropped()).isOne();
    assertThat(simulation.loJobsContained()).isOne();
  }

  @Test
  void anOverrunSwitchesEvenWhereTheDelayCouldHideIt() {
    var system =
        oneCore(hi("a", 2, 4, 10), lo("b", 1, 10)).overheads(new Overheads(0, 0, 0, 3, 0, 0));

    assertThat(Simulator.simulate(inOrder(system.build()), overrun("a@0")).modeSwitches()).isOne();
  }

  @Test
  void aSwitchLeavesTheOtherCoreAlone() {
    SystemSpec system =
        oneCore(hi("a", 1, 9, 10).cores(1), lo("b", 5, 10).cores(2))
            .board(Board.generic(2))
            .build();
    Simulation simulation = Simulator.simulate(Planner.plan(system), overrun("a@0"));

    assertThat(simulation.modeSwitches()).isOne();
    assertThat(simulation.loJobsDropped()).isZero();
    assertThat(simulation.tasks().get(1).maxResponse()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          logger        |                | TASK@TIME
          @5ms          |                | TASK@TIME
          loger@5ms     |                | no task 'loger'; name one of a@b, logger, steady
          logger@5      |                | no unit
          logger@-5ms   |                | the time is negative
          logger@       |                | the time is not a number
          logger@86401s |                | the limit of 24 hours
          steady@0      |                | budgets are both 1ms
          logger@0      | sporadic:1     | leave out --overrun
          logger@0      | critical:a@b   | less urgent than 'a@b'
          logger@0      | critical:other | no task 'other'
          logger@0      | sporadic:0     | is no scenario
          """)
  void refusesWhatNamesNoScenario(String overrun, String scenario, String message) {
    assertThatThrownBy(
            () ->
                Simulator.simulate(
                    MIXED, new ScenarioSettings(1, null, List.of(overrun), scenario)))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theSeedAloneDecidesTheSporadicRuns() {
    ScenarioSettings seven = new ScenarioSettings(7, 10, List.of(), null);
    Simulation first = Simulator.simulate(MIXED, seven);

    assertThat(Simulator.simulate(MIXED, seven)).isEqualTo(first);
    assertThat(Simulator.simulate(MIXED, new ScenarioSettings(8, 10, List.of(), null)).tasks())
        .isNotEqualTo(first.tasks());
    assertThatThrownBy(new ScenarioSettings(7, -1, List.of(), null)::check)
        .hasMessageContaining("--runs");
  }

  @ParameterizedTest
  @EnumSource
  void everyMissIsReplayed(RandomSystem.Scope scope) {
    boolean withSharing = scope != RandomSystem.Scope.PLAIN;
    Set<String> kinds = new TreeSet<>();
    for (long seed = 0; seed < 150; seed++) {
      RandomSystem random =
          new RandomSystem(seed, List.of(Admission.values()).get((int) seed % 5), scope, Set.of());
      double[] factors = new double[random.factors()];
      Arrays.fill(factors, withSharing ? 0.5 : 0.8);
      SystemSpec system = random.scaled(factors);
      if (!Planner.faults(system).isEmpty()) {
        continue;
      }
      Plan plan = Planner.force(Planner.plan(system));
      for (Miss miss :
          Simulator.simulate(plan, new ScenarioSettings(seed, 9, List.of(), null)).misses()) {
        assertThat(Simulator.simulate(plan, miss.replay()).misses())
            .as("seed %d", seed)
            .usingRecursiveFieldByFieldElementComparatorIgnoringFields("run")
            .contains(miss);
        String scenario = String.valueOf(miss.replay().scenario()).replaceAll(":.*", "");
        kinds.add(scenario + " " + miss.replay().overruns().size());
      }
    }
    assertThat(kinds)
        .containsExactly("critical 0", "critical 1", "null 1", "sporadic 0", "synchronous 0");
  }

  @ParameterizedTest
  @CsvSource({"AMC_MAX", "EDF_VD"})
  void aSlightOverloadIsRunUntilItMisses(Admission admission) {
    // A load of 100.02%, in LO mode and then in HI mode only.
    for (long divisor : new long[] {1, 2}) {
      TaskBuilder[] tasks = {hi("a", 49 / divisor, 49, 97), hi("b", 50 / divisor, 50, 101)};
      Plan plan = Planner.force(Planner.plan(oneCore(tasks).admission(admission).build()));

      assertThat(Simulator.simulate(plan, SYNCHRONOUS_ONLY).deadlineMisses()).isPositive();
    }
  }

  @Test
  void aStarvedJobIsAMiss() {
    Plan plan = inOrder(oneCore(hi("hog", 10, 10, 10), lo("starved", 1, 100)).build());

    assertThat(Simulator.simulate(plan, SYNCHRONOUS_ONLY).misses())
        .extracting(Miss::task, Miss::deadline)
        .containsExactly(tuple("starved", 100L));
  }

  @Test
  void absurdTimesNeitherOverflowNorHang() {
    long day = Times.MAX;
    SystemSpec system =
        oneCore(hi("a", day, day, 1).jitter(day).blocking(day), lo("b", day, day))
            .overheads(new Overheads(day, 0, day, day, 0, 0))
            .interrupts(List.of(new Interrupt("storm", 0, 1, day, day)))
            .build();
    Simulation simulation = Simulator.simulate(inOrder(system), SimulatedPlans.DEFAULT_SCENARIOS);

    assertThat(simulation.deadlineMisses()).isPositive();
    assertThat(responses(simulation)).allMatch(response -> response >= 0);
  }

  @Test
  void periodsFarApartAreCutShortAndSaySo() {
    TaskBuilder[] tasks = {
      hi("fast", 2000, 4000, 10_007),
      lo("odd", 1, 10_000_019),
      lo("other", 1, 11_000_027),
      lo("slow", HOUR / 10, HOUR)
    };
    Plan plan = inOrder(oneCore(tasks).build());
    Simulation simulation = Simulator.simulate(plan, SYNCHRONOUS_ONLY, 1000, core -> null);

    assertThat(simulation.deadlineMisses()).isZero();
    assertThat(simulation.modeSwitches()).isPositive();
    assertThat(simulation.cuts().runsStopped()).isPositive();
    assertThat(simulation.cuts().runsLeftOut()).isPositive();
  }

  @Test
  void aFarOverrunIsReachedBySkippingAhead() {
    Plan plan = inOrder(oneCore(hi("fast", 2000, 4000, 10_000)).build());
    Simulation simulation = Simulator.simulate(plan, overrun("fast@86400s"));

    assertThat(simulation.modeSwitches()).isOne();
    assertThat(simulation.cuts().latestStart()).isBetween(23 * HOUR, 24 * HOUR);
  }

  @Test
  void aCoreThatIsNeverIdleIsNotCut() {
    Plan plan = inOrder(oneCore(hi("a", 5, 10, 10), lo("b", 10, 20)).build());
    Simulation simulation = Simulator.simulate(plan, SimulatedPlans.DEFAULT_SCENARIOS);
    Cuts cuts = simulation.cuts();

    assertThat(simulation.deadlineMisses()).isZero();
    assertThat(List.of(cuts.runsStopped(), cuts.runsLeftOut(), cuts.latestStart()))
        .containsOnly(0L);
  }
}
