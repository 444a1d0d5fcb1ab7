package dev.corefit.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.corefit.math.FixedUtilisation;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Admission;
import dev.corefit.model.Criticality;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Overheads;
import dev.corefit.model.Pins;
import dev.corefit.model.Release;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Rtos;
import dev.corefit.model.platform.Target;
import dev.corefit.model.platform.Tick;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ChargesTest {
  private static final Task TWO = TaskBuilder.of("two", 10_000).budget(1000, 2000).build();
  private static final Task ONE = TaskBuilder.of("one", 10_000).budget(1000, 1000).build();
  private static final Task LO =
      TaskBuilder.from(ONE).name("lo").criticality(Criticality.LO).build();

  @Test
  void chargesEveryOverhead() {
    CoreProblem problem = problem(Admission.AMC_MAX, TWO, ONE, LO);
    assertThat(problem.tasks().stream().map(task -> List.of(task.lo(), task.hi())))
        .containsExactly(List.of(1126L, 2029L), List.of(1026L, 1026L), List.of(1126L, 1126L));
    Interference release = new Interference(10_000, 3, 0);
    assertThat(problem.interference())
        .containsExactly(
            new Interference(500, 5, 2), new Interference(1000, 7, 0), release, release, release);
  }

  @Test
  void aModeSwitchUnderEdfCostsOneMoreContextSwitch() {
    assertThat(problem(Admission.EY, TWO).tasks().get(0).hi()).isEqualTo(2039);
  }

  @Test
  void theSupervisorIsChargedForSporadicReleasesDroppedJobsAndEdfsReordering() {
    Overheads overheads = new Overheads(10, 0, 3, 100, 40, 7);
    Task sporadic = TaskBuilder.from(ONE).release(Release.SPORADIC).build();
    CoreProblem amc = problem(Admission.AMC_MAX, overheads, TWO, sporadic, LO);
    assertThat(amc.tasks().stream().map(task -> List.of(task.lo(), task.hi(), task.releaseCost())))
        .containsExactly(
            List.of(1126L, 2029L, 3L), List.of(1026L, 1026L, 43L), List.of(1166L, 1166L, 3L));
    assertThat(amc.latency()).isEqualTo(47);
    assertThat(
            problem(Admission.EY, overheads, TWO, LO).tasks().stream()
                .map(task -> List.of(task.lo(), task.hi())))
        .containsExactly(List.of(1206L, 2199L), List.of(1246L, 1246L));
    assertThat(problem(Admission.AMC_MAX, overheads, ONE).latency()).isEqualTo(7);
  }

  @Test
  void aSystemWithoutAMonitorPaysForNone() {
    assertThat(problem(Admission.AMC_MAX, ONE).tasks())
        .containsExactly(Problems.task("one", true, 1020, 1020, 10_000, 10_000));
  }

  @Test
  void theEdfTestsAreNeverGivenBlockingOrAPriority() {
    for (TaskBuilder task :
        List.of(TaskBuilder.from(ONE).blocking(1), TaskBuilder.from(ONE).priority(3))) {

      assertThatIllegalArgumentException().isThrownBy(() -> problem(Admission.EY, task.build()));
    }
  }

  @Test
  void aShareIsTheLoadRoundedDown() {
    SplittableRandom random = new SplittableRandom(1);
    for (int run = 0; run < 5000; run++) {
      long period = 1 + (random.nextLong(Times.MAX) >> random.nextInt(47));
      long cost = random.nextLong(2 * period);
      assertThat(FixedUtilisation.of(cost, period))
          .as("%d/%d", cost, period)
          .isEqualTo(
              Ratio.of(cost, period)
                  .multiply(Ratio.of(FixedUtilisation.ONE, 1))
                  .floor()
                  .longValue());
    }
  }

  private static CoreProblem problem(Admission admission, Task... tasks) {
    return problem(admission, new Overheads(10, 7, 3, 100, 0, 0), tasks);
  }

  private static CoreProblem problem(Admission admission, Overheads overheads, Task... tasks) {
    SystemSpec system =
        SystemBuilder.of(Board.generic(2), List.of(tasks))
            .admission(admission)
            .rtos(new Rtos(Target.PLAIN_C, new Tick(1000, 1), Target.PLAIN_C.defaultBand()))
            .overheads(overheads)
            .interrupts(
                List.of(
                    new Interrupt("here", 0, 500, 5, 2), new Interrupt("elsewhere", 1, 500, 9, 0)))
            .build();
    return new CoreTest(system).alone(system.board().cores().get(0), system.tasks(), Pins.NONE);
  }
}
