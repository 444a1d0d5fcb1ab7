package dev.corefit.simulate;

import static dev.corefit.simulate.SimulatedPlans.hi;
import static dev.corefit.simulate.SimulatedPlans.inOrder;
import static dev.corefit.simulate.SimulatedPlans.lo;
import static dev.corefit.simulate.SimulatedPlans.onCores;
import static dev.corefit.simulate.SimulatedPlans.oneCore;
import static dev.corefit.simulate.SimulatedPlans.section;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.model.Admission;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Overheads;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.TaskBuilder;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import dev.corefit.simulate.Script.ScriptedJob;
import dev.corefit.simulate.Script.ScriptedStep;
import dev.corefit.simulate.Simulation.TaskResult;
import dev.corefit.simulate.Timeline.Slice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Worked examples and single rules, for resources, sleeps, non-preemptive and external tasks. */
class SharingTest {
  private static final long MS = 1_000_000;

  private static ScriptedStep holds(String resource, long at, long length) {
    return new ScriptedStep(resource, at, length);
  }

  private static ScriptedStep sleeps(long at, long length) {
    return new ScriptedStep(null, at, length);
  }

  private static Script script(ScriptedJob... jobs) {
    return new Script(List.of(jobs), true);
  }

  private static String story(Plan plan, ScriptedJob... jobs) {
    return ScriptTest.story(plan, true, jobs);
  }

  /** Returns each task's longest response, having held every run to the plan's promises. */
  private static List<Long> responses(Plan plan) {
    List<String> faults = new ArrayList<>();
    Simulation simulation =
        Simulator.simulate(
            plan,
            SimulatedPlans.DEFAULT_SCENARIOS,
            Simulator.STEPS_PER_RUN,
            core -> new Referee(plan, core, faults));
    assertThat(plan.isAdmitted()).isTrue();
    assertThat(faults).isEmpty();
    return simulation.tasks().stream().map(TaskResult::maxResponse).toList();
  }

  /** Tells what one core did but compute, as activity, task, start and end. */
  private static List<String> slices(Plan plan, Map<Integer, Script> scripts, int core) {
    List<String> slices = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void on(Event event) {}

          @Override
          public void spent(Slice slice) {
            String task = slice.index() < 0 ? "" : String.valueOf(slice.index());
            if (slice.activity() != Activity.JOB) {
              slices.add(slice.activity() + task + " " + slice.start() + "-" + slice.end());
            }
          }
        };
    Script.run(plan, scripts, index -> index == core ? listener : event -> {});
    return slices;
  }

  @Test
  void aLocalAndAGlobalResourceOnTwoCores() {
    SystemBuilder system =
        onCores(
            2,
            hi("a", 2 * MS, 4 * MS, 20 * MS).uses(section("g", MS)).cores(1).priority(3),
            lo("b", 4 * MS, 30 * MS).uses(section("m", 2 * MS)).cores(1).priority(2),
            hi("c", 6 * MS, 10 * MS, 60 * MS).uses(section("m", 3 * MS)).cores(1).priority(1),
            lo("d", 5 * MS, 25 * MS).uses(section("g", 3 * MS)).cores(2));

    // The bounds are 7, 14, 32 and 14. They also hold for a LO job that overruns in a section.
    assertThat(responses(Planner.plan(system.build())))
        .containsExactly(7 * MS, 12 * MS, 25 * MS - 1, 6 * MS);
  }

  @Test
  void underEdfASectionComesBeforeTheHiBudget() {
    SystemBuilder system =
        oneCore(
                hi("h", 2 * MS, 6 * MS, 20 * MS).uses(section("m", MS)),
                lo("l", 14 * MS, 25 * MS).uses(section("m", 3 * MS)))
            .admission(Admission.EY);

    assertThat(responses(inOrder(system.build(), 8 * MS)).get(0)).isEqualTo(9 * MS);
  }

  @Test
  void aNonPreemptiveTasksSecondJobIsItsWorst() {
    SystemBuilder system =
        oneCore(
            hi("a", 4, 4, 10).preemptive(false).priority(3),
            hi("b", 4, 4, 14).preemptive(false).priority(2),
            hi("c", 4, 4, 14).preemptive(false).priority(1));
    Plan plan = Planner.plan(system.build());

    assertThat(responses(plan)).containsExactly(8L, 12L, 14L);
    assertThat(
            story(
                plan,
                new ScriptedJob(0, 0, 4),
                new ScriptedJob(1, 0, 4),
                new ScriptedJob(2, 0, 4),
                new ScriptedJob(0, 10, 4)))
        .contains("12 COMPLETE2");
  }

  @Test
  void aCeilingKeepsOutTheUsersAndThoseBetween() {
    Plan plan =
        inOrder(
            oneCore(
                    hi("top", 1, 1, 99),
                    hi("user", 1, 1, 99).uses(section("m", 1)),
                    hi("between", 1, 1, 99),
                    hi("holder", 6, 6, 99).uses(section("m", 5)))
                .build());

    assertThat(
            story(
                plan,
                new ScriptedJob(3, 0, 6, holds("m", 0, 5)),
                new ScriptedJob(2, 1, 1),
                new ScriptedJob(1, 2, 1),
                new ScriptedJob(0, 3, 1)))
        .isEqualTo("4 COMPLETE0, 7 COMPLETE1, 8 COMPLETE2, 9 COMPLETE3");
  }

  @Test
  void aDropAndTheReturnWaitForTheGive() {
    Plan plan = inOrder(oneCore(hi("h", 1, 2, 99), lo("l", 9, 99).uses(section("m", 5))).build());

    assertThat(story(plan, new ScriptedJob(1, 0, 7, holds("m", 0, 5)), new ScriptedJob(0, 1, 2)))
        .isEqualTo(
            "2 SWITCH0, 3 COMPLETE0, 7 DROP1, 7 RETURN, 7 BACKGROUND1, 9 BACKGROUND_COMPLETE1");
  }

  @Test
  void aHeldJobBlocksEvenALessUrgentOne() {
    Plan plan = inOrder(oneCore(lo("l", 2, 99).uses(section("m", 5)), hi("h", 1, 1, 99)).build());

    assertThat(story(plan, new ScriptedJob(0, 0, 9, holds("m", 3, 5)), new ScriptedJob(1, 4, 1)))
        .startsWith("2 CONTAIN0, 2 BACKGROUND0, 9 COMPLETE1");
  }

  @Test
  void coresGetAResourceInTheOrderInWhichTheyAsked() {
    TaskBuilder[] tasks = new TaskBuilder[3];
    for (int i = 0; i < tasks.length; i++) {
      tasks[i] = hi("t" + i, 50, 50, 99).uses(section("g", 5)).cores(1L << i);
    }
    Interrupt interrupt = new Interrupt("irq", 0, 7, 1, 0);
    Plan plan = inOrder(onCores(3, tasks).interrupts(List.of(interrupt)).build());
    Map<Integer, Script> scripts =
        Map.of(
            0, script(new ScriptedJob(0, 3, 5, holds("g", 0, 5))),
            1, script(new ScriptedJob(0, 5, 5, holds("g", 0, 5))),
            2, script(new ScriptedJob(0, 4, 5, holds("g", 0, 5))));

    // An interrupt at 7 lengthens the first section.
    assertThat(slices(plan, scripts, 2)).containsExactly("SPIN0 4-9", "SECTION0 9-14");
    assertThat(slices(plan, scripts, 1)).containsExactly("SPIN0 5-14", "SECTION0 14-19");
  }

  @Test
  void aSleepIsChargedAndKeepsOthersOutOfSections() {
    Plan plan =
        inOrder(
            oneCore(
                    lo("sleeper", 2, 99).uses(section("m", 1)).suspension(new Suspension(3, 1)),
                    hi("other", 9, 9, 99).uses(section("m", 6)))
                .build());
    ScriptedJob other = new ScriptedJob(1, 0, 7, holds("m", 1, 6));
    List<ScriptedJob> jobs = List.of(new ScriptedJob(0, 0, 2, sleeps(0, 3)), other);

    assertThat(slices(plan, Map.of(0, new Script(jobs, true, false)), 0))
        .containsExactly("SLEEP0 0-3", "SECTION1 5-11");
    assertThat(slices(plan, Map.of(0, new Script(jobs, true, true)), 0))
        .startsWith("SLEEP0 0-3", "SECTION1 1-3");
    assertThat(story(plan, new ScriptedJob(0, 0, 2, sleeps(1, 9)), other))
        .startsWith("5 CONTAIN0, 11 COMPLETE1");
  }

  @Test
  void onlyAnExternalTaskAboveTheCeilingPreemptsASection() {
    Plan plan =
        inOrder(
            oneCore(
                    hi("above", 1, 1, 99).external(true),
                    hi("user", 1, 1, 99).uses(section("m", 1)),
                    hi("below", 1, 1, 99).external(true),
                    hi("holder", 5, 5, 99).uses(section("m", 4)))
                .build());

    assertThat(
            story(
                plan,
                new ScriptedJob(3, 0, 5, holds("m", 0, 4)),
                new ScriptedJob(2, 1, 1),
                new ScriptedJob(0, 2, 1)))
        .isEqualTo("3 COMPLETE0, 6 COMPLETE2, 7 COMPLETE3");
  }

  @Test
  void takesAndGivesCostTheMonitorAndBesideExternalTasksTheSupervisor() {
    TaskBuilder user = hi("user", 4, 4, 999).uses(section("m", 2));
    ScriptedJob job = new ScriptedJob(0, 0, 4, holds("m", 1, 2));
    Overheads costs = new Overheads(0, 0, 10, 0, 100, 0);
    TaskBuilder radio = hi("radio", 1, 1, 999).external(true);

    assertThat(story(inOrder(oneCore(user).overheads(costs).build()), job))
        .isEqualTo("44 COMPLETE0");
    assertThat(story(inOrder(oneCore(user, radio).overheads(costs).build()), job))
        .isEqualTo("244 COMPLETE0");
  }

  @Test
  void onlyCoresThatShareAreRunTogether() {
    List<Section> both = List.of(new Section("x", 1, 1), new Section("y", 1, 1));
    SystemBuilder system =
        onCores(
            5,
            hi("a", 2, 2, 99).uses(section("y", 1)).cores(1),
            hi("b", 2, 2, 99).uses(section("local", 1)).cores(2),
            hi("c", 2, 2, 99).uses(section("x", 1)).cores(4),
            hi("d", 2, 2, 99).uses(both).cores(16));

    assertThat(CoreGroup.of(inOrder(system.build())))
        .extracting(group -> group.cores.stream().map(core -> core.index).toList())
        .containsExactly(List.of(0, 2, 4), List.of(1));
  }

  @Test
  void stepsAreCutDownToWhatTheJobExecutes() {
    TaskBuilder task =
        hi("a", 4, 9, 99)
            .uses(List.of(new Section("long", 5, 1), new Section("short", 2, 2)))
            .suspension(new Suspension(7, 2));
    CoreModel.Member member =
        CoreGroup.of(inOrder(oneCore(task).build())).get(0).cores.get(0).tasks[0];
    List<Step> late = Steps.declared(member).stream().map(step -> step.at(99)).toList();

    assertThat(Steps.fit(late, 10))
        .extracting(step -> step.length() + "@" + step.by())
        .containsExactly("2@1", "3@3", "2@3", "4@5", "5@5");
    assertThat(Steps.fit(late, 4))
        .extracting(step -> step.length() + "@" + step.by())
        .containsExactly("1@0", "3@1", "1@1", "4@2", "2@2");
  }
}
