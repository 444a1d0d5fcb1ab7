package dev.corefit.whatif.remedy;

import static dev.corefit.whatif.Samples.US;
import static dev.corefit.whatif.Samples.hi;
import static dev.corefit.whatif.Samples.lo;
import static dev.corefit.whatif.Samples.review;
import static dev.corefit.whatif.Samples.system;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.baseline.Lock;
import dev.corefit.checks.MeasuredBudgets;
import dev.corefit.checks.Review;
import dev.corefit.diagnostic.Position;
import dev.corefit.model.Admission;
import dev.corefit.model.Measurements;
import dev.corefit.model.Strategy;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.plan.Planner;
import dev.corefit.resolve.Resolver;
import dev.corefit.whatif.Samples;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RemediesTest {
  private static List<Remedy> find(Review review) {
    return review.passes() ? List.of() : Samples.remedies(review);
  }

  private static List<String> remedies(Review review) {
    return find(review).stream().map(Remedy::text).toList();
  }

  @Test
  void everyRemedyPasses() {
    Set<Remedy.Category> seen = EnumSet.noneOf(Remedy.Category.class);
    for (int seed = 0; seed < 600; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SystemSpec system =
          SystemBuilder.from(
                  List.of(Samples.Keys.values()).get(seed / 200).system(random, 0.9, 0.5))
              .strategy(Samples.oneOf(random, List.of(Strategy.values())))
              .build();
      for (Remedy remedy : find(review(system))) {
        String what = "seed " + seed + ": " + remedy.text();
        assertThat(Planner.faults(Resolver.ifValid(remedy.changed()))).as(what).isEmpty();
        assertThat(review(Resolver.ifValid(remedy.changed())).passes()).as(what).isTrue();
        seen.add(remedy.kind());
      }
    }
    assertThat(seen)
        .isEqualTo(
            EnumSet.complementOf(
                EnumSet.of(
                    Remedy.Category.ALLOWANCE,
                    Remedy.Category.TICK,
                    Remedy.Category.RESOLUTION,
                    Remedy.Category.INTERRUPT)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void underALockEveryRemedyKeepsItOrSaysToUpdateIt(boolean sharing) {
    int keeping = 0;
    int updating = 0;
    for (int seed = 0; seed < 150; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SystemSpec before = sharing ? Samples.sharing(random, 0.35) : Samples.random(random, 0.6);
      if (!review(before).passes()) {
        continue;
      }
      Lock lock = review(before).nextLock(false);
      Task grown = Samples.task(random, "t0", 0.6, false).build();
      if (sharing) {
        grown =
            TaskBuilder.from(grown).uses(List.of(Samples.section(random, "bus", grown))).build();
      }
      for (Remedy remedy : find(review(Samples.replace(before, grown), lock))) {
        boolean updates = remedy.text().contains("--update-lock");
        Review after =
            updates
                ? Samples.update(Resolver.ifValid(remedy.changed()), lock)
                : review(Resolver.ifValid(remedy.changed()), lock);
        assertThat(after.passes()).as("seed %d: %s", seed, remedy.text()).isTrue();
        keeping += updates ? 0 : 1;
        updating += updates ? 1 : 0;
      }
    }
    assertThat(List.of(keeping, updating)).allMatch(count -> count >= 10);
  }

  @Test
  void anImpossibleSystemIsOfferedNoOtherTest() {
    assertThat(remedies(review(system(1, lo("a", 100, 70), lo("b", 100, 40)))))
        .containsExactlyInAnyOrder(
            "lower the wcet of 'a' by 10us, from 70us to 60us",
            "lower the wcet of 'b' by 10us, from 40us to 30us",
            "use a board with one more core (--cores 2)");
  }

  @Test
  void anotherSchedulerComesWithWhatTheFirmwareMustSupply() {
    SystemSpec system = system(1, hi("a", 40, 20, 20), hi("b", 100, 50, 50));

    assertThat(remedies(review(system)))
        .contains(
            "set 'admission: ecdf' (--admission ecdf), for which your firmware must connect the"
                + " monitor and order jobs by deadline");
  }

  @Test
  void noTestIsOfferedThatWouldRefuseTheSystem() {
    SystemSpec system = system(1, hi("a", 40, 20, 20).priority(2), hi("b", 100, 50, 50));

    assertThat(find(review(system)))
        .isNotEmpty()
        .noneMatch(remedy -> Resolver.ifValid(remedy.changed()).admission() != Admission.AMC_MAX);
  }

  @Test
  void offersToLiftTheConstraintThatIsInTheWay() {
    SystemSpec system = system(2, lo("a", 100, 70).cores(1), lo("b", 100, 40).cores(1));

    assertThat(remedies(review(system)))
        .contains("remove 'cores' from 'a'", "remove 'cores' from 'b'")
        .noneMatch(text -> text.contains("--cores"));
  }

  @Test
  void cutsOnlyTheBudgetThatIsTooLarge() {
    assertThat(remedies(review(system(1, hi("a", 100, 10, 120)))))
        .containsExactly(
            "lower the wcet of 'a' by 20us, from {lo: 10us, hi: 120us} to {lo: 10us, hi: 100us}");
    assertThat(remedies(review(system(1, hi("a", 100, 50, 90), lo("b", 100, 60)))))
        .contains(
            "lower the wcet of 'a' by 10us, from {lo: 50us, hi: 90us} to {lo: 40us, hi: 90us}");
  }

  @Test
  void offersNoBudgetBelowWhatWasMeasured() {
    Review review = review(system(1, lo("a", 100, 70), lo("b", 100, 40)));
    Task a = review.plan().system().tasks().get(0);
    Measurements.TaskSamples tally =
        new Measurements.TaskSamples(
            a, a.budgetOn(review.plan().cores().get(0).core()), 1, 65 * US, Position.NONE, 0, 0);
    Measurements measured = new Measurements("m.csv", List.of(tally), List.of(), List.of(), 0);

    assertThat(remedies(review.with(new MeasuredBudgets(measured))))
        .anyMatch(text -> text.contains("'b'"))
        .noneMatch(text -> text.contains("'a'"));
  }
}
