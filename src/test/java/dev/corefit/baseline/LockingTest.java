package dev.corefit.baseline;

import static dev.corefit.whatif.Samples.US;
import static dev.corefit.whatif.Samples.hi;
import static dev.corefit.whatif.Samples.lo;
import static dev.corefit.whatif.Samples.review;
import static dev.corefit.whatif.Samples.system;
import static dev.corefit.whatif.Samples.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.baseline.Lock.LockedTask;
import dev.corefit.checks.Review;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.model.Admission;
import dev.corefit.model.Budget;
import dev.corefit.model.Section;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.model.platform.PriorityBand;
import dev.corefit.model.platform.Rtos;
import dev.corefit.model.platform.Target;
import dev.corefit.model.platform.Timer;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import dev.corefit.plan.Progress;
import dev.corefit.plan.Rejection;
import dev.corefit.whatif.Samples;
import dev.corefit.whatif.margins.Margins;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LockingTest {
  private static Lock lockOf(SystemSpec system) {
    return review(system).nextLock(false);
  }

  @ParameterizedTest
  @EnumSource
  void aFreshLockGivesTheSamePlanAndTheSameLock(Samples.Keys keys) {
    List<String> strategies = new ArrayList<>();
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SystemSpec system = keys.system(random, 0.8, 0.5);
      Review first = review(system);
      if (first.passes()) {
        Review again = review(system, first.nextLock(false));
        assertThat(again.plan()).as("seed %d", seed).isEqualTo(first.plan());
        assertThat(again.diagnostics()).as("seed %d", seed).isEmpty();
        assertThat(again.nextLock(false)).as("seed %d", seed).isEqualTo(first.nextLock(false));
        strategies.add(first.plan().strategy());
      }
    }
    assertThat(strategies).contains("cu-udp", "search");
  }

  @ParameterizedTest
  @EnumSource
  void noLockedTaskMovesUnlessTheRunFailsAndShowsTheFewestMoves(Samples.Keys keys) {
    int kept = 0;
    int ofCore = 0;
    int ofPriority = 0;
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SystemSpec before = keys.system(random, 0.55, 0.35);
      if (!review(before).passes()) {
        continue;
      }
      Lock lock = lockOf(before);
      SystemSpec after =
          changed(keys == Samples.Keys.SHARING ? usingTheBus(before, random) : before, random);
      if (!Planner.faults(after).isEmpty()) {
        continue;
      }
      Review locked = review(after, lock);
      Review updated = update(after, lock);
      String what = "seed " + seed;
      assertThat(locked.plan().system()).as(what).isSameAs(after);
      assertThat(updated.passes()).as(what).isEqualTo(review(after).passes());
      assertThat(locked.moves()).as(what).isEqualTo(updated.moves());
      if (locked.passes()) {
        if (after.tasks().size() == before.tasks().size()) {
          assertThat(places(locked.nextLock(false))).as(what).isEqualTo(places(lock));
        }
        checkOrderIsKept(lock, locked, what);
        kept++;
      } else if (updated.passes()) {
        checkMoves(after, lock, updated, what);
        ofCore += updated.moves().get(0).changesCore() ? 1 : 0;
        ofPriority += updated.moves().get(0).changesCore() ? 0 : 1;
      }
    }
    assertThat(List.of(kept, ofCore, ofPriority)).allMatch(count -> count >= 5);
  }

  /** Also that each change of number is told of, and that the next lock holds as it stands. */
  private static void checkOrderIsKept(Lock lock, Review review, String what) {
    Map<String, List<Integer>> now = places(review.nextLock(false));
    int changed = 0;
    for (LockedTask one : lock.tasks()) {
      assertThat(now.get(one.name()).get(0)).as(what).isEqualTo(one.core());
      changed += Objects.equals(now.get(one.name()).get(1), one.priority()) ? 0 : 1;
      for (LockedTask other : lock.tasks()) {
        if (one.core() == other.core() && !one.isBackground() && !other.isBackground()) {
          assertThat(now.get(one.name()).get(1).compareTo(now.get(other.name()).get(1)))
              .as(what)
              .isEqualTo(Integer.compare(one.priority(), other.priority()));
        }
      }
    }
    assertThat(review.diagnostics())
        .as(what)
        .filteredOn(d -> d.code().equals("lock-renumbered"))
        .hasSize(changed);
    assertThat(review(review.plan().system(), review.nextLock(false)).diagnostics())
        .as(what)
        .isEmpty();
  }

  @Test
  void aNewTaskGetsALevelOfItsOwnBelowOrBetweenLockedOnes() {
    Lock lock = lockOf(system(1, lo("a", 100, 10), lo("b", 2000, 300)));

    Review below =
        review(system(1, lo("a", 100, 10), lo("b", 2000, 300), lo("n", 90_000, 5000)), lock);
    Review between =
        review(system(1, lo("a", 100, 10), lo("b", 2000, 300), lo("n", 300, 95)), lock);

    assertThat(places(below.nextLock(false)))
        .isEqualTo(Map.of("a", List.of(0, 3), "b", List.of(0, 2), "n", List.of(0, 1)));
    assertThat(places(between.nextLock(false)))
        .isEqualTo(Map.of("a", List.of(0, 3), "b", List.of(0, 1), "n", List.of(0, 2)));
    for (Review review : List.of(below, between)) {
      assertThat(review.passes()).isTrue();
      checkOrderIsKept(lock, review, "");
    }
  }

  @Test
  void aPriorityThatTheSystemGivesIsNeverRenumbered() {
    Lock lock = lockOf(system(1, lo("a", 100, 10).priority(2), lo("b", 2000, 300)));

    Review review =
        review(system(1, lo("a", 100, 10).priority(2), lo("b", 2000, 300), lo("n", 300, 95)), lock);

    assertThat(review.passes()).isFalse();
  }

  private static void checkMoves(SystemSpec system, Lock lock, Review updated, String what) {
    Lock next = updated.nextLock(true);
    Map<String, List<Integer>> expected = places(lock);
    updated
        .moves()
        .forEach(m -> expected.put(m.task().name(), Arrays.asList(m.core(), m.priority())));
    assertThat(places(next)).as(what).containsAllEntriesOf(expected);
    assertThat(review(system, next).plan()).as(what).isEqualTo(updated.plan());
    long moved = updated.moves().stream().filter(Move::changesCore).count();
    assertThat(moved).as(what).isEqualTo(fewestFreed(system, lock));
  }

  /** The plain twin: tries every set of tasks to free. */
  private static int fewestFreed(SystemSpec system, Lock lock) {
    int fewest = Integer.MAX_VALUE;
    for (int freed = 0; freed < 1 << lock.tasks().size(); freed++) {
      SystemSpec pinned = system;
      for (int i = 0; i < lock.tasks().size(); i++) {
        LockedTask entry = lock.tasks().get(i);
        if ((freed >> i & 1) == 0) {
          Task task = system.tasksByName().get(entry.name());
          pinned =
              Samples.replace(pinned, TaskBuilder.from(task).cores(1L << entry.core()).build());
        }
      }
      if (Integer.bitCount(freed) < fewest
          && Planner.faults(pinned).isEmpty()
          && Planner.plan(pinned).isAdmitted()) {
        fewest = Integer.bitCount(freed);
      }
    }
    return fewest;
  }

  private static SystemSpec usingTheBus(SystemSpec system, SplittableRandom random) {
    Task task = Samples.oneOf(random, system.tasks().stream().filter(t -> !t.external()).toList());
    List<Section> uses = List.of(Samples.section(random, "bus", task));
    return Samples.replace(system, TaskBuilder.from(task).uses(uses).build());
  }

  private static SystemSpec changed(SystemSpec system, SplittableRandom random) {
    List<Task> tasks = new ArrayList<>(system.tasks());
    int i = random.nextInt(tasks.size());
    i += tasks.get(i).isBackground() ? 1 : 0;
    Budget budget = tasks.get(i).budgets().get(CoreKind.GENERIC);
    long more = random.nextInt(40) * US;
    tasks.set(
        i, TaskBuilder.from(tasks.get(i)).budget(budget.lo() + more, budget.hi() + more).build());
    if (random.nextInt(3) == 0) {
      tasks.set(
          i,
          TaskBuilder.from(tasks.get(i))
              .deadline(Math.min(tasks.get(i).period(), budget.hi() + more + 20 * US))
              .build());
    }
    if (random.nextBoolean()) {
      tasks.add(Samples.task(random, "new", 0.25, false).build());
    }
    return SystemBuilder.from(system).tasks(tasks).build();
  }

  private static Map<String, List<Integer>> places(Lock lock) {
    Map<String, List<Integer>> places = new HashMap<>();
    lock.tasks().forEach(e -> places.put(e.name(), Arrays.asList(e.core(), e.priority())));
    return places;
  }

  private static List<String> messages(Review review) {
    return review.diagnostics().stream().map(Diagnostic::message).toList();
  }

  @Test
  void aBudgetThatStillFitsLeavesTheLockAloneUntilItIsUpdated() {
    Lock lock = lockOf(system(1, lo("a", 100, 10)));

    Review review = review(system(1, lo("a", 100, 20)), lock);

    assertThat(review.nextLock(false)).isEqualTo(lock);
    assertThat(review.nextLock(true).tasks().get(0).budget().lo()).isEqualTo(20 * US);
  }

  @Test
  void namesTheTaskThatGrewAndDoesNotCallTheSystemImpossible() {
    Lock lock = lockOf(system(2, lo("a", 100, 50), lo("b", 100, 40)));

    Review review = review(system(2, lo("a", 100, 50), lo("b", 100, 60)), lock);

    assertThat(review.plan().rejection().kind()).isEqualTo(Rejection.Kind.NOT_FOUND);
    assertThat(review.moves()).singleElement().matches(move -> move.task().name().equals("b"));
    assertThat(Margins.of(review, Samples.draft(review.plan().system()), Progress.NONE).scale())
        .isNull();
    assertThat(messages(review).get(0)).contains("'b'", "risen by 20us (40us to 60us)");
    assertThat(Samples.remedies(review).get(0).text())
        .isEqualTo("lower the wcet of 'b' by 10us, from 60us to 50us");
  }

  @Test
  void aChangeOfPriorityIsPreferredToAChangeOfCore() {
    Lock lock = lockOf(system(2, lo("a", 100, 30), lo("b", 200, 30)));

    Review review = update(system(2, lo("a", 100, 30), lo("b", 200, 30).deadline(40 * US)), lock);

    assertThat(review.moves()).singleElement().matches(move -> !move.changesCore());
    assertThat(review.passes()).isTrue();
  }

  @Test
  void aFileThatContradictsTheLockFailsWithTheCause() {
    Lock lock = lockOf(system(2, hi("a", 100, 5, 5), hi("b", 100, 5, 5).cores(2)));

    Review pinned = review(system(2, hi("a", 100, 5, 5).cores(2), hi("b", 100, 5, 5)), lock);
    Review ranked = review(system(2, hi("a", 100, 5, 5).priority(9), hi("b", 100, 5, 5)), lock);
    Review shrunk = review(system(1, hi("a", 100, 5, 5), hi("b", 100, 5, 5)), lock);
    Review tied =
        review(system(2, hi("a", 100, 5, 5).sameCoreAs(List.of("b")), hi("b", 100, 5, 5)), lock);

    assertThat(messages(pinned)).singleElement().asString().contains("may now use only core 1");
    assertThat(messages(ranked)).singleElement().asString().contains("now gives priority 9");
    assertThat(messages(shrunk)).singleElement().asString().contains("board has no core 1");
    assertThat(tied.moves()).singleElement().matches(Move::changesCore);
    assertThat(List.of(pinned, ranked, shrunk, tied)).map(Review::plan).noneMatch(Plan::isAdmitted);
  }

  @Test
  void aRemovedTaskIsDroppedWithAWarning() {
    Lock lock = lockOf(system(1, lo("a", 100, 10), lo("b", 200, 10)));

    Review review = review(system(1, lo("a", 100, 10)), lock);

    assertThat(review.passes()).isTrue();
    assertThat(review.diagnostics()).map(Diagnostic::code).containsExactly("lock-removed");
    assertThat(places(review.nextLock(false))).isEqualTo(Map.of("a", List.of(0, 2)));
  }

  @Test
  void anotherKindOfSchedulerKeepsTheCoresAndAsksAboutThePriorities() {
    SystemSpec fixed = system(1, lo("a", 100, 10), lo("b", 200, 10));
    SystemSpec edf = SystemBuilder.from(fixed).admission(Admission.ECDF).build();
    Board renamed = Board.plain("other", fixed.board().cores());

    Review toEdf = review(edf, lockOf(fixed));
    Review toRtb =
        review(SystemBuilder.from(fixed).admission(Admission.AMC_RTB).build(), lockOf(fixed));
    Review toBoard = review(SystemBuilder.from(fixed).board(renamed).build(), lockOf(fixed));

    assertThat(toEdf.diagnostics()).map(Diagnostic::code).contains("lock-setting", "lock-move");
    assertThat(toEdf.passes()).isFalse();
    assertThat(update(fixed, lockOf(edf)).plan()).isEqualTo(Planner.plan(fixed));
    for (Review review : List.of(toRtb, toBoard)) {
      assertThat(review.passes()).isTrue();
      assertThat(review.diagnostics()).map(Diagnostic::code).containsExactly("lock-setting");
    }
  }

  @Test
  void aLockOutlastsANarrowerDefaultBandButNotAWrittenOne() {
    PriorityBand wide = new PriorityBand(1, 31);
    PriorityBand narrow = new PriorityBand(3, 20);
    for (Admission test : List.of(Admission.AMC_MAX, Admission.ECDF)) {
      SystemBuilder system =
          SystemBuilder.from(system(1, hi("a", 100, 10, 20), lo("b", 200, 10))).admission(test);
      Lock lock = review(system.rtos(new Rtos(Target.PLAIN_C, null, wide)).build()).nextLock(false);

      Review kept =
          review(
              system.rtos(new Rtos(Target.PLAIN_C, null, Timer.TICK, narrow, wide)).build(), lock);
      assertThat(kept.passes()).as(test.id()).isTrue();
      assertThat(kept.diagnostics()).isEmpty();
      assertThat(LockFile.text(kept.nextLock(true))).isEqualTo(LockFile.text(lock));
      assertThat(
              review(system.rtos(new Rtos(Target.PLAIN_C, null, narrow)).build(), lock)
                  .needsMoves())
          .isTrue();
    }
  }
}
