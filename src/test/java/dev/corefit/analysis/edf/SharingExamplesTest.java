package dev.corefit.analysis.edf;

import static dev.corefit.analysis.edf.Cases.core;
import static dev.corefit.analysis.edf.Cases.hi;
import static dev.corefit.analysis.edf.Cases.late;
import static dev.corefit.analysis.edf.Cases.lo;
import static dev.corefit.analysis.edf.Cases.using;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.analysis.Analysis;
import dev.corefit.analysis.Analysis.Blocker;
import dev.corefit.analysis.Analysis.Failure;
import dev.corefit.analysis.Analysis.TaskResult;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Problems;
import dev.corefit.certify.Witness.Conditions;
import dev.corefit.math.StepLimit;
import dev.corefit.math.Work;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Worked examples and messages for cores with sections or jitter. */
class SharingExamplesTest {
  /** The LO task's budget of 14 gains its section, which it can enter as that budget ends. */
  private static final CoreProblem SHARED =
      core(using(hi(2, 6, 20, 20), "m", 1), using(lo(14 + 3, 25, 25), "m", 3));

  @Test
  void aSectionThatOutlastsASwitchCallsForAShorterVirtualDeadline() {
    TaskSet set = new TaskSet(SHARED, new Work());
    assertThat(reason(DemandScan.plainEdf(set)))
        .isEqualTo(
            "the jobs can need 23ns within 25ns and first wait 3ns for 'lo' to give back 'm'");
    assertThat(check(set, 8).isProved()).isTrue();
    assertThat(check(set, 13).isProved()).isTrue();
    assertThat(reason(check(set, 14)))
        .isEqualTo(
            "after a mode switch the HI jobs can need 4ns within 6ns"
                + " and first wait 3ns for 'lo' to give back 'm'");
    assertThat(reason(check(set, 4))).startsWith("in LO mode the jobs can need 2ns within 4ns and");
  }

  @ParameterizedTest
  @EnumSource
  void everyTestProvesItByConditionsAAndB(Edf test) {
    Analysis analysis = test.analyse(SHARED, new Work());
    assertThat(analysis.decision()).isEqualTo(Decision.PASS);
    assertThat(Cases.deadlines(analysis)).containsExactly(13, 25);
    assertThat(analysis.tasks()).extracting(TaskResult::witness).containsOnly(Conditions.EY);
    assertThat(analysis.tasks())
        .extracting(TaskResult::blocker)
        .containsOnly(new Blocker(3, 1, "m"));
  }

  /** With a constant blocking of 6 the core would fail at 20. */
  @ParameterizedTest
  @EnumSource
  void aHiTaskBlocksOnlyJobsThatAreDueBeforeItsOwn(Edf test) {
    CoreProblem problem = core(hi(4, 4, 10, 10), using(hi(11, 11, 20, 20), "bus", 6));
    Analysis analysis = test.analyse(problem, new Work());
    assertThat(analysis.decision()).isEqualTo(Decision.PASS);
    assertThat(analysis.tasks())
        .extracting(TaskResult::blocker)
        .containsExactly(new Blocker(6, 1, "bus"), Blocker.NONE);

    CoreProblem longer = core(hi(4, 4, 10, 10), using(hi(11, 11, 20, 20), "bus", 7));
    assertThat(test.rulesOut(longer, new Work())).isTrue();
    assertThat(reasons(test, longer))
        .endsWith("can need 4ns within 10ns and first wait 7ns for 'hi' to give back 'bus'");
  }

  @ParameterizedTest
  @EnumSource
  void aVirtualDeadlineLeavesRoomForJitterAndStaysOnTheGrid(Edf test) {
    CoreProblem problem =
        Problems.core(List.of(late(hi(20, 70, 100, 100), 23), lo(50, 100, 100)), 10);
    Analysis analysis = test.analyse(problem, new Work());
    assertThat(analysis.decision()).isEqualTo(Decision.PASS);
    assertThat(Cases.deadlines(analysis)).containsExactly(50, 100);
    assertThat(analysis.tasks()).extracting(TaskResult::witness).containsOnly(Conditions.EY);
  }

  @ParameterizedTest
  @EnumSource
  void aBudgetMustFitWhatJitterLeavesOfTheDeadline(Edf test) {
    assertThat(Cases.admits(test, core(late(hi(2, 6, 20, 10), 4)))).isTrue();
    assertThat(reasons(test, core(late(hi(2, 6, 20, 10), 5))))
        .isEqualTo("it needs up to 6ns after a jitter of 5ns, more than its deadline of 10ns");
    assertThat(test.rulesOut(core(late(hi(2, 6, 20, 10), 15)), new Work())).isTrue();
  }

  private static ProofResult check(TaskSet set, long virtualDeadline) {
    return CarryOverScan.check(
        set, new long[] {virtualDeadline, 25}, new StepLimit(new Work(), 10_000));
  }

  private static String reason(ProofResult result) {
    return result.failures().get().get(0).condition();
  }

  private static String reasons(Edf test, CoreProblem problem) {
    List<Failure> failures = test.analyse(problem, new Work()).failures();
    return String.join("; ", failures.stream().map(Failure::condition).toList());
  }
}
