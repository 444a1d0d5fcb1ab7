package dev.corefit.targets;

import static dev.corefit.targets.Firmware.grep;
import static dev.corefit.targets.Firmware.times;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The traps that only RTEMS has, on its double. Times are in microseconds. */
class RtemsTest {
  private static final String MIXED =
      """
        - {name: brake, period: 10ms, wcet: {lo: 1ms, hi: 2ms}, cores: 0}
        - {name: diary, criticality: LO, period: 10ms, wcet: 2ms, cores: 1}
      """;

  @TempDir Path folder;

  private Firmware firmware(String rtos, String tasks) {
    String yaml = "board: {cores: 2, clock: 1GHz}\nrtos: {name: rtems, %s}\ntasks:\n%s";
    return new Firmware(folder, "rtems", yaml.formatted(rtos, tasks));
  }

  private Firmware mixed() {
    return firmware("tick: 1kHz", MIXED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tick", "one-shot"})
  void aCoreReleasesItsJobsWhileTheFirstHasInterruptsMasked(String timer) {
    List<String> log =
        firmware("tick: 1kHz, timer: " + timer, MIXED)
            .run(
                """
                JOB(diary, 100)
                void brake(void) { double_mask(); double_work(100000000); }
                int main(void) { return run(25000, 0); }
                """);

    long first = times(log, "begin diary on 1").get(0);
    assertThat(times(log, "begin diary")).containsExactly(first, first + 10_000, first + 20_000);
  }

  @Test
  void budgetsAreEnforcedWhereTheFirstCoreTicksForAll() {
    List<String> log =
        mixed()
            .with("CLOCK_DRIVER_USE_ONLY_BOOT_PROCESSOR")
            .run("JOB(brake, 100) JOB(diary, 5000) int main(void) { return run(20000, 0); }");

    assertThat(times(log, "begin diary on 1")).containsExactly(2000L, 12_000L);
    assertThat(times(log, "dropped diary")).containsExactly(5000L, 15_000L);
    assertThat(times(log, "end diary")).containsExactly(7000L, 17_000L);
  }

  @Test
  void aMinimumStackAboveATasksOwnIsGivenToIt() {
    List<String> log =
        mixed()
            .with("CONFIGURE_MINIMUM_TASK_STACK_SIZE=32768")
            .run("JOB(brake, 100) JOB(diary, 100) int main(void) { return run(5000, 0); }");

    assertThat(grep(log, "start ")).hasSize(4).allMatch(line -> line.endsWith("stack 32768"));
    assertThat(grep(log, " end ")).hasSize(2);
  }

  @Test
  void aCountOfTasksThatLeavesOutTheSupervisorsIsEnough() {
    List<String> log =
        mixed()
            .with("CONFIGURE_MAXIMUM_TASKS=4")
            .run(
                """
                JOB(brake, 100) JOB(diary, 100)
                int main(void) {
                  rtems_id id;
                  start_corefit();
                  for (int tries = 0; tries < 2; tries++) {
                    printf("own task %d\\n", rtems_task_create(1, 100, 0, 0, RTEMS_FLOATING_POINT, &id)
                                                 == RTEMS_SUCCESSFUL);
                  }
                }
                """);

    assertThat(grep(log, "own task")).containsExactly("own task 1", "own task 0");
  }

  @Test
  void aJobThatArrivesBeforeTheFirstTickHasItsWholeDeadline() {
    List<String> log =
        firmware(
                "tick: 10ms",
                "  - {name: early, release: sporadic, period: 50ms, deadline: 5ms, wcet: 4ms}")
            .run(
                """
                JOB(early, 3900)
                static void release(void) { corefit_release(COREFIT_TASK_EARLY_ID); }
                int main(void) {
                  double_run(38000000, 0);
                  after_start = release;
                  return run(60000, 0);
                }
                """);

    assertThat(grep(log, "end early")).hasSize(1);
    assertThat(grep(log, "miss")).isEmpty();
  }

  @Test
  void aSystemWithoutAMonitorMayUseBothEndsOfThePriorities() {
    List<String> log =
        firmware(
                "tick: 1kHz",
                """
                  - {name: first, period: 10ms, wcet: 1ms, priority: 1, cores: 0}
                  - {name: last, period: 10ms, wcet: 1ms, priority: 254, cores: 0}
                """)
            .run("JOB(first, 500) JOB(last, 500) int main(void) { return run(5000, 0); }");

    assertThat(times(log, " end ")).containsExactly(2500L, 3000L);
  }

  /** On the real kernel that tick took 7,240 instructions. At 1GHz each counts as 1.5ns. */
  @ParameterizedTest
  @ValueSource(strings = {"tick", "one-shot"})
  void theDefaultTickCoversWakingSixteenLoJobs(String timer) {
    Firmware firmware = firmware("tick: 1kHz, timer: " + timer, Firmware.loTasks(16));

    assertThat(firmware.kernelTickNanos()).isGreaterThan(7_240 * 3 / 2);
  }
}
