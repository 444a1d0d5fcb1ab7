package dev.corefit.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.math.Work;
import dev.corefit.model.Admission;
import dev.corefit.model.Criticality;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Overheads;
import dev.corefit.model.Pins;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Strategy;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.PriorityBand;
import dev.corefit.model.platform.Rtos;
import dev.corefit.model.platform.Target;
import dev.corefit.plan.Rejection.Kind;
import dev.corefit.plan.Rejection.Reason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlannerTest {
  /** These fill two cores exactly, as 50 + 30 + 20 and 40 + 35 + 25. */
  private static final long[] TIGHT = {50, 40, 35, 30, 25, 20};

  @Test
  void theSearchPlacesWhatGreedyCannot() {
    long[] sizes = {44, 44, 33, 33, 23, 23};
    Plan greedy = Planner.plan(system(2, tasks(sizes)).strategy(Strategy.CU_UDP).build());
    assertThat(greedy.rejection().kind()).isEqualTo(Kind.NOT_FOUND);
    assertThat(Planner.plan(system(2, tasks(sizes)).build()).strategy()).isEqualTo("search");
  }

  @Test
  void tooLittleEffortIsUndecided() {
    assertThat(Planner.plan(system(2, tasks(TIGHT)).effort(1).build()).isUndecided()).isTrue();
    assertThat(Planner.plan(system(2, tasks(TIGHT)).build()).isAdmitted()).isTrue();
  }

  @Test
  void repairPlacesASystemTooLargeToExhaust() {
    long[] sizes = IntStream.range(0, 300).mapToLong(i -> i % 5 == 0 ? 23 : 19).toArray();
    Plan plan = Planner.plan(system(60, tasks(sizes)).build());
    assertThat(plan.isAdmitted()).isTrue();
    assertThat(plan.strategy()).isEqualTo("search");
  }

  @Test
  void aRejectionNamesTheTaskAndEachCoresCondition() {
    TaskBuilder[] tasks = tasks(60, 60, 60, 10);
    tasks[2].apartFrom(List.of("t1"));
    Plan plan = Planner.plan(system(2, tasks).build());
    assertThat(plan.rejection().kind()).isEqualTo(Kind.NO_PLACEMENT);
    assertThat(plan.unplaced()).extracting(Task::name).containsExactly("t2");
    assertThat(plan.rejection().stuck()).isEqualTo(plan.unplaced());
    assertThat(plan.rejection().refusals())
        .extracting(refusal -> refusal.reason().text())
        .containsExactly(
            "the load in LO mode is 130.0%, above 100%", "'t2' must be kept apart from 't1'");
  }

  @Test
  void manyEqualTasksAreRuledOutQuickly() {
    long[] sizes = IntStream.range(0, 49).mapToLong(i -> 26 + i % 4).toArray();
    Plan plan = Planner.plan(system(16, tasks(sizes)).effort(1_000_000).build());
    assertThat(plan.rejection().kind()).isEqualTo(Kind.NO_PLACEMENT);
  }

  @Test
  void impossibleComesWithEveryProof() {
    TaskBuilder[] tasks = tasks(120, 60, 60);
    tasks[1].cores(2);
    tasks[2].cores(2);
    Rejection rejection = Planner.plan(system(2, tasks).build()).rejection();
    assertThat(rejection.kind()).isEqualTo(Kind.IMPOSSIBLE);
    assertThat(rejection.proofs())
        .extracting(Reason::text)
        .containsExactly(
            "task 't0' needs 120ns, more than its deadline of 100ns",
            "the total load in LO mode is 2.400, more than 2 cores can carry",
            "the load confined to core 1 in LO mode is 1.200, more than 1 core can carry");
  }

  @Test
  void aPinnedSystemNamesEveryTaskThatMisses() {
    TaskBuilder[] tasks = tasks(30, 20, 20);
    for (int i = 0; i < tasks.length; i++) {
      tasks[i].priority(9 - i).deadline(40);
    }
    Plan plan = Planner.plan(system(1, tasks).build());
    assertThat(plan.unplaced()).isEmpty();
    assertThat(plan.rejection().misses())
        .extracting(miss -> miss.reason().text())
        .containsExactly(
            "the response time of 't2' in LO mode is 70ns, past its deadline of 40ns",
            "the response time of 't1' in LO mode is 50ns, past its deadline of 40ns");
  }

  @Test
  void equalPrioritiesShareARankAndInterfere() {
    TaskBuilder[] tasks = tasks(30, 20, 10);
    tasks[0].priority(5);
    tasks[1].priority(5);
    List<PlannedTask> core = Planner.plan(system(1, tasks).build()).cores().get(0).tasks();
    assertThat(core).extracting(PlannedTask::rank).containsExactly(0, 0, 1);
    assertThat(core)
        .extracting(task -> task.responseLo().getAsLong())
        .containsExactly(50L, 50L, 60L);
  }

  @Test
  void oneTaskMoreThanThereArePrioritiesSharesOnlyTheLeastUrgentOne() {
    Plan enough = Planner.plan(inBand(16, slowing(16)));
    assertThat(priorities(enough)).doesNotHaveDuplicates();
    assertThat(enough.warnings()).isEmpty();

    Plan plan = Planner.plan(inBand(16, slowing(17)));
    assertThat(priorities(plan))
        .containsExactly(16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 1);
    assertThat(plan.cores().get(0).tasks().get(0).responseLo()).hasValue(2);
    assertThat(plan.warnings())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .startsWith("'t15' and 't16' share priority 1")
        .contains("priorities 1 to 16 are too few");
  }

  @Test
  void aSharedPriorityIsBlamedOnWhatFixedIt() {
    TaskBuilder[] given = slowing(3);
    given[0].deadline(2).priority(2);
    assertThat(Planner.plan(inBand(16, given)).warnings().get(0).message())
        .contains("the priorities that tasks give");

    Pins locked = new Pins(Map.of(), Map.of("t0", 1, "t1", 1, "t2", 1));
    Plan plan = Planner.plan(inBand(16, slowing(3)), locked, Progress.NONE, new Work());
    assertThat(plan.warnings().get(0).message()).contains("the lock keeps them there");
  }

  @Test
  void manyTasksAreSpreadEvenlyUnlessTheUrgentOnesNeedPrioritiesOfTheirOwn() {
    assertThat(priorities(Planner.plan(inBand(4, slowing(8)))))
        .containsExactly(4, 4, 3, 3, 2, 2, 1, 1);
    TaskBuilder[] tasks = slowing(8);
    tasks[0].deadline(2);
    tasks[1].deadline(4);
    assertThat(priorities(Planner.plan(inBand(4, tasks)))).containsExactly(4, 3, 2, 1, 1, 1, 1, 1);
  }

  @Test
  void tasksAreSpreadAroundGivenPrioritiesAndSharingThatIsGivenDrawsNoWarning() {
    TaskBuilder[] tasks = slowing(6);
    tasks[0].priority(3).deadline(2);
    assertThat(priorities(Planner.plan(inBand(16, tasks)))).containsExactly(3, 2, 1, 1, 1, 1);

    tasks = slowing(6);
    IntStream.range(0, 4).mapToObj(List.of(tasks)::get).forEach(task -> task.priority(3));
    Plan plan = Planner.plan(inBand(3, tasks));
    assertThat(priorities(plan)).containsExactly(3, 3, 3, 3, 2, 1);
    assertThat(plan.warnings()).isEmpty();
  }

  @Test
  void moreEffortIsAdvisedOnlyWhereItCanHelp() {
    assertThat(Planner.plan(system(2, tasks(TIGHT)).effort(1).build()).rejection().summary())
        .contains("A larger effort");
    long first = 1_000_000_007L;
    long second = 1_000_000_009L;
    TaskBuilder[] full = {
      TaskBuilder.of("a", 2 * first).deadline(2 * first - 1).budget(first, first),
      TaskBuilder.of("b", 2 * second).budget(second, second)
    };
    for (Strategy strategy : Strategy.values()) {
      Plan plan =
          Planner.plan(system(1, full).admission(Admission.ECDF).strategy(strategy).build());
      assertThat(plan.isUndecided()).isTrue();
      assertThat(plan.rejection().summary())
          .contains("no effort changes")
          .doesNotContain("larger effort");
    }
  }

  @Test
  void impossibleIsSaidOnlyOfTheFiguresAsWritten() {
    SystemSpec light = system(1, tasks(1, 1, 1)).build();
    Rejection rounded =
        Planner.plan(system(1, tasks(50, 50, 50)).resolution(50).written(light).build())
            .rejection();
    assertThat(rounded.kind()).isEqualTo(Kind.NO_PLACEMENT);
    assertThat(rounded.summary()).contains("rounded to the resolution of 50ns", "1.500");

    SystemSpec two = system(2, tasks(90, 40)).build();
    List<Interrupt> copies =
        IntStream.range(0, 2).mapToObj(core -> new Interrupt("dma", core, 10, 4, 0)).toList();
    Rejection copied =
        Planner.plan(SystemBuilder.from(two).interrupts(copies).written(two).build()).rejection();
    assertThat(copied.kind()).isEqualTo(Kind.NO_PLACEMENT);
    assertThat(copied.summary()).contains("without 'core' ('dma')", "2.100");

    SystemSpec heavy = system(1, tasks(60, 60)).build();
    Rejection real =
        Planner.plan(system(1, tasks(100, 100)).resolution(50).written(heavy).build()).rejection();
    assertThat(real.proofs()).extracting(Reason::text).singleElement().asString().contains("1.200");
  }

  /** Returns light tasks whose periods rise. */
  private static TaskBuilder[] slowing(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> TaskBuilder.of("t" + i, 100 + 10L * i).budget(2, 2))
        .toArray(TaskBuilder[]::new);
  }

  private static SystemSpec inBand(int levels, TaskBuilder... tasks) {
    return system(1, tasks)
        .rtos(new Rtos(Target.PLAIN_C, null, new PriorityBand(1, levels)))
        .build();
  }

  private static List<Integer> priorities(Plan plan) {
    assertThat(plan.isAdmitted()).isTrue();
    return plan.cores().get(0).tasks().stream().map(PlannedTask::priority).toList();
  }

  @Test
  void pinsHoldCoresAndPrioritiesOfTheUsersOwnTasks() {
    SystemSpec system = system(2, tasks(60, 30, 50)).build();
    Core second = system.board().cores().get(1);
    Pins pins = new Pins(Map.of("t0", second, "t1", second), Map.of("t1", 7));
    Plan plan = Planner.plan(system, pins, Progress.NONE, new Work());
    assertThat(SeededSystems.coreOf(plan)).isEqualTo(Map.of("t0", 1, "t1", 1, "t2", 0));
    PlannedTask first = plan.cores().get(1).tasks().get(0);
    assertThat(first.task()).isSameAs(system.tasks().get(1));
    assertThat(first.priority()).isEqualTo(7);

    Pins tooMany = new Pins(Map.of("t0", second, "t2", second), Map.of());
    assertThat(Planner.plan(system, tooMany, Progress.NONE, new Work()).rejection().kind())
        .isEqualTo(Kind.NO_PLACEMENT);
  }

  @Test
  void responsesRoundUpToTheResolution() {
    SystemBuilder system =
        system(1, tasks(30)).resolution(10).overheads(new Overheads(1, 0, 0, 0, 0, 0));
    assertThat(Planner.plan(system.build()).cores().get(0).tasks().get(0).responseLo())
        .hasValue(40);
  }

  @Test
  void forcingUsesTheLeastLoadedCoreThatIsAllowed() {
    TaskBuilder[] tasks = tasks(90, 80, 70, 60, 50);
    tasks[4].cores(0b101);
    Plan forced = Planner.force(Planner.plan(system(3, tasks).build()));
    assertThat(SeededSystems.coreOf(forced))
        .isEqualTo(Map.of("t0", 0, "t1", 1, "t2", 2, "t3", 2, "t4", 0));
    assertThat(forced.isAdmitted()).isFalse();
  }

  @Test
  void contradictionsNameBothSides() {
    TaskBuilder[] tasks = tasks(1, 1, 1, 1, 1, 1, 1);
    tasks[0].cores(1);
    tasks[1].cores(2).sameCoreAs(List.of("t0"));
    tasks[2].sameCoreAs(List.of("t3"));
    tasks[3].apartFrom(List.of("t2"));
    tasks[4].cores(1);
    tasks[5].sameCoreAs(List.of("t4"));
    tasks[6].cores(1).apartFrom(List.of("t5"));
    assertThat(Planner.faults(system(2, tasks).build()))
        .extracting(Diagnostic::message)
        .satisfiesExactly(
            first ->
                assertThat(first).contains("'t0' may use only core 0 and 't1' may use only core 1"),
            second -> assertThat(second).contains("'t3' apart from 't2', but same_core_as"),
            third ->
                assertThat(third)
                    .contains("'t6' may use only core 0", "'t5' shares a core with 't4'"));
  }

  @Test
  void theEdfTestsRefuseByNameWhatTheyCannotAccountFor() {
    TaskBuilder task = tasks(1)[0].priority(3).jitter(4).blocking(5);
    assertThat(Planner.faults(system(1, task).build())).isEmpty();
    assertThat(Planner.faults(system(1, task).admission(Admission.ECDF).build()))
        .extracting(Diagnostic::message)
        .allMatch(message -> message.contains("amc-max"))
        .extracting(message -> message.substring(0, message.indexOf(',')))
        .containsExactly("task 't0' has priority 3", "task 't0' has blocking 5ns");
  }

  /** Returns LO tasks of period 100, so that a budget is a load in percent. */
  private static TaskBuilder[] tasks(long... budgets) {
    List<TaskBuilder> tasks = new ArrayList<>();
    for (long budget : budgets) {
      tasks.add(
          TaskBuilder.of("t" + tasks.size(), 100)
              .criticality(Criticality.LO)
              .budget(budget, budget));
    }
    return tasks.toArray(TaskBuilder[]::new);
  }

  private static SystemBuilder system(int cores, TaskBuilder... tasks) {
    return SystemBuilder.of(
        Board.generic(cores), Arrays.stream(tasks).map(TaskBuilder::build).toList());
  }
}
