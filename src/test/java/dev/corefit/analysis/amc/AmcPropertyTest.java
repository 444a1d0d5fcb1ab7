package dev.corefit.analysis.amc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.analysis.AdmissionTest.ExtraLoad;
import dev.corefit.analysis.Analysis;
import dev.corefit.analysis.Conduct;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Interference;
import dev.corefit.analysis.Problems;
import dev.corefit.math.FixedUtilisation;
import dev.corefit.math.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AmcPropertyTest {
  private static final long SCALE = 1_000_000;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void equalsThePlainTwinWithFreePriorities(boolean isMax) {
    SplittableRandom random = new SplittableRandom(1);
    int admitted = 0;
    for (int run = 0; run < 6000; run++) {
      CoreProblem problem = problem(random, 1 + random.nextInt(9), run % 2 == 0, 0);
      Analysis analysis = checked(problem, isMax, new PlainAmc(isMax).admits(problem));
      assertThat(levels(analysis)).as("%s", problem).doesNotHaveDuplicates();
      admitted += analysis.decision() == Decision.PASS ? 1 : 0;
    }
    assertThat(admitted).isBetween(1500, 4500);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void findsAnAssignmentAroundGivenPrioritiesWheneverOneExists(boolean isMax) {
    SplittableRandom random = new SplittableRandom(2);
    int admitted = 0;
    for (int run = 0; run < 3000; run++) {
      int levels = 1 + random.nextInt(4);
      CoreProblem wide = problem(random, 1 + random.nextInt(5), run % 2 == 0, run % 3 * 0.3);
      CoreProblem problem =
          new CoreProblem(wide.tasks(), wide.interrupts(), wide.latency(), 1, 1, levels);
      long fewest = new PlainAmc(isMax).fewestLevels(problem);
      int[] chosen = levels(checked(problem, isMax, fewest > 0));
      for (int i = 0; i < chosen.length; i++) {
        int given = problem.tasks().get(i).level();
        assertThat(chosen[i])
            .as("%s", problem)
            .isBetween(given == Demand.FREE ? 1 : given, given == Demand.FREE ? levels : given);
      }
      if (fewest > 0 && run % 3 == 0 && levels < chosen.length) {
        assertThat(Arrays.stream(chosen).distinct().count()).as("%s", problem).isEqualTo(levels);
      }
      admitted += fewest > 0 ? 1 : 0;
    }
    assertThat(admitted).isBetween(600, 2400);
  }

  @Test
  void equalsThePlainTwinWhereFixedPointsConvergeSlowly() {
    SplittableRandom random = new SplittableRandom(3);
    for (int run = 0; run < 150; run++) {
      long period = random.nextLong(200, 400);
      long first = random.nextLong(1, period / 2);
      long second = 2 * (period - first) - random.nextLong(2, 5);
      long slow = random.nextLong(200, 900);
      CoreProblem problem =
          Problems.core(
              List.of(
                  Problems.task("a", run % 2 == 0, first, first, period, period),
                  Problems.task("b", true, second - 1, second, 2 * period, 2 * period),
                  Problems.task("c", true, slow, slow + 50, 300_000, 300_000)),
              1);
      checked(problem, true, new PlainAmc(true).admits(problem));
    }
  }

  @Test
  void maxAdmitsWhateverRtbAdmitsAndMore() {
    SplittableRandom random = new SplittableRandom(4);
    int onlyMax = 0;
    for (int run = 0; run < 6000; run++) {
      CoreProblem problem = problem(random, 2 + random.nextInt(8), run % 2 == 0, 0);
      Decision max = Amc.MAX.decide(problem, new Work());
      if (Amc.RTB.decide(problem, new Work()) == Decision.PASS) {
        assertThat(max).as("%s", problem).isEqualTo(Decision.PASS);
      } else if (max == Decision.PASS) {
        onlyMax++;
      }
    }
    assertThat(onlyMax).isPositive();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTaskThatIsRefusedInAdvanceReallyFails(boolean isMax) {
    SplittableRandom random = new SplittableRandom(5);
    int refused = 0;
    for (int run = 0; run < 20_000; run++) {
      CoreProblem whole = problem(random, 2 + random.nextInt(8), run % 2 == 0, 0);
      Demand last = whole.tasks().get(whole.tasks().size() - 1);
      CoreProblem rest = whole.withTasks(whole.tasks().subList(0, whole.tasks().size() - 1));
      ExtraLoad load =
          new ExtraLoad(
              last.isHi(),
              FixedUtilisation.of(last.lo(), last.period()),
              FixedUtilisation.of(last.hi(), last.period()));
      Amc amc = isMax ? Amc.MAX : Amc.RTB;
      if (last.deadline() < amc.refusesDeadlinesBelow(scaled(rest), load, new Work()) / SCALE
          && amc.decide(rest, new Work()) == Decision.PASS) {
        assertThat(new PlainAmc(isMax).admits(whole)).as("%s", whole).isFalse();
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }

  /** Returns the problem in a finer unit, in which a small load is not rounded away. */
  private static CoreProblem scaled(CoreProblem problem) {
    return new CoreProblem(
        problem.tasks().stream()
            .map(
                t ->
                    new Demand(
                        t.name(),
                        t.isHi(),
                        SCALE * t.period(),
                        SCALE * t.deadline(),
                        SCALE * t.lo(),
                        SCALE * t.hi(),
                        SCALE * t.jitter(),
                        SCALE * t.blocking(),
                        SCALE * t.releaseCost(),
                        t.level(),
                        t.conduct(),
                        Demand.Kept.NOTHING))
            .toList(),
        problem.interrupts().stream()
            .map(i -> new Interference(SCALE * i.period(), SCALE * i.wcet(), SCALE * i.jitter()))
            .toList(),
        SCALE * problem.latency(),
        1,
        problem.lowestLevel(),
        problem.highestLevel());
  }

  /** Compares the verdict, every response and the list of misses with the twin's. */
  private static Analysis checked(CoreProblem problem, boolean isMax, boolean passes) {
    Amc amc = isMax ? Amc.MAX : Amc.RTB;
    PlainAmc twin = new PlainAmc(isMax);
    Analysis analysis = amc.analyse(problem, new Work());
    Decision expected = passes ? Decision.PASS : Decision.FAIL;
    assertThat(amc.decide(problem, new Work())).as("%s", problem).isEqualTo(expected);
    assertThat(analysis.decision()).as("%s", problem).isEqualTo(expected);
    int[] levels = levels(analysis);
    List<Integer> misses = new ArrayList<>();
    for (int i = 0; i < levels.length; i++) {
      Demand task = problem.tasks().get(i);
      List<Demand> hp = PlainAmc.above(problem, levels, i);
      long hi = task.isHi() ? twin.responseHi(problem, task, hp) : PlainAmc.MISS;
      assertThat(PlainAmc.figures(analysis.tasks().get(i)))
          .as("task %d of %s", i, problem)
          .isEqualTo(
              List.of((long) levels[i], task.deadline(), twin.responseLo(problem, task, hp), hi));
      if (!twin.passes(problem, task, hp)) {
        misses.add(i);
      }
    }
    assertThat(misses.isEmpty()).as("%s", problem).isEqualTo(passes);
    assertThat(analysis.failures().stream().map(Analysis.Failure::task).filter(i -> i >= 0))
        .as("%s", problem)
        .containsExactlyInAnyOrderElementsOf(misses);
    return analysis;
  }

  private static int[] levels(Analysis analysis) {
    return analysis.tasks().stream().mapToInt(Analysis.TaskResult::level).toArray();
  }

  private static CoreProblem problem(
      SplittableRandom random, int count, boolean isReal, double givenShare) {
    double load = random.nextDouble(0.6, 1.5) / count;
    long releaseCost = isReal && random.nextInt(6) == 0 ? 1 : 0;
    List<Demand> tasks =
        IntStream.range(0, count)
            .mapToObj(
                i -> {
                  long period =
                      random.nextBoolean() ? 20L << random.nextInt(6) : random.nextLong(10, 900);
                  long deadline =
                      random.nextBoolean() ? period : random.nextLong(period / 2, period);
                  boolean isHi = random.nextBoolean();
                  long hi = 1 + (long) (period * load * random.nextDouble(0.2, 1.5));
                  return new Demand(
                      "t" + i,
                      isHi,
                      period,
                      deadline,
                      isHi ? random.nextLong(1, hi + 1) : hi,
                      hi,
                      isReal && random.nextBoolean() ? random.nextLong(deadline / 2) : 0,
                      isReal && random.nextBoolean() ? random.nextLong(deadline / 3 + 1) : 0,
                      releaseCost,
                      random.nextDouble() < givenShare ? random.nextInt(6) : Demand.FREE,
                      Conduct.PLAIN,
                      Demand.Kept.NOTHING);
                })
            .toList();
    List<Interference> interrupts =
        isReal && random.nextBoolean()
            ? List.of(new Interference(random.nextLong(15, 90), 1, random.nextLong(9)))
            : List.of();
    return new CoreProblem(tasks, interrupts, isReal ? random.nextInt(3) : 0, 1, 1, 1000);
  }
}
