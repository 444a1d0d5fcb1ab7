package dev.corefit.baseline;

import static dev.corefit.whatif.Samples.US;
import static dev.corefit.whatif.Samples.external;
import static dev.corefit.whatif.Samples.hi;
import static dev.corefit.whatif.Samples.review;
import static dev.corefit.whatif.Samples.system;
import static dev.corefit.whatif.Samples.update;
import static dev.corefit.whatif.Samples.uses;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.checks.Review;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.model.Overheads;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.whatif.Samples;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The lock, where a change on one core breaks or mends another. */
class SharingLockTest {
  private static Lock lockOf(SystemSpec system) {
    return review(system).nextLock(false);
  }

  private static List<String> messages(Review review, String code) {
    return review.diagnostics().stream()
        .filter(diagnostic -> diagnostic.code().equals(code))
        .map(Diagnostic::message)
        .toList();
  }

  /** It stays on core 1, with 20us to spare, and spins twice. */
  private static TaskBuilder spinner() {
    return hi("spinner", 100, 80, 80).uses(List.of(new Section("bus", 5 * US, 2))).cores(2);
  }

  private static TaskBuilder holder(long section) {
    return hi("holder", 1000, 15, 15).uses(uses("bus", section));
  }

  private static SystemSpec withReleaseCost(SystemSpec system) {
    return SystemBuilder.from(system).overheads(new Overheads(0, 0, 100, 0, 0, 0)).build();
  }

  @Test
  void aLongerSectionFailsAnotherCoreAndItsTaskMovesThere() {
    TaskBuilder bystander = hi("bystander", 1000, 10, 10).cores(1);
    Lock lock = lockOf(system(2, holder(10).cores(1), spinner(), bystander));

    Review review =
        review(system(2, holder(15), spinner(), bystander.budget(20 * US, 20 * US)), lock);

    assertThat(messages(review, "lock-grown"))
        .containsExactly(
            "core 1 no longer passes, and 'holder' on core 0 has changed: its section on 'bus' has"
                + " risen by 5us (10us to 15us) since it was locked");
    assertThat(review.moves())
        .filteredOn(Move::changesCore)
        .singleElement()
        .matches(move -> move.task().name().equals("holder") && move.core() == 1);
    assertThat(Samples.remedies(review).get(0).text()).doesNotContain("--update-lock");
  }

  @Test
  void aLargerExternalTaskIsBlamedForTheCoreThatSpinsBehindIt() {
    Lock lock = lockOf(system(2, holder(5).cores(1), spinner(), external("radio", 1000, 5, 0)));

    Review review = review(system(2, holder(5), spinner(), external("radio", 1000, 6, 0)), lock);

    assertThat(messages(review, "lock-grown"))
        .singleElement()
        .asString()
        .startsWith("core 1 no longer passes, and 'radio' on core 0 has grown");
  }

  /** The holder's section and two releases on its core just fit; a third release does not. */
  private static SystemSpec tight(TaskBuilder... more) {
    List<TaskBuilder> all = new ArrayList<>(List.of(more));
    all.add(holder(9).cores(1));
    all.add(spinner().budget(80_500, 80_500));
    return withReleaseCost(system(4, all.toArray(TaskBuilder[]::new)));
  }

  @Test
  void aNewTaskKeepsOffACoreWhereItsReleasesWouldFailAnother() {
    TaskBuilder first = hi("first", 1000, 300, 300).cores(1);
    TaskBuilder added = hi("added", 1000, 300, 300);
    Lock lock = lockOf(tight(first));

    Review review = review(tight(first, added), lock);

    assertThat(review.passes()).isTrue();
    assertThat(review.plan().placement().get("added").index()).isIn(2, 3);
    assertThat(review(tight(first, added.cores(1)), lock).passes()).isFalse();
  }

  @Test
  void aTaskWithoutResourcesMovesWhereThatMendsAnotherCore() {
    TaskBuilder first = hi("first", 1000, 300, 300);
    TaskBuilder far = hi("far", 1000, 800, 800);
    Lock lock = lockOf(tight(first.cores(1), far.cores(8)));

    // The section grows by the cost of one release. A fresh placement would move 'far' too.
    SystemSpec free = tight(first.cores(Task.ANY_CORE), far.cores(Task.ANY_CORE));
    Task longer = holder(9).cores(1).uses(List.of(new Section("bus", 9_100, 1))).build();
    Review review = update(Samples.replace(free, longer), lock);

    assertThat(review.passes()).isTrue();
    assertThat(review.moves())
        .filteredOn(Move::changesCore)
        .singleElement()
        .matches(move -> move.task().name().equals("first") && move.core() == 2);
  }

  @Test
  void prioritiesChangeWhereOnlySpinningRulesOutTheLockedOnes() {
    TaskBuilder urgent = hi("urgent", 1000, 10, 10).deadline(50 * US).cores(2);
    TaskBuilder user = hi("user", 1000, 30, 30).uses(List.of(new Section("bus", US, 2))).cores(2);
    TaskBuilder holder = holder(1).cores(1);
    Lock lock = lockOf(system(2, holder, user.priority(2), urgent.priority(1)));

    Review review =
        update(system(2, holder(10).cores(1), user.priority(null), urgent.priority(null)), lock);

    assertThat(review.passes()).isTrue();
    assertThat(review.moves()).singleElement().matches(move -> !move.changesCore());
  }

  @Test
  void aNewTaskGetsALevelOfItsOwnWhereOnlySpinningRulesOutSharingOne() {
    TaskBuilder user = hi("user", 100, 50, 50).uses(uses("bus", 1)).cores(2);
    Lock lock = lockOf(system(2, holder(15).cores(1), user));

    Review review =
        review(system(2, holder(15).cores(1), user, hi("added", 1000, 40, 40).cores(2)), lock);

    assertThat(review.passes()).isTrue();
    assertThat(messages(review, "lock-renumbered")).singleElement().asString().contains("'user'");
  }

  @Test
  void aResourceJoinsLockedTasksWhereEachCoreHasItsOwnKernel() {
    TaskBuilder a = hi("a", 100, 10, 10);
    TaskBuilder b = hi("b", 100, 10, 10).cores(2);
    Lock lock = lockOf(amp(system(2, a.cores(1), b)));

    Review review =
        review(amp(system(2, a.cores(3).uses(uses("bus", 1)), b.uses(uses("bus", 1)))), lock);

    assertThat(review.passes()).isFalse();
    assertThat(messages(review, "lock-move"))
        .singleElement()
        .asString()
        .contains("'a' is locked", "to core 1", "as it shares 'bus' with 'b'");
  }

  private static SystemSpec amp(SystemSpec system) {
    return SystemBuilder.from(system).board(Samples.amp(2)).build();
  }

  @Test
  void tellsOfEachChangeForTheWorseAndOfNoneForTheBetter() {
    Suspension twice = new Suspension(4 * US, 2);
    List<Section> often = List.of(new Section("bus", 2 * US, 3));

    assertThat(change(plain(), plain().uses(often))).isEqualTo("it has begun to use 'bus' for 2us");
    assertThat(change(plain().uses(uses("bus", 5)), plain().uses(often)))
        .isEqualTo("its count of sections on 'bus' has risen (1 to 3)");
    assertThat(change(plain(), plain().suspension(twice)))
        .isEqualTo("it has begun to sleep for 4us");
    assertThat(change(plain().suspension(new Suspension(US, 1)), plain().suspension(twice)))
        .isEqualTo(
            "its suspension has risen by 3us (1us to 4us) and its count of sleeps has risen (1 to 2)");
    assertThat(change(plain(), plain().preemptive(false)))
        .isEqualTo("it has become non-preemptive");
    assertThat(change(plain().preemptive(false), plain())).isEqualTo("it has become preemptive");
    assertThat(change(plain(), external("a", 100, 10, 0))).isEqualTo("it has become external");
    assertThat(change(external("a", 100, 10, 0), plain()))
        .isEqualTo("it has ceased to be external");
    assertThat(change(plain().uses(often).suspension(twice), plain().uses(uses("bus", 1))))
        .isNull();
  }

  private static TaskBuilder plain() {
    return hi("a", 100, 10, 10);
  }

  /** Returns the clause on the change, which must not count against an allowance of load. */
  private static String change(TaskBuilder before, TaskBuilder after) {
    Growth growth = new Growth(system(1, after), lockOf(system(1, before)));
    assertThat(growth.hasGrown(after.build())).isFalse();
    return growth.hasChanged(after.build())
        ? growth.describe(after.build()).replace(" since it was locked", "")
        : null;
  }
}
