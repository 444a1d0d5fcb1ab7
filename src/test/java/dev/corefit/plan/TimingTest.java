package dev.corefit.plan;

import static dev.corefit.plan.WrittenSystems.HI;
import static dev.corefit.plan.WrittenSystems.LO;
import static dev.corefit.plan.WrittenSystems.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.model.ChainBounds;
import dev.corefit.model.PlannedTask;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Worked examples of long deadlines, degraded and background tasks and chains, in nanoseconds. */
class TimingTest {
  private static final String PIPELINE =
      """
      - {name: a, period: 5, wcet: {lo: 1, hi: 2}, cores: 0}
      - {name: b, period: 10, wcet: {lo: 2, hi: 4}, cores: 0}
      - {name: c, period: 20, wcet: {lo: 3, hi: 5}, cores: 1}
      chains: [{name: abc, tasks: [a, b, c]%s}]
      """;

  @TempDir Path folder;

  /** The sets are Lehoczky's (RTSS 1990). */
  @ParameterizedTest
  @CsvSource({"52, 100, 52, 140, 156", "52, 140, 52, 100, 108", "26, 70, 62, 100, 118"})
  void aLaterJobCanTakeLongest(int c1, int t1, int c2, int t2, long response) {
    String task = "- {name: %s, wcet: %d, period: %d, deadline: 200, priority: %d}\n";
    Plan plan = plan(1, task.formatted("a", c1, t1, 2) + task.formatted("b", c2, t2, 1));
    assertThat(each(plan, LO)).containsExactly((long) c1, response);
  }

  @Test
  void aLongDeadlineAcrossAModeSwitch() {
    Plan plan =
        plan(
            1,
            """
            - {name: a, criticality: LO, period: 10, wcet: 5, priority: 3}
            - {name: b, period: 24, wcet: {lo: 1, hi: 3}, priority: 2}
            - {name: c, period: 9, deadline: 18, wcet: 4, priority: 1}
            """);
    assertThat(List.of(each(plan, LO).get(2), each(plan, HI).get(2))).containsExactly(12L, 16L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "| 20",
        "in_hi_mode: {wcet: 1} | 22",
        "in_hi_mode: {every: 2} | 23",
        "in_hi_mode: {every: 1} | 29"
      })
  void whatALoTaskKeepsDelaysTheHiTaskBelowIt(String kept, long response) {
    Plan plan =
        plan(
            1,
            """
            - {name: a, criticality: LO, period: 6, wcet: 3, priority: 2, %s}
            - {name: b, period: 40, wcet: {lo: 4, hi: 14}, priority: 1}
            """
                .formatted(kept == null ? "" : kept));
    assertThat(each(plan, HI)).containsExactly(kept == null ? 0L : 3L, response);
  }

  @ParameterizedTest
  @ValueSource(strings = {"amc-max", "edf-vd", "ecdf"})
  void aBackgroundTaskCostsOnlyItsSections(String test) {
    String full =
        """
        - {name: a, period: 10, wcet: %d, cores: 0%s}
        - {name: log, release: background, cores: %d%2$s}
        admission: %s
        """;
    assertThat(plan(2, full.formatted(10, "", 0, test)).isAdmitted()).isTrue();
    String uses = ", uses: {r: 2}";
    assertThat(each(plan(2, full.formatted(5, uses, 0, test)), PlannedTask::blocking))
        .containsExactly(2L);
    assertThat(each(plan(2, full.formatted(5, uses, 1, test)), task -> task.waiting().spin()))
        .containsExactly(2L);
    assertThat(plan(2, full.formatted(9, uses, 0, test)).isAdmitted()).isFalse();
  }

  @Test
  void aBackgroundTaskGoesWhereMostTimeIsLeft() {
    Plan plan = plan(2, "- {name: a, period: 10, wcet: 9}\n- {name: log, release: background}\n");
    assertThat(plan.cores().get(1).background()).hasSize(1);
  }

  @Test
  void aChainAcrossTwoCores() {
    assertThat(latencies(plan(2, PIPELINE.formatted("")))).containsExactly(41L, 21L, 48L, 28L);
  }

  @Test
  void aChainThroughADegradedTaskAndThroughADroppedOne() {
    String tasks =
        """
        - {name: a, period: 5, wcet: {lo: 1, hi: 2}, cores: 0}
        - {name: b, criticality: LO, period: 10, wcet: 2, cores: 0, %s}
        - {name: d, period: 100, wcet: {lo: 5, hi: 40}, cores: 0}
        - {name: c, period: 20, wcet: {lo: 3, hi: 5}, cores: 1}
        chains: [{name: abc, tasks: [a, b, c]}]
        """;
    assertThat(latencies(plan(2, tasks.formatted("in_hi_mode: {every: 2}")))).endsWith(54L, 34L);
    assertThat(plan(2, tasks.formatted("")).chains().get(0).inAnyMode()).isNull();
  }

  @Test
  void aReaderWaitsForItsWriterOnlyFromItsReleaseAndOnlyIfNothingAboveSleeps() {
    String tasks =
        """
        - {name: top, period: 50, wcet: 1, %s}
        - {name: a, period: 100, wcet: 10, jitter: 3}
        - {name: b, period: 200, wcet: 20}
        chains: [{name: ab, tasks: [a, b]}]
        """;
    assertThat(latencies(plan(1, tasks.formatted("")))).endsWith(100L + 3 + 31);
    assertThat(latencies(plan(1, tasks.formatted("suspension: 1")))).endsWith(100L + 15 + 32);
  }

  @Test
  void aBrokenLimitNamesTheDearestLink() {
    assertThat(plan(2, PIPELINE.formatted(", reaction: 48, age: 28")).isAdmitted()).isTrue();
    Plan plan = plan(2, PIPELINE.formatted(", age: 22"));
    assertThat(plan.rejection().kind()).isEqualTo(Rejection.Kind.NO_PLACEMENT);
    assertThat(plan.rejection().misses())
        .singleElement()
        .extracting(miss -> miss.reason().text())
        .asString()
        .startsWith(
            "chain 'abc' has a data age of 28ns in any mode, past its limit of 22ns; the link from 'b' to 'c' costs most, 18ns");
  }

  @Test
  void autoJoinsAChainOnOneCoreInItsOwnOrder() {
    String tasks =
        """
        - {name: a, period: 100, wcet: 20}
        - {name: b, period: 90, wcet: {lo: 10, hi: 20}}
        - {name: c, period: 80, wcet: {lo: 10, hi: 20}}
        - {name: d, period: 50, deadline: 5, wcet: 5}
        chains: [{name: abc, tasks: [a, b, c], age: 250}]
        """;
    assertThat(latencies(plan(3, tasks))).endsWith(250L);
  }

  private Plan plan(int cores, String tasks) {
    return new WrittenSystems(folder).plan(cores, tasks);
  }

  /** Returns the first chain's reaction and age in LO mode, and then in any. */
  private static List<Long> latencies(Plan plan) {
    assertThat(plan.rejection()).isNull();
    ChainBounds chain = plan.chains().get(0);
    return List.of(
        chain.inLoMode().reaction(),
        chain.inLoMode().age(),
        chain.inAnyMode().reaction(),
        chain.inAnyMode().age());
  }
}
