package dev.corefit.targets;

import static dev.corefit.targets.Firmware.grep;
import static dev.corefit.targets.Firmware.times;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Systems that pass the analysis and that a naive run time fails on a real kernel. Each runs on
 * every target's double, with the default overheads and priorities.
 */
@ParameterizedClass
@FieldSource(Firmware.EVERY_TARGET)
class FailedSystemsTest {
  /** Where applications put a shell or a log: the least urgent priority above the idle task's. */
  private static final Map<String, Integer> SHELL_PRIORITIES =
      Map.of("freertos", 1, "esp-idf", 1, "zephyr", 14, "rtems", 254, "threadx", 31);

  private static final String SHELL_SYSTEM =
      """
      tasks:
        - {name: comms, criticality: LO, period: 10ms, wcet: 1ms}
        - {name: brake, criticality: HI, period: 20ms, wcet: 12ms}
      """;

  @Parameter String target = "";
  @TempDir Path folder;

  private Firmware firmware(int cores, String yaml) {
    return new Firmware(
        folder, target, "board: {cores: %d, clock: 240MHz}\n".formatted(cores) + yaml);
  }

  /** Asserts that a task ended this many jobs, each within a time of its arrival. */
  private static void assertOnTime(
      List<String> log, String task, long first, long period, long within, int jobs) {
    List<Long> ends = times(log, "end " + task);
    assertThat(ends).hasSizeGreaterThanOrEqualTo(jobs);
    for (int job = 0; job < jobs; job++) {
      assertThat(ends.get(job) - first - job * period).as("job %d", job).isBetween(0L, within);
    }
    assertThat(grep(log, "miss")).isEmpty();
  }

  private static long firstBegin(List<String> log) {
    return times(log, " begin ").get(0);
  }

  @Test
  void aLoJobThatYieldsForEverIsDropped() {
    List<String> log =
        firmware(
                1,
                """
                tasks:
                  - {name: poller, criticality: LO, period: 10ms, wcet: 1ms}
                  - {name: brake, criticality: HI, period: 20ms, wcet: 2ms}
                """)
            .run(
                """
                void poller(void) {
                  printf("%llu begin poller\\n", NOW);
                  for (;;) double_yield();
                }
                JOB(brake, 2000)
                int main(void) { return run_with_costs(220000, 0); }
                """);

    assertThat(grep(log, "dropped poller")).hasSize(1);
    assertOnTime(log, "brake", firstBegin(log), 20_000, 5000, 10);
  }

  @Test
  void aSystemWithoutTheMonitorIsChargedForTheKernel() {
    String yaml =
        """
        board: {cores: 1, clock: 31.25MHz}
        tasks:
          - {name: loop, period: 1ms, wcet: 300us}
          - {name: nav, period: 10ms, wcet: 6900us}
        """;

    Firmware.tryToGenerate(folder, target, yaml).exits(1);
    Firmware.tryToGenerate(folder, "c", "rtos: c\n" + yaml).exits(0);
  }

  @Test
  void noSporadicReleaseIsLostToAFewMicrosecondsOfJitter() {
    List<String> log =
        firmware(
                1,
                """
                tasks:
                  - {name: can, criticality: HI, period: 5ms, wcet: 500us, release: sporadic}
                  - {name: diary, criticality: LO, period: 10ms, wcet: 1ms}
                """)
            .run(
                """
                JOB(can, 500) JOB(diary, 1000)
                void double_on_interrupt(void) {
                  if (NOW < 20000) return;
                  double_work(NOW / 5000 % 2 * 3000);
                  release_from_interrupt(COREFIT_TASK_CAN_ID);
                }
                int main(void) { return run_with_costs(219000, 5000); }
                """);

    assertThat(grep(log, "end can")).hasSize(40);
    assertThat(grep(log, "too-soon")).isEmpty();
  }

  @Test
  void aHandlerThatReleasesTwoTasksCausesNoOverrun() {
    List<String> log =
        firmware(
                1,
                Firmware.withFineTimer(target)
                    + """
                tasks:
                  - {name: can, criticality: HI, period: 1ms, wcet: 10us, release: sporadic}
                  - {name: spi, criticality: HI, period: 1ms, wcet: 10us, release: sporadic}
                  - {name: diary, criticality: LO, period: 20ms, wcet: 2ms}
                """)
            .run(
                """
                JOB(can, 10) JOB(spi, 10) JOB(diary, 2000)
                void double_on_interrupt(void) {
                  if (NOW < 20000) return;
                  release_from_interrupt(COREFIT_TASK_CAN_ID);
                  release_from_interrupt(COREFIT_TASK_SPI_ID);
                }
                int main(void) {
                  double_switch_ns = 500;
                  double_interrupt_ns = 500;
                  return run_with_costs(119900, 1000);
                }
                """);

    assertThat(grep(log, "end can")).hasSize(100);
    assertThat(grep(log, "end spi")).hasSize(100);
    assertThat(grep(log, "end diary")).hasSizeGreaterThan(4);
    assertThat(grep(log, "overrun")).isEmpty();
  }

  private List<String> runBesideABusyThread(String admission, String priority) {
    return firmware(1, "admission: " + admission + "\n" + SHELL_SYSTEM)
        .run(
            """
            JOB(comms, 1000) JOB(brake, 12000)
            static void busy(void *unused) {
              double_wait_until(NULL, 35000000);
              for (;;) {
                printf("%%llu shell runs\\n", NOW);
                double_work(1000000);
              }
            }
            static void spawn(void) { double_spawn("shell", %s, 0, busy); }
            int main(void) { after_start = spawn; return run(220000, 0); }
            """
                .formatted(priority));
  }

  @ParameterizedTest
  @ValueSource(strings = {"amc-max", "edf-vd"})
  void aBusyShellAtItsUsualPriorityDoesNoHarm(String admission) {
    List<String> log =
        runBesideABusyThread(admission, String.valueOf(SHELL_PRIORITIES.get(target)));

    assertOnTime(log, "brake", firstBegin(log), 20_000, 14_000, 10);
    assertThat(grep(log, "shell runs")).hasSizeGreaterThan(40);
    assertThat(grep(log, "stranger")).isEmpty();
  }

  @Test
  void aBusyThreadInsideThePlanIsReported() {
    List<String> log = runBesideABusyThread("amc-max", "COREFIT_TASK_BRAKE_PRIORITY");

    assertThat(grep(log, "stranger")).isNotEmpty();
  }

  @Test
  void aLoJobMaySleepThroughItsBlockingSoOthersCountIt() {
    String yaml =
        """
        board: {cores: 1, clock: 240MHz}
        tasks:
          - {name: comms, criticality: LO, period: 20ms, wcet: 1ms, blocking: 5ms, priority: 8}
          - {name: brake, period: 20ms, deadline: %s, wcet: 2ms, priority: 8}
        """;

    Firmware.tryToGenerate(folder, target, yaml.formatted("7ms")).exits(1);
    Firmware.tryToGenerate(folder, target, yaml.formatted("12ms")).exits(0);
  }

  @Test
  void aThreadAboveThePlanEarnsALoJobNoBudget() {
    List<String> log =
        firmware(
                1,
                """
                overheads: {context_switch: 100us}
                interrupts: [{name: driver, period: 200us, wcet: 10us}]
                tasks:
                  - {name: wild, criticality: LO, period: 100ms, deadline: 20ms, wcet: 10ms}
                  - {name: brake, period: 100ms, wcet: 1ms}
                """)
            .run(
                """
                JOB(wild, 50000) JOB(brake, 1000)
                static void drive(void *unused) {
                  for (;;) {
                    double_wait_until(NULL, double_now_ns + 200000);
                    double_work(10000);
                  }
                }
                static void spawn(void) { double_spawn("driver", COREFIT_MONITOR_PRIORITY, 0, drive); }
                int main(void) { after_start = spawn; return run(50000, 0); }
                """);

    assertThat(times(log, "begin brake").get(0) - firstBegin(log)).isBetween(10_000L, 12_500L);
  }

  @Test
  void aLoJobThatSleepsUnderEdfHarmsNoHiJob() {
    List<String> log =
        firmware(
                1,
                """
                admission: ecdf
                tasks:
                  - {name: comms, criticality: LO, period: 20ms, deadline: 10ms, wcet: 500us}
                  - {name: brake, criticality: HI, period: 20ms, deadline: 12ms, wcet: 8ms}
                  - {name: diary, criticality: LO, period: 100ms, wcet: 35ms}
                """)
            .run(
                """
                void comms(void) {
                  printf("%llu begin comms\\n", NOW);
                  double_wait_until(NULL, double_now_ns + 9000000);
                }
                JOB(brake, 8000) JOB(diary, 35000)
                int main(void) { return run(220000, 0); }
                """);

    assertThat(grep(log, "dropped comms")).isNotEmpty();
    assertOnTime(log, "brake", firstBegin(log), 20_000, 12_000, 10);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20})
  void aJobThatRunsWhileALoJobSleepsIsNotChargedForTheKernel(int naps) {
    List<String> log =
        firmware(
                1,
                """
                overheads: {context_switch: 20us, tick: 30us, monitor: 20us}
                tasks:
                  - {name: comms, criticality: LO, period: 20ms, wcet: 8ms}
                  - {name: brake, period: 40ms, wcet: {lo: 5ms, hi: 6ms}}
                """)
            .with("NAPS=" + naps)
            .run(
                """
                void comms(void) {
                  for (int n = 0; n < NAPS; n++) double_wait_until(NULL, double_now_ns + 7000000 / NAPS);
                }
                JOB(brake, 5000)
                int main(void) {
                  double_switch_ns = 8000;
                  double_interrupt_ns = 10000;
                  return run_with_costs(30000, 0);
                }
                """);

    assertThat(grep(log, "end brake")).hasSize(1);
    assertThat(grep(log, "overrun")).isEmpty();
  }

  @Test
  void aHiJobThatWaitsForALoOneInVainIsReportedAtItsDeadline() {
    List<String> log =
        firmware(
                1,
                """
                tasks:
                  - {name: control, criticality: HI, period: 10ms, wcet: {lo: 1ms, hi: 4ms}}
                  - {name: sensor, criticality: LO, period: 10ms, wcet: 500us}
                """)
            .run(
                """
                static unsigned items;
                void control(void) {
                  static unsigned n;
                  printf("%llu begin control\\n", NOW);
                  double_work(n++ == 2 ? 3000000 : 100000);
                  double_wait(&items);
                }
                void sensor(void) {
                  double_work(100000);
                  items++;
                  double_reschedule();
                }
                int main(void) { return run(60000, 0); }
                """);

    assertThat(grep(log, "hi-mode")).hasSize(1);
    assertThat(times(log, "miss control")).containsExactly(firstBegin(log) + 30_000);
  }

  /**
   * Under FreeRTOS SMP, a task that is ready at the idle priority keeps the idle tasks yielding.
   */
  @Test
  void aPreemptedJobWaitsAboveTheIdleTaskAndTheShell() {
    List<String> log =
        firmware(
                2,
                """
                admission: ecdf
                tasks:
                  - {name: a, criticality: HI, period: 20ms, deadline: 10ms, wcet: 4ms, cores: 0}
                  - {name: b, criticality: LO, period: 100ms, wcet: 30ms, cores: 0}
                  - {name: c, criticality: LO, period: 50ms, wcet: 1ms, cores: 1}
                """)
            .run(
                """
                static const double_thread_t *preempted;
                void a(void) {
                  if (preempted != NULL) printf("%d is where b waits\\n", preempted->priority);
                  double_work(4000000);
                }
                void b(void) {
                  preempted = double_current();
                  double_work(30000000);
                  preempted = NULL;
                }
                JOB(c, 1000)
                int main(void) { return run(90000, 0); }
                """);

    long shell = SHELL_PRIORITIES.getOrDefault(target, 0);
    assertThat(times(log, "where b waits"))
        .singleElement()
        .matches(priority -> shell == 1 ? priority > shell : priority < shell);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tick", "one-shot"})
  void theSecondCoreIsOnTimeWhateverThePhaseOfItsTick(String timer) {
    boolean countsTicks = target.equals("zephyr") && timer.equals("one-shot");
    List<String> log =
        firmware(
                2,
                """
                rtos: {name: %s, tick: %s, timer: %s}
                tasks:
                  - {name: a, criticality: HI, period: 10ms, wcet: 7ms, cores: [0]}
                  - {name: b, criticality: HI, period: 10ms, wcet: 7ms, cores: [1]}
                """
                    .formatted(target, countsTicks ? "10kHz" : "100Hz", timer))
            .run("JOB(a, 7000) JOB(b, 7000) int main(void) { return run(300000, 0); }");

    assertOnTime(log, "a", times(log, "begin a").get(0), 10_000, 7000, 20);
    assertOnTime(log, "b", times(log, "begin b").get(0), 10_000, 7000, 20);
  }

  /**
   * With a kernel's mutex, the dropped {@code diary} heads the wait list, ahead of {@code brake}.
   */
  @Test
  void aHiJobThatOverrunsInsideItsSectionLeavesNoDroppedWaiterInTheWay() {
    Firmware firmware =
        firmware(
            1,
            """
            tasks:
              - {name: diary, criticality: LO, period: 21ms, deadline: 10ms, wcet: 200us,
                 uses: {map: 100us}}
              - {name: brake, period: 20ms, deadline: 12ms, wcet: 200us, uses: {map: 100us}}
              - {name: nav, period: 100ms, wcet: {lo: 20300us, hi: 60ms}, uses: {map: 3ms}}
            """);
    List<String> log =
        firmware.run(
            """
            SHARER(diary, 0, MAP, 100, 100)
            SHARER(brake, 0, MAP, 100, 100)
            SHARER(nav, 18000 + 400 * n, MAP, 3000, 36000)
            int main(void) { return run_with_costs(630000, 0); }
            """);

    assertThat(grep(log, "hi-mode nav")).hasSizeGreaterThan(5);
    assertThat(grep(log, "dropped diary")).isNotEmpty();
    assertOnTime(log, "brake", firstBegin(log), 20_000, firmware.responseMicros("brake"), 30);
    assertThat(times(log, "end brake").get(1) - firstBegin(log)).isGreaterThan(21_000);
  }

  /** With a kernel's mutex, the dropped owner inherits nothing and waits behind {@code nav}. */
  @Test
  void aJobThatIsDroppedOnOneCoreKeepsNoHiJobOfAnotherWaiting() {
    String yaml =
        """
        rtos: {name: %s, tick: %s}
        tasks:
          - {name: imu, period: 10ms, deadline: 8ms, wcet: {lo: 500us, hi: 2500us}, cores: 0}
          - {name: diary, criticality: LO, period: 100ms, deadline: 30ms, wcet: 12ms, cores: 0,
             uses: {map: %s}}
          - {name: nav, period: 100ms, wcet: 35ms, cores: 0}
          - {name: brake, period: 100ms, deadline: 30ms, wcet: 10ms, cores: 1, uses: {map: 100us}}
        """;
    String tick = target.equals("zephyr") ? "10kHz" : "1kHz";
    String whole = "board: {cores: 2, clock: 240MHz}\n" + yaml.formatted(target, tick, "12ms");
    Firmware.tryToGenerate(folder, target, whole).exits(1);
    Firmware firmware = firmware(2, yaml.formatted(target, tick, "2ms"));
    List<String> log =
        firmware.run(
            """
            JOB(imu, n % 10 == 1 ? 2500 : 500) JOB(nav, 35000)
            SHARER(diary, 8500, MAP, 2000, 1500)
            SHARER(brake, 9500, MAP, 100, 400)
            int main(void) { return run_with_costs(530000, 0); }
            """);

    assertThat(grep(log, "dropped diary")).hasSizeGreaterThan(4);
    assertOnTime(log, "imu", firstBegin(log), 10_000, firmware.responseMicros("imu"), 50);
    assertOnTime(log, "brake", firstBegin(log), 100_000, firmware.responseMicros("brake"), 5);
    assertThat(times(log, "end brake").get(0) - firstBegin(log)).isGreaterThan(11_000);
  }

  /** As in a build without optimisation. */
  @Test
  void aRunTimeThatIsSlowerThanItsOverheadsSaysSo() {
    List<String> log =
        firmware(1, SHELL_SYSTEM)
            .run(
                """
                JOB(comms, 500) JOB(brake, 6000)
                static void slow_down(void) { double_reading_ns = 200000; }
                int main(void) { after_start = slow_down; return run_with_costs(60000, 0); }
                """);

    assertThat(grep(log, "slow-monitor")).isNotEmpty();
  }
}
