package dev.corefit.whatif.margins;

import static dev.corefit.whatif.Samples.US;
import static dev.corefit.whatif.Samples.chain;
import static dev.corefit.whatif.Samples.chained;
import static dev.corefit.whatif.Samples.external;
import static dev.corefit.whatif.Samples.hi;
import static dev.corefit.whatif.Samples.kept;
import static dev.corefit.whatif.Samples.lo;
import static dev.corefit.whatif.Samples.system;
import static dev.corefit.whatif.Samples.uses;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.cli.Cli;
import dev.corefit.cli.Folder;
import dev.corefit.diagnostic.Origin;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.model.Admission;
import dev.corefit.model.Amount;
import dev.corefit.model.Budget;
import dev.corefit.model.Chain;
import dev.corefit.model.Degraded;
import dev.corefit.model.Overheads;
import dev.corefit.model.Suspension;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import dev.corefit.plan.Progress;
import dev.corefit.resolve.Resolver;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.whatif.Samples;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MarginsTest {
  private static final BigDecimal THOUSANDTH = new BigDecimal("0.001");

  @TempDir Path root;

  private static Margins margins(SystemSpec system) {
    return Margins.of(Samples.review(system), Samples.draft(system), Progress.NONE);
  }

  @Test
  void givesTheFiguresOfAHarmonicCore() {
    Margins margins = margins(system(2, hi("a", 1000, 100, 300), lo("b", 2000, 600)));

    // b leaves a 700us of each period in LO mode, but runs 600us ahead of it or not at all.
    assertThat(margins.tasks().get(0).room().maxLo()).isEqualTo(700 * US);
    assertThat(margins.tasks().get(0).room().maxHi()).isEqualTo(1000 * US);
    assertThat(margins.tasks().get(1).room().maxLo()).isEqualTo(1800 * US);
    assertThat(margins.tasks().get(1).room().maxHi()).isEqualTo(1800 * US);
    assertThat(margins.scaleInPlace()).isEqualByComparingTo("2.5");
    assertThat(margins.scale()).isEqualByComparingTo("3.333");
    assertThat(margins.minCores()).hasValue(1);
    assertThat(margins.exact()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void everyFigureIsAdmittedAndOneStepMoreIsNot(Samples.Keys keys) {
    int admitted = 0;
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SystemSpec system = keys.system(random, 0.8, 0.45);
      Margins margins = margins(system);
      Plan plan = margins.plan();
      String what = "seed " + seed;
      checkScaleAndCores(system, margins, what);
      if (plan.isAdmitted()) {
        admitted++;
        SystemSpec pinned = pinned(plan);
        assertThat(admits(scaled(pinned, margins.scaleInPlace()))).as(what).isTrue();
        assertThat(admits(scaled(pinned, margins.scaleInPlace().add(THOUSANDTH))))
            .as(what)
            .isFalse();
        List<Task> budgeted = pinned.tasks().stream().filter(t -> !t.isBackground()).toList();
        assertThat(margins.tasks()).hasSameSizeAs(budgeted);
        for (int i = 0; i < budgeted.size(); i++) {
          checkMaxima(pinned, budgeted.get(i), margins.tasks().get(i).room(), what);
        }
      }
    }
    assertThat(admitted).isBetween(50, 90);
  }

  private static void checkScaleAndCores(SystemSpec system, Margins margins, String what) {
    BigDecimal scale = margins.scale();
    if (scale != null && margins.exact()) {
      assertThat(Resolver.ifValid(Samples.draft(scaled(system, scale)))).as(what).isNotNull();
      assertThat(admits(scaled(system, scale))).as(what).isTrue();
      assertThat(admits(scaled(system, scale.add(THOUSANDTH)))).as(what).isFalse();
    }
    long named = 0;
    for (Task task : system.tasks()) {
      named |= task.cores() == Task.ANY_CORE ? 1 : task.cores();
    }
    int[] admitting =
        IntStream.rangeClosed(Long.SIZE - Long.numberOfLeadingZeros(named), 9)
            .filter(
                count ->
                    admits(SystemBuilder.from(system).board(system.board().resized(count)).build()))
            .limit(1)
            .toArray();
    if (margins.exact()) {
      assertThat(margins.minCores().stream().toArray()).as(what).isEqualTo(admitting);
    }
  }

  private static void checkMaxima(SystemSpec pinned, Task task, Margins.Room room, String what) {
    Budget budget = room.budget();
    String which = what + " " + task.name();
    assertThat(admitsLo(pinned, task, budget, room.maxLo())).as(which).isTrue();
    assertThat(admitsLo(pinned, task, budget, room.maxLo() + US)).as(which).isFalse();
    if (task.isHi() && !task.external()) {
      assertThat(admits(pinned, task, budget.lo(), room.maxHi())).as(which).isTrue();
      assertThat(admits(pinned, task, budget.lo(), room.maxHi() + US)).as(which).isFalse();
    } else {
      assertThat(room.maxHi()).as(which).isEqualTo(room.maxLo());
    }
    // The plain twin: under AMC no larger value at all may pass.
    if (!pinned.admission().isEdf()) {
      for (long more = room.maxLo() + US; more <= task.deadline(); more += 7 * US) {
        assertThat(admitsLo(pinned, task, budget, more)).as(which).isFalse();
      }
    }
  }

  @Test
  void aChainsLimitHoldsEveryMarginOnItsCoresAndNoOther() {
    SystemSpec system =
        system(3, lo("a", 100, 10).cores(1), lo("b", 100, 20).cores(2), lo("c", 100, 10).cores(4));

    // The reaction is two periods and two responses, which leaves those 60us.
    Margins margins = margins(chained(system, chain("ab", 260, 0, "a", "b")));

    assertThat(margins.tasks())
        .map(task -> task.room().maxLo() / US)
        .containsExactly(40L, 50L, 100L);
    assertThat(margins.scaleInPlace()).isEqualByComparingTo("2");
    assertThat(margins.scale()).isEqualByComparingTo("2");
  }

  @Test
  void aChainCanNeedMoreCoresThanTheLoadDoes() {
    SystemSpec system = system(2, lo("a", 100, 30), lo("b", 100, 30));
    Chain[] each = {chain("one", 130, 0, "a"), chain("two", 130, 0, "b")};

    assertThat(margins(system).minCores()).hasValue(1);
    assertThat(margins(chained(system, each)).minCores()).hasValue(2);
  }

  @Test
  void anExternalTasksBudgetIsHeldByAChainThatSpinsBehindIt() {
    SystemSpec system =
        system(
            2,
            hi("holder", 1000, 20, 20).uses(uses("bus", 10)).cores(1),
            external("radio", 1000, 5, 0),
            hi("spinner", 100, 50, 50).uses(uses("bus", 10)).cores(2));

    Margins margins = margins(chained(system, chain("own", 0, 70, "spinner")));

    assertThat(margins.tasks().get(1).room().maxLo()).isEqualTo(10 * US);
  }

  @Test
  void aBackgroundTaskHasNoMarginButItsSectionBlocks() {
    SystemSpec system =
        system(
            1,
            TaskBuilder.background("logger").uses(uses("bus", 30)),
            hi("a", 100, 10, 10).uses(uses("bus", 1)));

    Margins margins = margins(system);

    assertThat(margins.tasks()).singleElement().matches(task -> task.room().maxLo() == 70 * US);
    assertThat(margins.scale()).isEqualByComparingTo("7");
  }

  @Test
  void noScaleTakesTheBudgetOfHiModeBelowItsSections() {
    TaskBuilder a = lo("a", 100, 100).uses(uses("bus", 6));
    TaskBuilder b = hi("b", 100, 100, 100).uses(uses("bus", 1));

    assertThat(margins(system(1, a.inHiMode(kept(1, 50)), b)).scale()).isNotNull();
    assertThat(margins(system(1, a.inHiMode(kept(1, 10)), b)).notes())
        .anyMatch(note -> note.matches(".*down to 0.600 .* its sections."));
  }

  @Test
  void aSecondBudgetBringsInTheMonitorOnEveryCore() {
    SystemSpec system =
        SystemBuilder.from(
                system(2, hi("roomy", 100, 10, 10).cores(1), hi("full", 100, 100, 100).cores(2)))
            .overheads(new Overheads(0, 0, US, 0, 0, 0))
            .build();

    Margins.Room room = margins(system).tasks().get(0).room();

    assertThat(room.maxHi()).isEqualTo(10 * US);
    assertThat(room.maxLo()).isEqualTo(100 * US);
  }

  @Test
  void aLoBudgetThatMeetsTheHiOneSavesTheMonitor() {
    SystemSpec system =
        SystemBuilder.from(system(1, hi("a", 100, 10, 60)))
            .overheads(new Overheads(0, 0, US, 0, 0, 0))
            .build();

    assertThat(margins(system).tasks().get(0).room().maxLo()).isEqualTo(100 * US);
  }

  @Test
  void theMonitorGoesOnlyIfEveryCoreCanDoWithoutIt() throws IOException {
    // Without the monitor each tick may wake the supervisor, which here costs more.
    String yaml =
        """
        board: {cores: 2}
        rtos: {name: freertos, tick: 1kHz}
        overheads: {monitor: 1us, supervisor: 100us, tick: 1us}
        tasks:
          - {name: a, period: 100ms, wcet: {lo: 1ms, hi: 2ms}, cores: 0}
          - {name: full, period: 100ms, wcet: 95ms, cores: 1}
        """;
    Folder folder = new Folder(root);

    Cli run = Cli.run("margins", "--format=json", folder.write("s.yaml", yaml)).exits(0);

    assertThat(run.json().at("/tasks/0/max_wcet_lo_ns").asLong()).isEqualTo(1999 * US);
    Cli.run("check", folder.write("s.yaml", yaml.replace("lo: 1ms", "lo: 2ms"))).exits(1);
  }

  @Test
  void anExternalTasksBudgetIsHeldByTheCoreThatSpinsBehindIt() {
    SystemSpec system =
        system(
            2,
            hi("holder", 1000, 20, 20).uses(uses("bus", 10)).cores(1),
            external("radio", 1000, 5, 0),
            hi("spinner", 100, 50, 50).uses(uses("bus", 10)).cores(2));

    Margins.Room room = margins(system).tasks().get(1).room();

    // The spinner has 50us to spare, for the holder's section and the radio that preempts it.
    assertThat(List.of(room.maxLo(), room.maxHi())).containsOnly(40 * US);
  }

  @Test
  void aNonPreemptiveBudgetCountsAgainAfterEachSleepOfAnotherTask() {
    SystemSpec system =
        system(
            1,
            hi("sleeper", 100, 10, 10).suspension(new Suspension(10 * US, 3)),
            hi("whole", 1000, 5, 5).preemptive(false));

    // 80us are left for one block at the release and one after each of three sleeps.
    assertThat(margins(system).tasks().get(1).room().maxLo()).isEqualTo(20 * US);
  }

  @Test
  void sectionsKeepTheirLengthWhileBudgetsScale() {
    SystemSpec system =
        system(
            2,
            hi("a", 100, 20, 20).uses(uses("bus", 10)).cores(1),
            hi("b", 100, 20, 20).uses(uses("bus", 20)).cores(2));

    assertThat(margins(system).scaleInPlace()).isEqualByComparingTo("4");
  }

  @Test
  void noScaleTakesABudgetBelowItsSections() {
    TaskBuilder a = hi("a", 100, 100, 100);
    TaskBuilder b = hi("b", 100, 100, 100).uses(uses("bus", 1));

    Margins fits = margins(system(1, a.uses(uses("bus", 50)), b));
    Margins tooLong = margins(system(1, a.uses(uses("bus", 51)), b));

    assertThat(fits.scale()).isEqualByComparingTo("0.5");
    assertThat(tooLong.scale()).isNull();
    assertThat(tooLong.notes()).anyMatch(note -> note.matches(".*down to 0.510 .* its sections."));
  }

  @Test
  void stepsByTheResolutionWhereThatIsCoarser() {
    SystemSpec system = system(1, hi("a", 1000, 100, 100), hi("b", 1500, 200, 200));

    Margins coarse = margins(SystemBuilder.from(system).resolution(100 * US).build());

    assertThat(coarse.step()).isEqualTo(100 * US);
    assertThat(coarse.tasks().get(1).room().maxLo()).isEqualTo(1300 * US);
    assertThat(margins(system).step()).isEqualTo(US);
  }

  @Test
  void aRejectedSystemHasAScaleBelowOneAndNeedsMoreCores() {
    Margins margins = margins(system(1, lo("a", 100, 80), lo("b", 100, 80), lo("c", 100, 40)));

    assertThat(margins.scale()).isEqualByComparingTo("0.5");
    assertThat(margins.minCores()).hasValue(3);
    assertThat(margins.tasks()).allMatch(task -> task.room() == null);
  }

  @Test
  void saysWhenNoNumberOfCoresHelps() {
    Margins margins = margins(system(1, lo("a", 100, 101)));

    assertThat(margins.minCores()).isEmpty();
    assertThat(margins.notes()).anyMatch(note -> note.contains("No number of cores"));
  }

  @Test
  void anInterruptWithoutACoreIsOnEveryAddedCore() {
    Written<Amount> wcet = Written.of(new Amount(Ratio.of(30 * US, 1), false));
    var timer =
        new SystemDraft.InterruptDraft(
            "timer", null, Samples.time(100 * US), wcet, null, Origin.NONE);
    SystemSpec system = system(1, lo("a", 100, 40), lo("b", 100, 40), lo("c", 100, 40));

    assertThat(margins(system).minCores()).hasValue(2);
    SystemDraft draft = Samples.draft(system).with(copy -> copy.interrupts.add(timer));
    assertThat(Margins.of(Samples.review(Resolver.ifValid(draft)), draft, Progress.NONE).minCores())
        .hasValue(3);
  }

  @Test
  void onUnlikeCoresCountsTheFewestOfTheBoardsOwn() {
    CoreKind slow = new CoreKind("slow", 0);
    CoreKind fast = new CoreKind("fast", 0);
    Board board =
        Board.generic(3)
            .withCores(List.of(new Core(0, slow, 0), new Core(1, slow, 1), new Core(2, fast, 2)));
    Map<CoreKind, Budget> budgets =
        Map.of(slow, new Budget(90 * US, 90 * US), fast, new Budget(30 * US, 30 * US));
    TaskBuilder task = lo("", 100, 1).budgets(budgets);
    List<Task> tasks = IntStream.range(0, 3).mapToObj(i -> task.name("t" + i).build()).toList();

    assertThat(margins(SystemBuilder.of(board, tasks).build()).minCores()).hasValue(1);
  }

  @Test
  void survivesTheWidestSpreadOfTimes() {
    Task task = TaskBuilder.of("a", 86_400_000_000_000L).budget(1, 1).build();

    Margins margins = margins(SystemBuilder.of(Board.generic(1), List.of(task)).build());

    assertThat(margins.scale()).isEqualByComparingTo("86400000000000");
    assertThat(margins.tasks().get(0).room().maxLo()).isEqualTo(task.period() - 999);
  }

  @Test
  void aWorkLimitLeavesAdmittedFiguresWhateverTheThreadCount() throws Exception {
    TaskBuilder[] tasks =
        IntStream.range(0, 40)
            .mapToObj(i -> hi("t" + i, 1000 + 37 * i, 10, 20))
            .toArray(TaskBuilder[]::new);
    Plan plan = Planner.plan(system(2, tasks));
    Maxima maxima = new Maxima(plan);

    Map<String, Margins.Room> rooms = maxima.find(1_000_000, Progress.NONE);

    assertThat(maxima.isFinished()).isFalse();
    assertThat(rooms.values()).anyMatch(room -> room.maxLo() > room.budget().lo());
    SystemSpec pinned = pinned(plan);
    for (Task task : pinned.tasks()) {
      Margins.Room room = rooms.get(task.name());
      assertThat(admitsLo(pinned, task, room.budget(), room.maxLo())).isTrue();
    }
    ForkJoinPool many = new ForkJoinPool(5);
    assertThat(many.submit(() -> new Maxima(plan).find(1_000_000, Progress.NONE)).get())
        .isEqualTo(rooms);
    many.shutdown();
  }

  private static SystemSpec pinned(Plan plan) {
    Map<String, Core> cores = plan.placement();
    List<Task> tasks =
        plan.system().tasks().stream()
            .map(task -> TaskBuilder.from(task).cores(1L << cores.get(task.name()).index()).build())
            .toList();
    return SystemBuilder.from(plan.system()).tasks(tasks).build();
  }

  private static SystemSpec scaled(SystemSpec system, BigDecimal factor) {
    LongUnaryOperator scale =
        time ->
            US
                * factor
                    .multiply(BigDecimal.valueOf(time / US))
                    .setScale(0, RoundingMode.UP)
                    .longValue();
    List<Task> tasks =
        system.tasks().stream()
            .map(
                task -> {
                  Budget budget = task.budgets().get(CoreKind.GENERIC);
                  Degraded kept = task.inHiMode();
                  long given = kept == null ? 0 : kept.budgets().getOrDefault(CoreKind.GENERIC, 0L);
                  return task.isBackground()
                      ? task
                      : TaskBuilder.from(task)
                          .inHiMode(
                              kept == null
                                  ? null
                                  : kept(kept.every(), scale.applyAsLong(given) / US))
                          .budget(scale.applyAsLong(budget.lo()), scale.applyAsLong(budget.hi()))
                          .build();
                })
            .toList();
    return SystemBuilder.from(system).tasks(tasks).build();
  }

  private static boolean admitsLo(SystemSpec system, Task task, Budget budget, long lo) {
    return admits(system, task, lo, Math.max(lo, budget.hi()));
  }

  private static boolean admits(SystemSpec system, Task task, long lo, long hi) {
    return admits(Samples.replace(system, TaskBuilder.from(task).budget(lo, hi).build()));
  }

  private static boolean admits(SystemSpec system) {
    return Planner.faults(system).isEmpty() && Planner.plan(system).isAdmitted();
  }

  @Test
  void aValueThatTheTestCannotDecideMakesTheMarginsInexact() {
    // With 50us more for d the core is all but full, and the periods have no short common multiple.
    SystemSpec system =
        system(
            1,
            TaskBuilder.of("a", 10_000_019).deadline(9_000_000).budget(2_500_004, 2_500_004),
            TaskBuilder.of("b", 13_000_027).budget(3_250_006, 3_250_006),
            TaskBuilder.of("c", 17_000_023).budget(4_250_005, 4_250_005),
            TaskBuilder.of("d", 19_000_013).budget(4_700_003, 4_700_003));

    Margins margins = margins(SystemBuilder.from(system).admission(Admission.ECDF).build());

    assertThat(margins.exact()).isFalse();
    assertThat(margins.notes())
        .singleElement()
        .asString()
        .contains("fixed limit")
        .doesNotContain("effort");
  }
}
