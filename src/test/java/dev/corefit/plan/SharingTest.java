package dev.corefit.plan;

import static dev.corefit.plan.WrittenSystems.HI;
import static dev.corefit.plan.WrittenSystems.LO;
import static dev.corefit.plan.WrittenSystems.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Worked examples of resources, sleeps, non-preemptive and external tasks, in nanoseconds. */
class SharingTest {
  @TempDir Path folder;

  @Test
  void aGlobalAndALocalResourceAcrossAModeSwitch() {
    Plan plan =
        plan(
            2,
            """
            - {name: a, period: 20, wcet: {lo: 2, hi: 4}, uses: {g: 1}, cores: 0}
            - {name: b, criticality: LO, period: 30, wcet: 4, uses: {m: 2}, cores: 0}
            - {name: c, period: 60, wcet: {lo: 6, hi: 10}, uses: {m: 3}, cores: 0}
            - {name: d, criticality: LO, period: 25, wcet: 5, uses: {g: 3}, cores: 1}
            """);
    assertThat(each(plan, PlannedTask::blocking)).containsExactly(0L, 3L, 2L, 4L);
    assertThat(each(plan, task -> task.waiting().spin())).containsExactly(3L, 0L, 0L, 1L);
    assertThat(each(plan, LO)).containsExactly(5L, 14L, 19L, 14L);
    assertThat(each(plan, HI)).containsExactly(7L, 0L, 32L, 0L);
    assertThat(each(plan, task -> task.enforced().hi())).containsExactly(7L, 4L, 10L, 6L);
    assertThat(plan.resources()).map(ResourcePlan::isGlobal).containsExactly(true, false);
  }

  /** The figures are those of SchedCAT's tests of MSRP (Brandenburg et al.). */
  @Test
  void theBoundsEqualSchedCats() {
    String equal = "- {name: %s, period: 100, wcet: 10, uses: {r: 1}, cores: %d, priority: %d}\n";
    Plan four =
        plan(
            2,
            equal.formatted("a", 0, 2)
                + equal.formatted("b", 0, 1)
                + equal.formatted("c", 1, 2)
                + equal.formatted("d", 1, 1));
    assertThat(each(four, LO)).containsExactly(13L, 22L, 13L, 22L);
    Plan three =
        plan(
            2,
            """
            - {name: a, period: 10000, wcet: 1700, uses: {r: 100}, cores: 0}
            - {name: b, period: 15000, wcet: 2700, uses: {r: 100}, cores: 0}
            - {name: c, period: 34000, wcet: 6700, uses: {r: 100}, cores: 1}
            """);
    assertThat(each(three, LO)).containsExactly(2000L, 4600L, 6800L);
    Plan six =
        plan(
            3,
            """
            - {name: a, period: 1000, wcet: 80, uses: {r: 77}, cores: 0}
            - {name: b, period: 2000, wcet: 80, uses: {r: 6}, cores: 0}
            - {name: c, period: 3000, wcet: 80, uses: {r: 5}, cores: 0}
            - {name: d, period: 1000, wcet: 80, uses: {r: 7}, cores: 1}
            - {name: e, period: 1000, wcet: 80, uses: {r: 1}, cores: 2}
            - {name: f, period: 2000, wcet: 80, uses: {r: 7}, cores: 2}
            """);
    assertThat(each(six, PlannedTask::blocking)).containsExactly(20L, 19L, 0L, 0L, 91L, 0L);
  }

  /**
   * The first is the example of Davis, Burns, Bril and Lukkien (2007), scaled: its last task's
   * first job takes only 12. The second is a test of response-time-analysis-rs, which takes one
   * unit off the blocking.
   */
  @ParameterizedTest
  @CsvSource({"4, 10, 4, 14, 4, 14, 8, 12, 14", "20, 70, 20, 80, 35, 200, 55, 75, 75"})
  void nonPreemptiveJobs(
      int c1, int t1, int c2, int t2, int c3, int t3, long r1, long r2, long r3) {
    String task = "- {name: %s, wcet: %d, period: %d, preemptive: false, priority: %d}\n";
    Plan plan =
        plan(
            1,
            task.formatted("a", c1, t1, 3)
                + task.formatted("b", c2, t2, 2)
                + task.formatted("c", c3, t3, 1));
    assertThat(each(plan, LO)).containsExactly(r1, r2, r3);
  }

  @Test
  void aSleepIsWorkToOthersAndBringsAnotherBlocking() {
    Plan plan =
        plan(
            1,
            """
            - {name: a, period: 100, wcet: 10, uses: {r: 1}, suspension: {length: 7, count: 2}}
            - {name: b, period: 200, wcet: 20, uses: {r: 5}}
            """);
    assertThat(each(plan, LO)).containsExactly(10L + 7 + 3 * 5, 10L + 7 + 2 * 5 + 20);
  }

  @Test
  void eachSleepCostsTwoSwitchesAndAWaitForTheRunTime() {
    Plan plan =
        plan(
            1,
            """
            - {name: a, criticality: LO, period: 100000, wcet: 10, suspension: {length: 7, count: 3}}
            overheads: {context_switch: 1000, monitor: 100, supervisor: 10}
            """);
    assertThat(each(plan, task -> task.enforced().lo())).containsExactly(10L + 7 + 3 * 2110);
  }

  @Test
  void aSleepBehindAGivenBlockingCanHideAnOverrun() {
    Plan plan =
        plan(
            1,
            """
            - {name: a, period: 100, wcet: 1, blocking: 9}
            - {name: b, period: 200, wcet: {lo: 10, hi: 50}, suspension: 7}
            """);
    assertThat(each(plan, LO)).endsWith(1L + 10 + 2 * 7);
  }

  @Test
  void anExternalTaskCanWaitForAPassOfTheMonitor() {
    Plan plan =
        plan(
            1,
            """
            - {name: a, period: 1000, wcet: 1, external: true, cores: 0, priority: 9}
            - {name: b, criticality: LO, period: 2000, wcet: 10}
            overheads: {monitor: 20}
            """);
    assertThat(each(plan, LO)).startsWith(1L + 2 * 20 + 20);
  }

  @Test
  void interruptsAndExternalTasksLengthenASectionThatOthersWaitFor() {
    Plan plan =
        plan(
            2,
            """
            - {name: a, period: 100, wcet: 10, uses: {r: {length: 1, count: 2}}, cores: 1}
            - {name: b, period: 200, wcet: 20, uses: {r: 5}, cores: 0, preemptive: false}
            - {name: c, period: 50, wcet: 8, cores: 0, external: true, priority: 23}
            interrupts: [{name: i, core: 0, period: 10, wcet: 1}]
            """);
    assertThat(each(plan, task -> task.waiting().spin())).containsExactly(2L * (5 + 8 + 2), 1L, 0L);
    assertThat(each(plan, LO)).startsWith(40L, 21L + 8 + 4);
  }

  @Test
  void eachOverheadOfASectionIsCharged() {
    Plan plan =
        plan(
            2,
            """
            - {name: a, period: 100000, wcet: 1000, uses: {r: {length: 100, count: 3}}, cores: 0}
            - {name: b, criticality: LO, period: 100000, wcet: 2000, uses: {r: 200}, cores: 1}
            overheads: {monitor: 10, supervisor: 1}
            """);
    // A hold has the take and the give, Z and one release. Only a LO job is ever raised.
    long holdOfA = 100 + 20 + 1 + 10;
    long holdOfB = 200 + 22 + 1 + 10;
    assertThat(each(plan, task -> task.waiting().spin())).containsExactly(3 * holdOfB, holdOfA);
    long x = holdOfA + 222;
    assertThat(each(plan, LO))
        .containsExactly(
            11 + 20 + 1000 + 3 * (holdOfB + 20), 11 + 20 + 2000 + 1 + holdOfA + 20 + 2 * x);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cu-udp", "ca-udp"})
  void tasksThatShareStayTogetherAndOthersSpreadOut(String strategy) {
    Plan plan =
        plan(
            2,
            """
            - {name: a, period: 100, wcet: 30, uses: {r: 20}}
            - {name: b, period: 100, wcet: 29, uses: {s: 20}}
            - {name: c, period: 100, wcet: 28, uses: {s: 20}}
            - {name: d, period: 100, wcet: 27, uses: {r: 20}}
            strategy: %s
            """
                .formatted(strategy));
    assertThat(plan.isAdmitted()).isTrue();
    assertThat(plan.resources()).noneMatch(ResourcePlan::isGlobal);
  }

  @Test
  void aTaskWithoutResourcesKeepsOffACoreWhereItsReleasesWouldFailAnother() {
    Plan plan =
        plan(
            3,
            """
            - {name: a, period: 1000, deadline: 270, wcet: 100, uses: {r: 10}, cores: 0}
            - {name: b, period: 1000, wcet: 100, uses: {r: 90}, cores: 1}
            - {name: c, period: 1000, wcet: 500, cores: 2}
            - {name: d, period: 1000, wcet: 100, cores: [1, 2]}
            overheads: {monitor: 10}
            """);
    assertThat(plan.isAdmitted()).isTrue();
    assertThat(SeededSystems.coreOf(plan)).containsAllEntriesOf(Map.of("d", 2));
  }

  @Test
  void aRejectionNamesTheResource() {
    Plan plan =
        plan(
            2,
            """
            - {name: gauge, cores: 1, period: 10, wcet: 4, uses: {i2c: 1}}
            - {name: filter, cores: 1, period: 15, deadline: 10, wcet: 5}
            - {name: display, cores: 0, period: 100, wcet: 6, uses: {i2c: 5}}
            """);
    assertThat(plan.rejection().misses())
        .isNotEmpty()
        .allMatch(miss -> miss.reason().text().contains("'i2c'"));
  }

  @Test
  void aRefusalNamesTheOtherCoreThatWouldFail() {
    Plan plan =
        plan(
            3,
            """
            - {name: a, cores: 0, period: 10, wcet: 8, uses: {bus: 1}}
            - {name: b, cores: [1, 2], period: 100, wcet: 6, uses: {bus: 5}}
            """);
    assertThat(plan.rejection().refusals().get(1).reason().text())
        .startsWith("core 0 would then fail: ")
        .endsWith("a job of 'a' can spin for 5ns while other cores hold the resource 'bus'");
  }

  @Test
  void aResourceNeverCrossesKernels() {
    String tasks =
        """
        - {name: a, period: 100, wcet: 60, uses: {bus: 1}%s}
        - {name: b, period: 100, wcet: 60, uses: {bus: 1}%s}
        """;
    assertThat(plan(2, tasks.formatted("", "")).isAdmitted()).isTrue();
    assertThat(Planner.plan(system("2, kernel: amp", tasks.formatted("", ""))).isAdmitted())
        .isFalse();
    SystemSpec pinned = system("2, kernel: amp", tasks.formatted(", cores: 0", ", cores: 1"));
    assertThat(Planner.faults(pinned))
        .map(Diagnostic::message)
        .singleElement()
        .asString()
        .contains("the resource 'bus'", "own kernel", "'a'", "'b'");
  }

  private Plan plan(int cores, String tasks) {
    return new WrittenSystems(folder).plan(cores, tasks);
  }

  private SystemSpec system(String cores, String tasks) {
    return new WrittenSystems(folder).system(cores, tasks);
  }
}
