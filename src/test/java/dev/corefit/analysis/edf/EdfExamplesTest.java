package dev.corefit.analysis.edf;

import static dev.corefit.analysis.edf.Cases.MS;
import static dev.corefit.analysis.edf.Cases.admits;
import static dev.corefit.analysis.edf.Cases.core;
import static dev.corefit.analysis.edf.Cases.hi;
import static dev.corefit.analysis.edf.Cases.interrupted;
import static dev.corefit.analysis.edf.Cases.lo;
import static dev.corefit.analysis.edf.Cases.scaled;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.analysis.AdmissionTest;
import dev.corefit.analysis.Analysis;
import dev.corefit.analysis.Conduct;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Interference;
import dev.corefit.analysis.Problems;
import dev.corefit.math.Times;
import dev.corefit.math.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Worked examples, extremes and messages. */
@Timeout(120)
class EdfExamplesTest {
  private static final List<AdmissionTest> ALL = List.of(Edf.VD, Edf.EY, Edf.ECDF);
  private static final long US = 1000;
  private static final long HOUR = 3_600_000 * MS;

  @Test
  void edfVdScalesByThreeTenths() {
    CoreProblem problem = core(lo(2, 6, 6), hi(1, 2, 10, 10), hi(2, 10, 20, 20));
    assertThat(proved(Edf.VD, problem)).containsExactly(6, 3, 6);
    assertThat(proved(Edf.VD, scaled(problem, MS, 1))).containsExactly(6 * MS, 3 * MS, 6 * MS);
  }

  @Test
  void eyTunesEachDeadlineOnItsOwn() {
    CoreProblem problem = core(lo(2, 5, 4), hi(1, 2, 7, 6), hi(2, 4, 6, 6));
    assertThat(proved(Edf.EY, problem)).containsExactly(4, 5, 2);
    assertThat(proved(Edf.EY, scaled(problem, MS, MS))).containsExactly(4 * MS, 5 * MS, 2 * MS);
    assertThat(proved(Edf.EY, scaled(problem, MS, 1))).containsExactly(4 * MS, 5 * MS, 2 * MS);
  }

  @Test
  void ecdfKeepsRealDeadlinesWhereEyShortensOne() {
    CoreProblem problem = core(hi(1, 2, 6, 4), lo(1, 7, 5));
    assertThat(proved(Edf.ECDF, problem)).containsExactly(4, 5);
    assertThat(proved(Edf.EY, problem)).containsExactly(3, 5);
  }

  @Test
  void aLoadOfExactlyOneFitsAndOneNanosecondMoreDoesNot() {
    long third = Times.MAX / 3;
    for (AdmissionTest test : ALL) {
      Demand last = hi(third, third, Times.MAX, Times.MAX);
      Demand more = hi(third + 1, third + 1, Times.MAX, Times.MAX);
      assertThat(admits(test, core(hi(1, 1, 3, 3), lo(7, 21, 21), last))).isTrue();
      assertThat(reason(test, core(hi(1, 1, 3, 3), lo(7, 21, 21), more)))
          .isEqualTo("the load in LO mode is 100.1%, above 100%");
      assertThat(admits(test, core())).isTrue();
    }
  }

  @Test
  void hiModeOverloadIsNotHiddenByALightLoMode() {
    for (AdmissionTest test : ALL) {
      assertThat(reason(test, core(hi(2, 15, 20, 20), hi(2, 15, 20, 20))))
          .isEqualTo("the load in HI mode is 150.0%, above 100%");
    }
  }

  @Test
  void aBudgetPastItsDeadlineIsNamedHoweverLarge() {
    List<Demand> tasks = new ArrayList<>(Collections.nCopies(20_000, hi(1, 4 * Times.MAX, 1, 1)));
    tasks.set(0, lo(1, 10, 10));
    CoreProblem problem = Problems.core(tasks, 1);
    for (AdmissionTest test : ALL) {
      assertThat(test.analyse(problem, new Work()).failures())
          .hasSize(19_999)
          .startsWith(
              new Analysis.Failure(1, "it needs up to 345600s, more than its deadline of 1ns"));
      assertThat(test.rulesOut(problem, new Work())).isTrue();
    }
  }

  @Test
  void failuresGiveTheConditionWithItsNumbers() {
    assertThat(reason(Edf.VD, core(lo(5, 10, 10), hi(3, 8, 10, 10))))
        .isEqualTo("EDF-VD's x * U_LL + U_HH = 60.0% * 50.0% + 80.0% is 110.0%, above 100%");
    CoreProblem tight = scaled(core(lo(3, 10, 4), hi(2, 3, 10, 4)), MS, 1);
    assertThat(reason(Edf.VD, tight))
        .isEqualTo(
            "the density in LO mode is 125.0%, above 100%;"
                + " edf-vd divides budgets by deadlines, not periods, so try admission: ecdf");
    assertThat(reason(Edf.ECDF, tight)).isEqualTo("in LO mode the jobs can need 5ms within 4ms");
    assertThat(reason(Edf.EY, scaled(core(lo(5, 10, 6), hi(3, 8, 10, 10)), MS, 1)))
        .isEqualTo(
            "after a mode switch the HI jobs can need 5ms within 2ms,"
                + " and no virtual deadline that would help can be shortened further");
  }

  @Test
  void interferenceIsChargedOnceAndExactly() {
    Interference tick = new Interference(MS, 100 * US, 0);
    List<Demand> tasks = Collections.nCopies(9, lo(MS, 10 * MS, 10 * MS));
    CoreProblem full = interrupted(Problems.core(tasks, 1), tick);
    CoreProblem late = interrupted(full, new Interference(MS, 100 * US, 500 * US));
    CoreProblem over = interrupted(full, tick, new Interference(HOUR, 1, 0));
    for (AdmissionTest test : ALL) {
      assertThat(admits(test, full)).isTrue();
      assertThat(reason(test, late)).contains("can need 9ms within 10ms, more than interrupts");
      assertThat(reason(test, over)).contains("100.1% (10.1% of it interrupts and releases)");
    }
  }

  @Test
  void theCostOfReleasingALoTaskCountsInHiModeToo() {
    Demand costly =
        new Demand(
            "lo", false, 10, 10, 1, 1, 0, 0, 2, Demand.FREE, Conduct.PLAIN, Demand.Kept.NOTHING);
    for (AdmissionTest test : ALL) {
      assertThat(admits(test, core(costly, hi(1, 70, 100, 100)))).isTrue();
      assertThat(admits(test, core(costly, hi(1, 81, 100, 100)))).isFalse();
    }
  }

  @Test
  void tenMicrosecondsBesideAnHourTakesFewSteps() {
    CoreProblem problem =
        core(
            hi(US, 3 * US, 10 * US, 10 * US),
            lo(3 * US, 10 * US + 1, 9 * US),
            hi(HOUR / 10, HOUR / 2, HOUR, HOUR),
            lo(HOUR / 10, HOUR - 7, HOUR - 7));
    for (AdmissionTest test : ALL) {
      Work work = new Work();
      assertThat(test.decide(problem, work)).isEqualTo(Decision.PASS);
      assertThat(work.spent()).isLessThan(20_000);
    }
  }

  @Test
  void thousandsOfTasksWithUnrelatedPeriodsAreTuned() {
    SplittableRandom random = new SplittableRandom(21);
    List<Demand> tasks = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      long period = (long) (MS * StrictMath.pow((double) Times.MAX / MS, random.nextDouble()));
      long budget = period / 4000;
      tasks.add(i % 2 == 0 ? hi(budget, 2 * budget, period, period) : lo(budget, period, period));
    }
    CoreProblem problem = Problems.core(tasks, 1);
    for (AdmissionTest test : ALL) {
      assertThat(proved(test, problem)).isNotEqualTo(Cases.realDeadlines(problem));
    }
  }

  @Test
  void aFullHiModeIsDecidedWhateverTheLoPeriods() {
    CoreProblem problem =
        core(hi(2, 10, 10, 10), lo(1, 499, 499), lo(1, 491, 491), lo(1, 487, 487));
    assertThat(proved(Edf.EY, problem)).containsExactly(2, 499, 491, 487);
    assertThat(proved(Edf.ECDF, problem)).containsExactly(2, 499, 491, 487);
  }

  @Test
  void theWorkLimitNeverAdmits() {
    long first = 1_000_000_007L;
    long second = 1_000_000_009L;
    CoreProblem problem =
        core(lo(first, 2 * first, 2 * first - 1), lo(second, 2 * second, 2 * second));
    for (AdmissionTest test : List.of(Edf.EY, Edf.ECDF)) {
      assertThat(test.decide(problem, new Work())).isEqualTo(Decision.UNKNOWN);
      assertThat(reason(test, problem))
          .isEqualTo(
              "the test reached its work limit, at a load of 100.0% in LO mode and 0.0% in HI mode");
      assertThat(test.rulesOut(problem, new Work())).isFalse();
    }
  }

  private static long[] proved(AdmissionTest test, CoreProblem problem) {
    Analysis analysis = test.analyse(problem, new Work());
    assertThat(analysis.failures()).isEmpty();
    return Cases.deadlines(analysis);
  }

  private static String reason(AdmissionTest test, CoreProblem problem) {
    List<Analysis.Failure> failures = test.analyse(problem, new Work()).failures();
    assertThat(failures).hasSize(1);
    return failures.get(0).condition();
  }
}
