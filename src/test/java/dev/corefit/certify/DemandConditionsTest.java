package dev.corefit.certify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.edf.Cases;
import dev.corefit.analysis.edf.PlainEdf;
import dev.corefit.model.Mode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Sets the certifier's EDF conditions, which pass over lengths, against trying every length. */
class DemandConditionsTest {
  @Test
  void eachConditionHoldsExactlyWhereItHoldsAtEveryLength() {
    SplittableRandom random = new SplittableRandom(1);
    int[] outcomes = new int[7];
    for (int n = 0; n < 30_000; n++) {
      CoreProblem problem = Cases.mixed(random);
      PlainEdf plain = PlainEdf.ofSmall(problem);
      if (!plain.loadsFit()) {
        continue;
      }
      long[] v = Cases.anyDeadlines(problem, random);
      String name = problem + " with " + Arrays.toString(v);
      Ey ey = conditions(problem, v);
      boolean a = plain.conditionA(v);
      boolean b = plain.violationOfB(v, 0) == PlainEdf.NONE;
      boolean ecdf = a && plain.isIndependent() && plain.ecdfCondition(v);
      assertThat(ey.A().holds()).as("A: %s", name).isEqualTo(a);
      assertThat(ey.B().holds()).as("B: %s", name).isEqualTo(b);
      if (plain.isIndependent()) {
        assertThat(new Ecdf(ey.tasks(), ey.A(), ey.B()).holds())
            .as("ECDF: %s", name)
            .isEqualTo(ecdf);
      }
      assertThat(conditions(problem, Cases.realDeadlines(problem)).plainEdf().holds())
          .as("plain: %s", name)
          .isEqualTo(plain.plainEdf());
      outcomes[(!a ? 0 : b ? 1 : 2) + (!plain.isIndependent() ? 4 : ecdf && !b ? 1 : 0)]++;

      long by = 1_440_000_000_000L;
      Ey large =
          conditions(Cases.scaled(problem, by, 1), Arrays.stream(v).map(t -> t * by).toArray());
      assertThat(large.A().holds()).as("large A: %s", name).isEqualTo(a);
      assertThat(large.B().holds()).as("large B: %s", name).isEqualTo(b);
    }
    assertThat(Arrays.stream(outcomes).min().orElseThrow()).isGreaterThan(500);
  }

  private static Ey conditions(CoreProblem problem, long[] v) {
    List<Term> tasks = new ArrayList<>();
    List<Sections.Held> held = new ArrayList<>();
    for (Demand t : problem.tasks()) {
      long V = v[tasks.size()];
      Term term =
          new Term(t.isHi(), t.period(), t.deadline(), V, t.jitter(), t.lo(), t.budget(Mode.HI), 1);
      tasks.add(term);
      t.conduct().locks().forEach(lock -> held.add(new Sections.Held(term, lock.x())));
    }
    List<Dbf> sources =
        problem.interference().stream()
            .map(s -> new Dbf(s.period(), 1 - s.jitter(), s.wcet(), 0))
            .toList();
    return new Ey(tasks, new Sections(held), problem.latency(), sources);
  }
}
