package dev.corefit.whatif.remedy;

import static dev.corefit.whatif.Samples.US;
import static dev.corefit.whatif.Samples.external;
import static dev.corefit.whatif.Samples.hi;
import static dev.corefit.whatif.Samples.review;
import static dev.corefit.whatif.Samples.system;
import static dev.corefit.whatif.Samples.uses;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.resolve.Resolver;
import dev.corefit.whatif.Samples;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Remedies where tasks share resources, sleep, are non-preemptive or are external. */
class SharingRemediesTest {
  private static List<String> remedies(SystemSpec system) {
    return Samples.remedies(review(system)).stream().map(Remedy::text).toList();
  }

  /** It has 20us to spare, and spins twice. */
  private static TaskBuilder spinner() {
    return hi("spinner", 100, 80, 80).uses(List.of(new Section("bus", 35 * US, 2)));
  }

  private static TaskBuilder holder(String name, long section) {
    return hi(name, 1000, 15, 15).uses(uses("bus", section));
  }

  @Test
  void shortensTheSectionThatAnotherCoreWaitsForOrJoinsTheTwo() {
    assertThat(remedies(system(2, holder("holder", 15).cores(1), spinner().cores(2))))
        .contains(
            "shorten the section of 'holder' on 'bus' by 5us, from 15us to 10us",
            "add core 1 to the 'cores' of 'holder', so that it can join 'spinner', which also uses 'bus'");
  }

  @Test
  void shortensEverySectionWhereOneIsNotEnough() {
    SystemSpec system =
        system(2, holder("a", 15).cores(1), holder("b", 14).cores(1), spinner().cores(2));

    assertThat(remedies(system)).contains("shorten every section on 'bus' to at most 10us");
  }

  @Test
  void liftsOnlyThePartOfApartFromThatIsInTheWayAndSaysItOnce() {
    TaskBuilder idle = hi("idle", 1000, 1, 1);
    TaskBuilder holder = holder("holder", 15);

    assertThat(remedies(system(2, holder.apartFrom(List.of("idle", "spinner")), spinner(), idle)))
        .contains(
            "remove 'spinner' from the 'apart_from' of 'holder', so that it can join 'spinner', which also uses 'bus'");
    assertThat(remedies(system(2, holder.apartFrom(List.of("spinner")), spinner())))
        .filteredOn(text -> text.contains("apart_from"))
        .singleElement()
        .asString()
        .startsWith("remove 'apart_from' from 'holder', so that");
  }

  @Test
  void cutsNoBudgetBelowItsSections() {
    TaskBuilder other = hi("other", 100, 50, 50).uses(uses("bus", 1));
    TaskBuilder full = hi("full", 100, 60, 60);

    assertThat(remedies(system(1, full.uses(uses("bus", 50)), other)))
        .contains("lower the wcet of 'full' by 10us, from 60us to 50us");
    assertThat(remedies(system(1, full.uses(uses("bus", 51)), other)))
        .isNotEmpty()
        .noneMatch(text -> text.contains("wcet of 'full'"));
  }

  @Test
  void cutsTheExternalTaskThatHoldsUpAnotherCoreButLeavesItsPlace() {
    SystemSpec system =
        system(2, holder("holder", 5).cores(1), spinner().cores(2), external("radio", 50, 45, 0));

    assertThat(remedies(system))
        .contains("lower the wcet of 'radio' by 40us, from 45us to 5us")
        .noneMatch(text -> text.contains("from 'radio'"));
  }

  @Test
  void liftsAKeyFromEveryTaskButTheExternalOnes() {
    SystemSpec system =
        system(
            3,
            hi("a", 100, 60, 60).cores(1),
            hi("b", 100, 60, 60).cores(1),
            hi("c", 100, 60, 60).cores(1),
            external("radio", 100, 5, 0));

    assertThat(remedies(system))
        .containsExactly("remove 'cores' from every task that is not external");
  }

  @Test
  void makesAJobPreemptiveAndOffersNoTestThatRefusesIt() {
    SystemSpec system =
        system(1, hi("quick", 100, 20, 20), hi("whole", 1000, 200, 200).preemptive(false));

    assertThat(remedies(system))
        .contains("set 'preemptive: true' for 'whole', if its jobs can bear being preempted")
        .noneMatch(text -> text.contains("admission"));
  }

  @Test
  void shortensASleep() {
    SystemSpec system =
        system(
            1, hi("a", 100, 20, 20).suspension(new Suspension(40 * US, 2)), hi("b", 100, 50, 50));

    assertThat(remedies(system))
        .contains("shorten the suspension of 'a' by 10us, from 40us to 30us");
  }

  /** The plain twin: plans every shorter length of every section. */
  @Test
  void aSectionIsShortenedWheneverOneCanBeAndByNoMoreThanIsNeeded() {
    int found = 0;
    for (int seed = 0; seed < 150; seed++) {
      SystemSpec system = Samples.sharing(new SplittableRandom(seed), 0.5);
      if (system.admission().isEdf() || review(system).passes()) {
        continue;
      }
      List<Remedy> cuts =
          Samples.remedies(review(system)).stream()
              .filter(remedy -> remedy.kind() == Remedy.Category.SECTION && remedy.task() != null)
              .toList();
      assertThat(!cuts.isEmpty())
          .as("seed %d", seed)
          .isEqualTo(system.tasks().stream().anyMatch(task -> longestPassing(system, task) > 0));
      for (Remedy cut : cuts) {
        Task after = Resolver.ifValid(cut.changed()).tasksByName().get(cut.task().name());
        assertThat(after.uses().get(0).length())
            .as("seed %d", seed)
            .isEqualTo(longestPassing(system, cut.task()));
        found++;
      }
    }
    assertThat(found).isGreaterThanOrEqualTo(10);
  }

  private static long longestPassing(SystemSpec system, Task task) {
    for (Section use : task.uses()) {
      for (long length = use.length() - US; length > 0; length -= US) {
        List<Section> shorter = List.of(new Section(use.resource(), length, use.count()));
        Task changed = TaskBuilder.from(task).uses(shorter).build();
        if (review(Samples.replace(system, changed)).passes()) {
          return length;
        }
      }
    }
    return 0;
  }
}
