package dev.corefit.analysis.edf;

import static dev.corefit.analysis.edf.Cases.admits;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.analysis.AdmissionTest;
import dev.corefit.analysis.Analysis;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Msrp;
import dev.corefit.analysis.Spins;
import dev.corefit.math.Ratio;
import dev.corefit.math.Work;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** What the three tests promise, checked by the plain twins on seeded problems. */
class AdmissionPropertiesTest {
  private static final AdmissionTest EDF_VD = Edf.VD;
  private static final AdmissionTest EY = Edf.EY;
  private static final AdmissionTest ECDF = Edf.ECDF;
  private static final List<AdmissionTest> ALL = List.of(EDF_VD, EY, ECDF);
  private static final Spins SPINS = new Spins(Map.of("r1", 1L));

  @Test
  void everyAdmittedDeadlineIsOnTheGridAndPassesAPlainProof() {
    SplittableRandom random = new SplittableRandom(11);
    int shortened = 0;
    for (int n = 0; n < 6000; n++) {
      int grain = random.nextInt(1, 3);
      CoreProblem problem = Cases.scaled(Cases.mixed(random), grain, grain);
      PlainEdf plain = new PlainEdf(problem, 360 * grain);
      for (AdmissionTest test : ALL) {
        Analysis analysis = test.analyse(problem, new Work());
        long[] v = Cases.deadlines(analysis);
        String name = test.getClass().getSimpleName() + " " + problem + " " + Arrays.toString(v);
        assertThat(analysis.decision()).as(name).isEqualTo(test.decide(problem, new Work()));
        assertThat(analysis.failures().isEmpty()).isEqualTo(analysis.decision() == Decision.PASS);
        for (int i = 0; i < v.length; i++) {
          Demand task = problem.tasks().get(i);
          assertThat(v[i]).as(name).isBetween(task.isHi() ? 1 : task.deadline(), task.deadline());
          assertThat(v[i] % grain).as(name).isZero();
          assertThat(analysis.tasks().get(i).blocker().length())
              .as(name)
              .isEqualTo(
                  plain.blocking(v[i] - task.jitter(), v, task.isHi() ? Demand::hi : Demand::lo));
        }
        if (analysis.decision() == Decision.PASS) {
          assertThat(isProved(test, problem, plain, v)).as(name).isTrue();
          shortened += Arrays.equals(v, Cases.realDeadlines(problem)) ? 0 : 1;
        }
      }
    }
    assertThat(shortened).isGreaterThan(1000);
  }

  @Test
  void ecdfAdmitsWhateverTheOthersAdmitAndMore() {
    SplittableRandom random = new SplittableRandom(12);
    int onlyEcdf = 0;
    for (int n = 0; n < 20_000; n++) {
      CoreProblem problem = Cases.scaled(Cases.mixed(random), n % 2 == 0 ? 1 : Cases.MS, 1);
      boolean others = admits(EY, problem) || admits(EDF_VD, problem);
      boolean ecdf = admits(ECDF, problem);
      assertThat(ecdf || !others).as("%s", problem).isTrue();
      if (problem.tasks().stream().anyMatch(task -> task.jitter() > 0)) {
        assertThat(ecdf).as("%s", problem).isEqualTo(admits(EY, problem));
      }
      onlyEcdf += ecdf && !others ? 1 : 0;
    }
    assertThat(onlyEcdf).isGreaterThan(50);
  }

  @Test
  void edfVdAdmitsNothingBeyondTheRealBoundAndAtNanosecondsEverythingWithinIt() {
    SplittableRandom random = new SplittableRandom(13);
    int within = 0;
    for (int n = 0; n < 20_000; n++) {
      CoreProblem problem = Cases.scaled(Cases.small(random), Cases.MS, 1);
      boolean holds = PlainEdf.realFactor(problem) != null;
      assertThat(EDF_VD.rulesOut(problem, new Work()) || holds).as("%s", problem).isTrue();
      if (!holds || (problem.interference().isEmpty() && problem.latency() == 0)) {
        assertThat(admits(EDF_VD, problem)).as("%s", problem).isEqualTo(holds);
        within += holds ? 1 : 0;
      }
    }
    assertThat(within).isGreaterThan(2000);
  }

  @Test
  void edfVdEmitsTheScaledDeadlinesWhereverTheyPassItsConditions() {
    SplittableRandom random = new SplittableRandom(14);
    int scaled = 0;
    for (int n = 0; n < 20_000; n++) {
      long by = random.nextLong(1, 1000);
      CoreProblem problem = Cases.scaled(Cases.small(random), by, n % 2 == 0 ? 1 : by);
      Ratio x = PlainEdf.realFactor(problem);
      if (x == null || !problem.interference().isEmpty()) {
        continue;
      }
      long grain = problem.resolution();
      long[] v = Cases.realDeadlines(problem);
      for (int i = 0; i < v.length; i++) {
        if (problem.tasks().get(i).isHi()) {
          v[i] = x.multiply(Ratio.of(v[i], grain)).ceil().longValueExact() * grain;
        }
      }
      if (PlainEdf.roundedConditions(problem, v)) {
        Analysis analysis = EDF_VD.analyse(problem, new Work());
        assertThat(analysis.decision()).as("%s", problem).isEqualTo(Decision.PASS);
        assertThat(Cases.deadlines(analysis)).as("%s", problem).isEqualTo(v);
        scaled += Ratio.ONE.exceeds(x) ? 1 : 0;
      }
    }
    assertThat(scaled).isGreaterThan(100);
  }

  @Test
  void aSetThatIsRuledOutStaysRejectedWithMoreTasksAndLongerSpins() {
    SplittableRandom random = new SplittableRandom(15);
    int ruledOut = 0;
    for (int n = 0; n < 10_000; n++) {
      CoreProblem problem = Cases.mixed(random);
      for (AdmissionTest test : ALL) {
        for (int size = 1; size <= problem.tasks().size(); size++) {
          if (test.rulesOut(problem.withTasks(problem.tasks().subList(0, size)), new Work())) {
            assertThat(admits(test, problem)).as("%s", problem).isFalse();
            assertThat(admits(test, Msrp.charge(problem, SPINS))).as("%s", problem).isFalse();
            ruledOut++;
          }
        }
      }
    }
    assertThat(ruledOut).isGreaterThan(1000);
  }

  private static boolean isProved(
      AdmissionTest test, CoreProblem problem, PlainEdf plain, long[] v) {
    if (!plain.loadsFit() || !plain.conditionA(v)) {
      return false;
    }
    if (plain.violationOfB(v, 0) == PlainEdf.NONE
        || (Arrays.equals(v, Cases.realDeadlines(problem)) && plain.plainEdf())) {
      return true;
    }
    return test != Edf.EY
        && (PlainEdf.roundedConditions(problem, v)
            || (plain.isIndependent() && plain.ecdfCondition(v)));
  }
}
