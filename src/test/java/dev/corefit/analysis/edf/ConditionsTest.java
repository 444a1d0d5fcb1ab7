package dev.corefit.analysis.edf;

import static dev.corefit.analysis.edf.Cases.core;
import static dev.corefit.analysis.edf.Cases.hi;
import static dev.corefit.analysis.edf.Cases.lo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.analysis.CoreProblem;
import dev.corefit.math.BinaryFraction;
import dev.corefit.math.StepLimit;
import dev.corefit.math.Work;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sets each fast scan against its plain twin, on given virtual deadlines. */
class ConditionsTest {
  @Test
  void theScansAgreeWithTheirTwins() {
    SplittableRandom random = new SplittableRandom(1);
    int[] outcomes = new int[7];
    for (int n = 0; n < 30_000; n++) {
      CoreProblem problem = small(random);
      PlainEdf plain = PlainEdf.ofSmall(problem);
      if (!plain.loadsFit()) {
        continue;
      }
      long[] v = Cases.anyDeadlines(problem, random);
      String name = problem + " with " + Arrays.toString(v);
      boolean a = plain.conditionA(v);
      boolean b = plain.violationOfB(v, 0) == PlainEdf.NONE;
      boolean ecdf = a && plain.isIndependent() && plain.ecdfCondition(v);
      assertThat(conditionA(problem, v)).as("A: %s", name).isEqualTo(a);
      assertThat(conditionB(problem, v)).as("B: %s", name).isEqualTo(b);
      if (plain.isIndependent()) {
        assertThat(ecdf(problem, v)).as("ECDF: %s", name).isEqualTo(ecdf);
      }
      assertThat(DemandScan.plainEdf(set(problem)).isProved()).as(name).isEqualTo(plain.plainEdf());
      outcomes[(!a ? 0 : b ? 1 : 2) + (!plain.isIndependent() ? 4 : ecdf && !b ? 1 : 0)]++;
    }
    assertThat(Arrays.stream(outcomes).min().orElseThrow()).isGreaterThan(500);
  }

  @Test
  void largeNumbersCostAboutAsManyStepsAndChangeNoVerdictOfEy() {
    SplittableRandom random = new SplittableRandom(2);
    long by = 1_440_000_000_000L;
    for (int n = 0; n < 3000; n++) {
      CoreProblem problem = small(random);
      if (!PlainEdf.ofSmall(problem).loadsFit()) {
        continue;
      }
      long[] v = Cases.anyDeadlines(problem, random);
      CoreProblem large = Cases.scaled(problem, by, 1);
      long[] largeV = Arrays.stream(v).map(time -> time * by).toArray();
      String name = problem + " with " + Arrays.toString(v);
      assertThat(conditionA(large, largeV)).as(name).isEqualTo(conditionA(problem, v));
      assertThat(conditionB(large, largeV)).as(name).isEqualTo(conditionB(problem, v));
      // Finer time can only add pairs (d, t2) that fail.
      if (set(problem).isIndependent()) {
        assertThat(!ecdf(large, largeV) || ecdf(problem, v)).as(name).isTrue();
      }
    }
  }

  @Test
  void shorteningStopsExactlyWhereConditionAWouldBreak() {
    SplittableRandom random = new SplittableRandom(3);
    int stopped = 0;
    for (int n = 0; n < 5000; n++) {
      CoreProblem problem = small(random);
      PlainEdf plain = PlainEdf.ofSmall(problem);
      long[] v = Cases.anyDeadlines(problem, random);
      if (!plain.loadsFit() || !plain.conditionA(v)) {
        continue;
      }
      long wanted = problem.tasks().get(0).lo();
      long[] expected = v.clone();
      expected[0] = problem.tasks().get(0).jitter() + wanted;
      while (!plain.conditionA(expected)) {
        expected[0]++;
      }
      long[] due = fromRelease(problem, v);
      DemandScan.ofLoMode(set(problem), due, steps()).shorten(0, wanted, 360);
      assertThat(due).as("%s", problem).isEqualTo(fromRelease(problem, expected));
      stopped += due[0] > wanted ? 1 : 0;
    }
    assertThat(stopped).isGreaterThan(200);
  }

  @Test
  void ecdfHoldsWithRealDeadlinesWhereEyDoesNot() {
    CoreProblem problem = core(hi(1, 2, 6, 4), lo(1, 7, 5));
    long[] v = {4, 5};
    assertThat(conditionB(problem, v)).isFalse();
    assertThat(ecdf(problem, v)).isTrue();
  }

  /**
   * The first task's job of time 200 runs before the switch at 206 although it is due only at 300.
   * With it the third task ends at 282, one past its deadline.
   */
  @Test
  void ecdfCountsAJobThatRunsEarlyOnItsVirtualDeadlineButIsDueAfterTheMiss() {
    long[] v = {80, 1, 281, 199};
    assertThat(ecdf(earlyJob(60), v)).isFalse();
    assertThat(ecdf(earlyJob(59), v)).isTrue();
  }

  @Test
  void fixedPointArithmeticIsExact() {
    SplittableRandom random = new SplittableRandom(4);
    for (int n = 0; n < 20_000; n++) {
      long a = random.nextLong() >>> random.nextInt(2, 64);
      long b = 1 + (random.nextLong() >>> random.nextInt(3, 64));
      BigInteger quotient =
          big(a).multiply(big(BinaryFraction.ONE)).divide(big(b)).min(big(BinaryFraction.HUGE));
      assertThat(big(BinaryFraction.quotient(a, b))).as("%d/%d", a, b).isEqualTo(quotient);
      long fraction = random.nextLong(BinaryFraction.ONE + 1);
      BigInteger[] product =
          big(fraction).multiply(big(a)).divideAndRemainder(big(BinaryFraction.ONE));
      assertThat(big(BinaryFraction.timesDown(fraction, a))).isEqualTo(product[0]);
      assertThat(big(BinaryFraction.timesUp(fraction, a) - product[1].signum()))
          .isEqualTo(product[0]);
    }
  }

  /** Puts the HI tasks first, which is the order of the scans' arrays. */
  private static CoreProblem small(SplittableRandom random) {
    CoreProblem problem = Cases.mixed(random);
    return problem.withTasks(
        problem.tasks().stream().sorted(Comparator.comparing(task -> !task.isHi())).toList());
  }

  private static CoreProblem earlyJob(long victim) {
    return core(
        hi(5, 5, 100, 100), hi(1, 21, 1000, 31), hi(victim, victim, 1000, 281), lo(186, 1000, 199));
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  private static boolean conditionA(CoreProblem problem, long[] v) {
    return DemandScan.ofLoMode(set(problem), fromRelease(problem, v), steps())
        .violation()
        .isEmpty();
  }

  private static boolean conditionB(CoreProblem problem, long[] v) {
    return !new CarryOverScan(set(problem), fromRelease(problem, v), 0, steps()).findViolation(0);
  }

  private static boolean ecdf(CoreProblem problem, long[] v) {
    return SwitchScan.check(set(problem), v, steps()).isProved();
  }

  private static long[] fromRelease(CoreProblem problem, long[] v) {
    return IntStream.range(0, v.length)
        .mapToLong(i -> v[i] - problem.tasks().get(i).jitter())
        .toArray();
  }

  private static TaskSet set(CoreProblem problem) {
    return new TaskSet(problem, new Work());
  }

  /** A scan whose cost followed the size of the numbers would run out of these. */
  private static StepLimit steps() {
    return new StepLimit(new Work(), 1_000_000);
  }
}
