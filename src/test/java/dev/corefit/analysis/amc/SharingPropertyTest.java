package dev.corefit.analysis.amc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.analysis.Analysis;
import dev.corefit.analysis.Conduct;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Interference;
import dev.corefit.analysis.Lock;
import dev.corefit.math.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SharingPropertyTest {
  @ParameterizedTest
  @EnumSource
  void findsPrioritiesWheneverAnyPassAndGivesTheTwinsBounds(Amc amc) {
    SplittableRandom random = new SplittableRandom(1);
    boolean isMax = amc == Amc.MAX;
    int admitted = 0;
    for (int run = 0; run < 1500; run++) {
      int count = random.nextInt(1, 5);
      CoreProblem problem =
          problem(random, count, run % 2 == 0 ? count : random.nextInt(1, 4), run % 3 == 0);
      boolean exists = PlainSharingAmc.anyLevelsPass(problem, isMax, new int[count], 0);
      Analysis analysis = amc.analyse(problem, new Work());
      assertThat(List.of(analysis.decision(), amc.decide(problem, new Work())))
          .as("%s", problem)
          .containsOnly(exists ? Decision.PASS : Decision.FAIL);
      assertThat(analysis.failures().isEmpty()).as("%s", problem).isEqualTo(exists);
      int[] levels = analysis.tasks().stream().mapToInt(Analysis.TaskResult::level).toArray();
      for (int i = 0; i < count; i++) {
        PlainSharingAmc twin = new PlainSharingAmc(problem, levels, i, isMax);
        Analysis.TaskResult result = analysis.tasks().get(i);
        assertThat(PlainAmc.figures(result).subList(2, 4))
            .as("task %d of %s", i, problem)
            .containsExactly(twin.response(false), twin.response(true));
        assertThat(result.blocker().length())
            .as("task %d of %s", i, problem)
            .isEqualTo(twin.blocking(problem.tasks().get(i).isKept()));
      }
      admitted += exists ? 1 : 0;
    }
    assertThat(admitted).isBetween(400, 1100);
  }

  @ParameterizedTest
  @EnumSource
  void aCoreThatPassesPassesWithoutAnyOneTask(Amc amc) {
    SplittableRandom random = new SplittableRandom(2);
    int admitted = 0;
    for (int run = 0; run < 3000; run++) {
      CoreProblem problem = problem(random, random.nextInt(2, 8), 9, run % 3 == 0);
      if (amc.decide(problem, new Work()) == Decision.PASS) {
        List<Demand> fewer = problem.all();
        fewer.remove(random.nextInt(fewer.size()));
        assertThat(amc.decide(problem.withTasks(fewer), new Work()))
            .as("%s", problem)
            .isEqualTo(Decision.PASS);
        admitted++;
      }
    }
    assertThat(admitted).isGreaterThan(500);
  }

  private static CoreProblem problem(
      SplittableRandom random, int count, int levels, boolean givesSome) {
    double load = random.nextDouble(0.5, 1.3) / count;
    long[] spins = {0, 0, random.nextLong(1, 4)};
    List<Demand> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long period = random.nextBoolean() ? 20L << random.nextInt(3) : random.nextLong(15, 100);
      long deadline = random.nextInt(3) > 0 ? period : random.nextLong(period / 2, period);
      deadline += random.nextInt(5) == 0 ? random.nextLong(2 * period) : 0;
      boolean isHi = random.nextBoolean();
      boolean isExternal = isHi && givesSome && random.nextInt(4) == 0;
      long hi = 1 + (long) (period * load * random.nextDouble(0.3, 1.4));
      long lo = isHi && !isExternal ? random.nextLong(1, hi + 1) : hi;
      List<Lock> locks = new ArrayList<>();
      for (int r = 0; r < spins.length && !isExternal; r++) {
        if (random.nextInt(4) == 0) {
          locks.add(new Lock("r" + r, random.nextLong(1, hi + 1), 1, spins[r]));
        }
      }
      boolean isPreemptive = isExternal || random.nextBoolean();
      long begun = isPreemptive ? Conduct.THROUGHOUT : Math.min(lo, random.nextLong(1, 3));
      tasks.add(
          new Demand(
              "t" + i,
              isHi,
              period,
              deadline,
              lo,
              hi,
              random.nextInt(4) == 0 ? random.nextLong(deadline / 3) : 0,
              random.nextInt(6) == 0 ? random.nextLong(4) : 0,
              0,
              isExternal || (givesSome && random.nextBoolean())
                  ? random.nextInt(1, levels + 1)
                  : Demand.FREE,
              new Conduct(locks, 0, 0, begun, isExternal),
              isHi || random.nextBoolean()
                  ? Demand.Kept.NOTHING
                  : new Demand.Kept(random.nextInt(1, 4), random.nextLong(lo))));
    }
    List<Interference> interrupts =
        random.nextBoolean()
            ? List.of(new Interference(random.nextLong(8, 40), 1, random.nextLong(9)))
            : List.of();
    if (random.nextInt(6) == 0) {
      int r = random.nextInt(spins.length);
      List<Lock> locks = List.of(new Lock("r" + r, random.nextLong(1, 9), 1, spins[r]));
      Conduct conduct = new Conduct(locks, 0, 0, Conduct.THROUGHOUT, false);
      tasks.add(
          new Demand(
              "idle", false, 1, 1, 0, 0, 0, 0, 0, Demand.FREE, conduct, Demand.Kept.NOTHING));
    }
    return new CoreProblem(List.of(), interrupts, random.nextInt(2), 1, 1, levels).withTasks(tasks);
  }
}
