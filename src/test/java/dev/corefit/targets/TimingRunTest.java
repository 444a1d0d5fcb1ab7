package dev.corefit.targets;

import static dev.corefit.targets.Firmware.grep;
import static dev.corefit.targets.Firmware.times;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.cli.Cli;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Queued jobs, offsets, background tasks and degraded tasks, on each kernel's double. */
class TimingRunTest {
  private static final String ONE_CORE = "board: {cores: 1, clock: 1GHz}\ntasks:\n";

  @TempDir Path folder;

  private List<String> run(String target, String tasks, String jobs, int untilMillis) {
    return new Firmware(folder, target, Firmware.withFineTimer(target) + tasks)
        .run(jobs + "int main(void) { return run(" + untilMillis + "000, 0); }\n");
  }

  /** Returns when each line with a text came, in whole milliseconds from the first job's start. */
  private static List<Long> millis(List<String> lines, String text) {
    long first = times(lines, " begin ").get(0);
    return times(lines, text).stream().map(time -> (time - first + 300) / 1000).toList();
  }

  @ParameterizedTest
  @FieldSource(Firmware.EVERY_TARGET)
  void anOffsetDelaysTheFirstArrivalOnEveryCoreAndTimer(String target) {
    for (String timer : List.of("tick", "one-shot")) {
      String system =
          """
          board: {cores: 2, clock: 1GHz}
          rtos: {name: %s, tick: 2kHz, timer: %s}
          tasks:
            - {name: a, period: 1s, wcet: 1ms, cores: 0}
            - {name: b, period: 500ms, offset: 1203ms, wcet: 1ms, cores: 0}
            - {name: shell, release: background, cores: 0}
            - {name: c, period: 1s, offset: 7ms, wcet: 1ms, cores: 1}
          """
              .formatted(target, timer)
              .replace("2kHz", target.equals("zephyr") ? "10kHz" : "1kHz");
      List<String> lines =
          new Firmware(folder.resolve(timer), target, system)
              .run(
                  """
                  JOB(a, 100) JOB(b, 100) JOB(c, 100)
                  void shell(void) { double_work(1000000); }
                  int main(void) { return run(1800000, 0); }
                  """);
      assertThat(millis(lines, "begin b on 0")).as(timer).containsExactly(1203L, 1703L);
      assertThat(millis(lines, "begin c on 1")).as(timer).containsExactly(7L, 1007L);
    }
  }

  @ParameterizedTest
  @FieldSource(Firmware.EVERY_TARGET)
  void jobsQueueAndEachHasItsOwnDeadline(String target) {
    String tasks = ONE_CORE + "  - {name: a, period: 10ms, deadline: 25ms, wcet: 2ms}\n";
    String slow = "  - {name: top, period: 1s, deadline: 12ms, offset: 500ms, wcet: 10ms}\n";
    List<String> lines =
        run(target, tasks + slow, "JOB(top, 0) JOB(a, n == 0 ? 47000 : 1000)\n", 68);
    assertThat(millis(lines, "begin a")).containsExactly(0L, 47L, 48L, 50L, 60L);
    assertThat(millis(lines, "miss a")).containsExactly(25L, 35L, 45L);
    assertThat(millis(lines, "busy a")).containsExactly(30L, 40L);
  }

  @ParameterizedTest
  @FieldSource(Firmware.EVERY_TARGET)
  void sporadicReleasesQueueUntilThereIsNoRoom(String target) {
    String tasks =
        """
          - {name: top, period: 1s, deadline: 12ms, offset: 500ms, wcet: 10ms}
          - {name: a, release: sporadic, period: 9ms, deadline: 25ms, wcet: 2ms}
        """;
    String main =
        """
        JOB(top, 0) JOB(a, n == 0 ? 33000 : 1000)
        void double_on_interrupt(void) {
          corefit_status_t status = release_from_interrupt(COREFIT_TASK_A_ID);
          printf("%llu %s\\n", NOW, status == COREFIT_BUSY ? "refused" : "taken");
        }
        int main(void) { return run(58000, 10000); }
        """;
    List<String> lines =
        new Firmware(folder, target, Firmware.withFineTimer(target) + ONE_CORE + tasks).run(main);
    assertThat(millis(lines, "begin a")).startsWith(0L, 33L, 34L, 40L);
    assertThat(millis(lines, "refused")).containsExactly(30L);
    assertThat(grep(lines, "miss a")).hasSize(1);
  }

  @ParameterizedTest
  @FieldSource(Firmware.EVERY_TARGET)
  void aSwitchDropsAWholeQueue(String target) {
    String tasks =
        """
          - {name: hi, period: 1s, wcet: {lo: 35ms, hi: 50ms}, deadline: 60ms}
          - {name: lo, criticality: LO, period: 10ms, deadline: 70ms, wcet: 1ms}
        """;
    List<String> lines = run(target, ONE_CORE + tasks, "JOB(hi, 45000) JOB(lo, 500)\n", 68);
    assertThat(grep(lines, "dropped lo")).hasSize(4);
    assertThat(millis(lines, "begin lo")).containsExactly(50L, 60L);
    assertThat(grep(lines, "miss")).isEmpty();
  }

  @ParameterizedTest
  @FieldSource(Firmware.EVERY_TARGET)
  void aKeptTaskGoesOnWithItsSmallerBudget(String target) {
    String tasks =
        """
          - {name: hi, period: 1s, wcet: {lo: 10ms, hi: 90ms}}
          - {name: lo, criticality: LO, period: 10ms, wcet: 4ms, in_hi_mode: {every: 3, wcet: 1ms}}
        """;
    String jobs =
        """
        JOB(hi, 75000)
        void lo(void) {
          static unsigned degraded;
          printf("%llu begin %s\\n", NOW, corefit_job_is_degraded() ? "degraded" : "whole");
          degraded += corefit_job_is_degraded();
          double_work(corefit_job_is_degraded() && degraded == 1 ? 500000 : 3500000);
        }
        """;
    List<String> lines = run(target, ONE_CORE + tasks, jobs, 108);
    assertThat(millis(lines, "begin whole")).containsExactly(0L, 10L, 90L, 100L);
    assertThat(millis(lines, "begin degraded")).containsExactly(40L, 70L);
    assertThat(millis(lines, "dropped lo")).singleElement().isIn(71L, 72L);
  }

  @ParameterizedTest
  @FieldSource(Firmware.EVERY_TARGET)
  void backgroundTasksTakeTurnsBelowAHeldJob(String target) {
    String tasks =
        """
          - {name: lo, criticality: LO, period: 100ms, wcet: 2ms}
          - {name: one, release: background}
          - {name: two, release: background}
        """;
    String jobs =
        """
        JOB(lo, 20000)
        void one(void) { double_work(500000); printf("%llu turn of one\\n", NOW); }
        void two(void) {
          assert(corefit_release(COREFIT_TASK_TWO_ID) == COREFIT_NOT_SPORADIC);
          assert(corefit_thread(COREFIT_TASK_TWO_ID) != 0 && !corefit_job_is_degraded());
          double_work(500000);
          printf("%llu turn of two\\n", NOW);
        }
        """;
    List<String> lines = run(target, ONE_CORE + tasks, jobs, 50);
    assertThat(millis(lines, "end lo")).containsExactly(20L);
    assertThat(millis(lines, "turn of one")).filteredOn(time -> time > 20).hasSizeGreaterThan(10);
    assertThat(millis(lines, "turn of two")).filteredOn(time -> time > 20).hasSizeGreaterThan(10);
    assertThat(grep(lines, "stranger")).isEmpty();
  }

  @ParameterizedTest
  @FieldSource(Firmware.EVERY_TARGET)
  void anImageCanHaveOnlyABackgroundTask(String target) {
    String system =
        """
        board: {cores: 3, kernel: amp}
        tasks:
          - {name: first, release: background, cores: 0}
          - {name: shell, release: background, cores: 1}
          - {name: a, period: 10ms, wcet: 1ms, cores: 2}
          - {name: b, period: 10ms, offset: 5ms, wcet: 1ms, cores: 2}
        """;
    Firmware firmware = new Firmware(folder, target, system);
    String main = "int main(void) { return run(20000, 0); }\n";
    List<String> lines = new ArrayList<>();
    lines.addAll(firmware.with("COREFIT_IMAGE_CORE=1").run("JOB(shell, 3000)\n" + main));
    lines.addAll(firmware.with("COREFIT_IMAGE_CORE=2").run("JOB(a, 9) JOB(b, 9)\n" + main));
    assertThat(grep(lines, "end shell")).hasSizeGreaterThan(4);
    assertThat(times(lines, "begin b").get(0) - times(lines, "begin a").get(0))
        .isBetween(4500L, 5500L);
  }

  @ParameterizedTest
  @CsvSource({
    "freertos, 1, 2 or more",
    "esp-idf, 1, 2 or more",
    "zephyr, 125, 124 or less",
    "rtems, 253, 252 or less",
    "threadx, 1022, 1021 or less"
  })
  void refusesAPlanThatLeavesNoPriorityForABackgroundTask(
      String target, int priority, String advice) {
    String tasks =
        """
          - {name: lo, criticality: LO, period: 100ms, wcet: 2ms, priority: %d}
          - {name: shell, release: background}
        """
            .formatted(priority);
    Cli refused = Firmware.tryToGenerate(folder, target, ONE_CORE + tasks);
    assertThat(refused.status()).isNotZero();
    assertThat(refused.err()).contains("leaves none for background task 'shell'", advice);
  }

  @ParameterizedTest
  @ValueSource(strings = {"deadline: 200ms", "in_hi_mode: {every: 2}"})
  void enforcementOfYourOwnCannotKeepTheThreads(String key) {
    String task = "  - {name: lo, criticality: LO, period: 100ms, wcet: 2ms, " + key + "}\n";
    Firmware firmware = new Firmware(folder, "zephyr", ONE_CORE + task);
    String main =
        """
        JOB(lo, 1)
        int main(void) {
          static const corefit_port_t port;
          corefit_set_port(&port);
          printf("%d\\n", corefit_start() == COREFIT_BAD_CONFIG);
        }
        """;
    assertThat(firmware.run(main)).containsExactly("1");
    assertThat(firmware.with("COREFIT_USER_SUPPLIES_ENFORCEMENT").compile("gcc").output())
        .contains("need corefit's own enforcement");
  }
}
