package dev.corefit.simulate;

import static dev.corefit.simulate.ScriptTest.story;
import static dev.corefit.simulate.SimulatedPlans.hi;
import static dev.corefit.simulate.SimulatedPlans.inOrder;
import static dev.corefit.simulate.SimulatedPlans.lo;
import static dev.corefit.simulate.SimulatedPlans.onCores;
import static dev.corefit.simulate.SimulatedPlans.oneCore;
import static dev.corefit.simulate.SimulatedPlans.section;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corefit.diagnostic.Origin;
import dev.corefit.model.Chain;
import dev.corefit.model.Degraded;
import dev.corefit.model.Release;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import dev.corefit.report.json.JsonReport;
import dev.corefit.report.text.SimulationText;
import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.Script.ScriptedJob;
import dev.corefit.simulate.Simulation.ChainResult;
import dev.corefit.simulate.Simulation.Seen;
import dev.corefit.simulate.Simulation.TaskResult;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Queued jobs, offsets, background and kept tasks, and chains, by worked examples. */
class TimingTest {
  private static Simulation simulate(Plan plan, int runs, String scenario, String... overruns) {
    return Simulator.simulate(plan, new ScenarioSettings(1, runs, List.of(overruns), scenario));
  }

  private static List<Long> responses(Simulation simulation) {
    return simulation.tasks().stream().map(TaskResult::maxResponse).toList();
  }

  private static Degraded keeping(int every, long budget) {
    return new Degraded(every, Map.of(CoreKind.GENERIC, budget));
  }

  private static SystemBuilder chained(SystemBuilder system, long limit, String... tasks) {
    Chain chain =
        new Chain("c", List.of(tasks), OptionalLong.of(limit), OptionalLong.empty(), Origin.NONE);
    return system.chains(List.of(chain));
  }

  @Test
  void aLaterJobOfAQueueTakesLongest() {
    Plan plan = inOrder(oneCore(hi("a", 26, 26, 70), hi("b", 62, 62, 100).deadline(118)).build());
    Simulation simulation = simulate(plan, 0, null);

    assertThat(responses(simulation)).containsExactly(26L, 118L);
    assertThat(simulation.misses()).isEmpty();
  }

  @Test
  void aQueuedJobMissesAtItsOwnDeadline() {
    Plan plan = inOrder(oneCore(hi("a", 26, 26, 70), hi("b", 62, 62, 100).deadline(117)).build());

    assertThat(simulate(plan, 0, null).misses())
        .extracting(Simulation.Miss::deadline)
        .containsExactly(517L);
  }

  @Test
  void aQueueThatGrowsSlowlyIsRunUntilItMisses() {
    Plan plan = inOrder(oneCore(hi("a", 11, 11, 10).deadline(200)).build());

    assertThat(simulate(plan, 0, null).misses()).isNotEmpty();
  }

  @Test
  void aQueueAcrossASwitch() {
    TaskBuilder last = hi("c", 4, 4, 9).deadline(18);
    Plan plan = inOrder(oneCore(lo("a", 5, 10), hi("b", 1, 3, 24).offset(2), last).build());

    assertThat(responses(simulate(plan, 0, "synchronous")).get(2)).isEqualTo(12);
    assertThat(responses(simulate(plan, 0, null, "b@50ns")).get(2)).isEqualTo(14);
  }

  @Test
  void droppingAJobDropsThoseBehindIt() {
    Plan plan = inOrder(oneCore(hi("h", 9, 9, 99), lo("l", 2, 4).deadline(20)).build());
    ScriptedJob[] jobs = {
      new ScriptedJob(0, 0, 9),
      new ScriptedJob(1, 0, 2),
      new ScriptedJob(1, 4, 3),
      new ScriptedJob(1, 8, 2),
      new ScriptedJob(1, 16, 2)
    };

    assertThat(story(plan, false, jobs))
        .isEqualTo("9 COMPLETE0, 11 COMPLETE1, 13 CONTAIN1, 13 DROP1, 18 COMPLETE1");
  }

  @ParameterizedTest
  @CsvSource({"0, 3, 20", "1, 1, 22", "2, 3, 23", "1, 3, 29"})
  void aKeptTaskDelaysAHiTaskByWhatItKeeps(int every, long budget, long response) {
    TaskBuilder kept = lo("l", 3, 6).inHiMode(every == 0 ? null : keeping(every, budget));
    Plan plan = Planner.plan(oneCore(kept.priority(3), hi("h", 4, 14, 40).priority(2)).build());

    assertThat(plan.cores().get(0).tasks().get(1).responseHi()).hasValue(response);
    assertThat(responses(simulate(plan, 100, null))).containsExactly(3L, response);
  }

  @Test
  void aSwitchLeavesAKeptJobItsBudgetAndTheReturnWaitsForIt() {
    Plan plan = inOrder(oneCore(hi("h", 1, 2, 99), lo("l", 4, 9).inHiMode(keeping(2, 1))).build());

    assertThat(story(plan, false, new ScriptedJob(0, 1, 2), new ScriptedJob(1, 0, 4)))
        .isEqualTo("2 SWITCH0, 3 COMPLETE0, 6 COMPLETE1, 6 RETURN");
  }

  @Test
  void aSwitchDoesNotResetTheCountOfSkippedReleases() {
    Plan plan = inOrder(oneCore(lo("l", 2, 9).inHiMode(keeping(2, 1)), hi("h", 1, 5, 9)).build());
    ScriptedJob[] jobs = {
      new ScriptedJob(0, 3, 2),
      new ScriptedJob(0, 12, 2),
      new ScriptedJob(0, 21, 2),
      new ScriptedJob(1, 10, 5),
      new ScriptedJob(1, 19, 5)
    };

    assertThat(story(plan, false, jobs))
        .isEqualTo(
            "5 COMPLETE0, 11 SWITCH1, 12 SKIP0, 15 COMPLETE1, 15 RETURN, 20 SWITCH1, 22 CONTAIN0, 25 COMPLETE1, 25 RETURN");
  }

  @Test
  void onlyTheSynchronousScenarioHonoursOffsets() {
    Plan plan = inOrder(oneCore(hi("a", 2, 3, 10).offset(55), hi("b", 4, 4, 10)).build());

    assertThat(responses(simulate(plan, 0, "synchronous"))).containsExactly(2L, 4L);
    assertThat(responses(simulate(plan, 0, null, "a@0"))).containsExactly(3L, 4L);
    assertThat(responses(simulate(plan, 0, null))).containsExactly(3L, 7L);
    assertThat(Timeline.throughSwitch(plan, 1000).get(0).events())
        .filteredOn(event -> event.kind() == EventKind.SWITCH)
        .extracting(Event::time)
        .containsExactly(57L);
  }

  @Test
  void aMissAfterAnOffsetIsReplayed() {
    Plan plan =
        inOrder(oneCore(hi("a", 2, 7, 10).offset(21), hi("b", 4, 4, 10).deadline(9)).build());
    Simulation.Miss miss = simulate(plan, 0, null).misses().get(0);

    assertThat(miss.replay().overruns()).containsExactly("a@21ns");
    assertThat(Simulator.simulate(plan, miss.replay()).misses().get(0).deadline())
        .isEqualTo(miss.deadline());
  }

  @Test
  void aBackgroundTaskFillsTheIdleTimeAndDelaysOnlyByItsSections() {
    TaskBuilder user = hi("a", 4, 4, 20).uses(section("r", 1));
    Plan free = Planner.plan(oneCore(user, TaskBuilder.background("log")).build());
    Plan sharing =
        Planner.plan(oneCore(user, TaskBuilder.background("log").uses(section("r", 5))).build());

    assertThat(responses(simulate(free, 20, null))).containsExactly(4L);
    assertThat(Timeline.throughSwitch(free, 1000).get(0).slices())
        .contains(new Timeline.Slice(Activity.JOB, 1, null, 4, 20));
    assertThat(responses(simulate(sharing, 20, null))).containsExactly(9L);
    assertThatThrownBy(() -> simulate(free, 0, null, "log@0"))
        .hasMessageContaining("a background task has no jobs");
  }

  @Test
  void aBackgroundTaskAloneOnItsCoreMakesAnotherSpin() {
    TaskBuilder log = TaskBuilder.background("log").uses(section("r", 5)).cores(2);
    Plan plan =
        Planner.plan(onCores(2, hi("a", 4, 4, 20).uses(section("r", 1)).cores(1), log).build());
    Simulation simulation = simulate(plan, 20, null);

    assertThat(responses(simulation)).containsExactly(9L);
    assertThat(Trace.of(simulation).toString()).contains("holds r", "log");
    assertThat(Timeline.throughSwitch(plan, 1000)).containsKeys(0, 1);
  }

  private static Plan acrossCores(TaskBuilder middle, TaskBuilder... others) {
    TaskBuilder[] tasks = Arrays.copyOf(others, others.length + 3);
    tasks[others.length] = hi("a", 1, 2, 5).cores(1).priority(5);
    tasks[others.length + 1] = middle.cores(1).priority(4);
    tasks[others.length + 2] = hi("c", 3, 5, 20).cores(2);
    return Planner.plan(chained(onCores(2, tasks), 99, "a", "b", "c").build());
  }

  @Test
  void aChainAcrossCoresComesNearItsBounds() {
    Simulation simulation = simulate(acrossCores(hi("b", 2, 4, 10)), 3000, null);
    ChainResult seen = simulation.chains().get(0);

    assertThat(seen.inLoMode().reaction()).isBetween(37L, 41L);
    assertThat(seen.inLoMode().age()).isBetween(18L, 21L);
    assertThat(seen.inAnyMode().reaction()).isBetween(44L, 48L);
    assertThat(seen.inAnyMode().age()).isBetween(24L, 28L);
    assertThat(SimulationText.format(simulation, List.of()))
        .containsPattern("c +LO +\\d+ns +41ns +\\d+ns +21ns\n +c +any +\\d+ns +48ns +\\d+ns +28ns");
    assertThat(JsonReport.simulation(simulation, List.of()))
        .containsPattern("\"max_age_ns\": ?" + seen.inAnyMode().age());
  }

  @Test
  void soDoesOneThroughAKeptTask() {
    TaskBuilder below = hi("d", 5, 40, 100).cores(1).priority(3);
    Plan plan = acrossCores(lo("b", 2, 10).inHiMode(keeping(2, 2)), below);
    Seen seen = simulate(plan, 1000, null).chains().get(0).inAnyMode();

    assertThat(plan.chains().get(0).limited().reaction()).isEqualTo(54);
    assertThat(seen.reaction()).isBetween(51L, 54L);
    assertThat(seen.age()).isBetween(31L, 34L);
  }

  @Test
  void aDroppedTaskBreaksNoLimitByBeingDropped() {
    SystemBuilder system = oneCore(lo("a", 1, 5), hi("b", 1, 1, 5), hi("d", 2, 40, 100));
    Simulation simulation = simulate(inOrder(chained(system, 7, "a", "b").build()), 0, null);

    assertThat(simulation.chains().get(0).inLoMode()).isEqualTo(new Seen(7, 2));
    assertThat(simulation.chains().get(0).inAnyMode().age()).isGreaterThan(40);
    assertThat(simulation.brokenChains()).isEmpty();
    assertThat(simulate(inOrder(chained(system, 6, "a", "b").build()), 0, null).brokenChains())
        .hasSize(1);
  }

  @Test
  void aSporadicTaskTakesItsLongestGapAndNoMore() {
    TaskBuilder task = hi("a", 2, 2, 10).release(Release.SPORADIC).maxPeriod(25);
    Plan plan = inOrder(chained(oneCore(task), 99, "a").build());

    assertThat(simulate(plan, 20, null).chains().get(0).inAnyMode()).isEqualTo(new Seen(27, 2));
  }
}
