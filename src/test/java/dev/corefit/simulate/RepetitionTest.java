package dev.corefit.simulate;

import static dev.corefit.simulate.SimulatedPlans.hi;
import static dev.corefit.simulate.SimulatedPlans.inOrder;
import static dev.corefit.simulate.SimulatedPlans.lo;
import static dev.corefit.simulate.SimulatedPlans.oneCore;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.model.Admission;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Overheads;
import dev.corefit.model.TaskBuilder;
import dev.corefit.plan.Plan;
import dev.corefit.simulate.Scenario.Bounds;
import dev.corefit.simulate.Synchronous.Trigger;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RepetitionTest {
  private static final long SECOND = 1_000_000_000;
  private static final ScenarioSettings SYNCHRONOUS =
      new ScenarioSettings(1, null, List.of(), "synchronous");

  private static Simulation besideTenMicroseconds(long budget) {
    var system = oneCore(hi("fast", 6000, 6000, 10_000), hi("slow", budget, budget, 3600 * SECOND));
    return Simulator.simulate(inOrder(system.build()), SYNCHRONOUS);
  }

  @Test
  void anHourBesideTenMicrosecondsIsRunToTheNanosecond() {
    Simulation full = besideTenMicroseconds(1440 * SECOND);

    assertThat(full.tasks().get(1).maxResponse()).isEqualTo(3600 * SECOND);
    assertThat(full.deadlineMisses()).isZero();
    assertThat(full.cuts().runsStopped()).isZero();
    assertThat(besideTenMicroseconds(1440 * SECOND + 1).deadlineMisses()).isOne();
  }

  @Test
  void agreesWithARunOfEveryJob() {
    int muchShorter = 0;
    for (long seed = 0; seed < 600; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      CoreGroup group = CoreGroup.of(randomPlan(random)).get(0);
      CoreModel core = group.cores.get(0);
      int task = random.nextInt(core.tasks.length);
      long job = random.nextLong(20_000) / core.tasks[task].period();
      List<Trigger> triggers = List.of(new Trigger(task, job, 0));
      CriticalInstant critical =
          random.nextInt(4) == 0
              ? CriticalInstant.of(group, core, random.nextInt(core.tasks.length))
              : null;

      EventCounter plain = run(group, critical, triggers, Scenario.NEVER);
      EventCounter fast = run(group, critical, triggers, 120);

      assertThat(fast)
          .as("seed %d", seed)
          .usingRecursiveComparison()
          .ignoringFields("jobs", "dropped", "steps")
          .isEqualTo(plain);
      muchShorter += fast.steps < plain.steps / 3 ? 1 : 0;
    }
    assertThat(muchShorter).isGreaterThan(200);
  }

  private static EventCounter run(
      CoreGroup group, CriticalInstant critical, List<Trigger> triggers, long cycle) {
    Bounds bounds = new Bounds(30_000, 40_000, 60_000, 0, Long.MAX_VALUE);
    return GroupRun.run(
            group,
            core -> new Synchronous(core, critical, triggers, 0, bounds, cycle),
            core -> null)
        .counters()
        .get(0);
  }

  private static Plan randomPlan(SplittableRandom random) {
    boolean edf = random.nextBoolean();
    TaskBuilder[] tasks = new TaskBuilder[random.nextInt(2, 6)];
    long[] virtualDeadlines = new long[tasks.length];
    for (int i = 0; i < tasks.length; i++) {
      boolean fast = i < tasks.length / 2;
      long period = fast ? 120 / random.nextInt(1, 5) : random.nextInt(4000, 20_000);
      long budget = random.nextLong(1, period / 4);
      boolean isHi = random.nextBoolean();
      tasks[i] = isHi ? hi("t" + i, budget, 2 * budget, period) : lo("t" + i, budget, period);
      tasks[i].jitter(edf ? 0 : random.nextLong(period / 3)).blocking(edf ? 0 : random.nextInt(4));
      virtualDeadlines[i] = isHi ? random.nextLong(period / 2, period + 1) : period;
    }
    Interrupt interrupt = new Interrupt("irq", 0, 60, 2, random.nextInt(90));
    return inOrder(
        oneCore(tasks)
            .admission(edf ? Admission.EY : Admission.AMC_MAX)
            .overheads(
                new Overheads(random.nextInt(2), 0, random.nextInt(2), random.nextInt(2), 0, 0))
            .interrupts(random.nextBoolean() ? List.of(interrupt) : List.of())
            .build(),
        virtualDeadlines);
  }
}
