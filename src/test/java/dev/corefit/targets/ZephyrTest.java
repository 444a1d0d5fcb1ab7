package dev.corefit.targets;

import static dev.corefit.targets.Firmware.grep;
import static dev.corefit.targets.Firmware.times;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.render.Shell;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The traps that only Zephyr has, on its double. Times are in microseconds. */
class ZephyrTest {
  private static final String MIXED =
      """
        - {name: brake, period: 10ms, wcet: {lo: 1ms, hi: 2ms}}
        - {name: diary, criticality: LO, period: 50ms, wcet: 20ms}
      """;

  @TempDir Path folder;

  private Firmware firmware(String rtos, String admission, String tasks) {
    String yaml =
        "board: {cores: 1, clock: 1GHz}\nrtos: {name: zephyr, %s}\nadmission: %s\ntasks:\n%s";
    return new Firmware(folder, "zephyr", yaml.formatted(rtos, admission, tasks));
  }

  private Firmware firmware(String admission, String tasks) {
    return firmware("tick: 10kHz", admission, tasks);
  }

  @Test
  void aLongPassDoesNotDelayTheNextRelease() {
    List<String> log =
        firmware(
                "amc-max",
                """
                  - {name: fast, period: 5ms, wcet: 1ms}
                  - {name: slow, period: 100ms, deadline: 12ms, wcet: 1ms}
                """)
            .run(
                """
                JOB(fast, 100) JOB(slow, 20000)
                static void dawdle(unsigned core, corefit_event_t event, unsigned id) {
                  if (event == COREFIT_EVENT_DEADLINE_MISS) {
                    printf("%llu dawdling\\n", NOW);
                    double_work(450000);
                  }
                }
                static void set_hook(void) { corefit_set_hook(dawdle); }
                int main(void) { after_start = set_hook; return run(24000, 0); }
                """);

    long first = times(log, "begin fast").get(0);
    assertThat(times(log, "dawdling")).containsExactly(first + 12_000);
    assertThat(times(log, "begin fast")).contains(first + 15_000);
  }

  @Test
  void releasesStayOnTheTicksOfA32768HzTimerAcrossSeconds() {
    List<String> log =
        firmware("tick: 32768Hz", "amc-max", "  - {name: beat, period: 250ms, wcet: 1ms}")
            .with("CONFIG_SYS_CLOCK_HW_CYCLES_PER_SEC=32768")
            .run("JOB(beat, 100) int main(void) { return run(5100000, 0); }");

    List<Long> begins = times(log, "begin beat");
    assertThat(begins).hasSize(21);
    for (int job = 0; job < begins.size(); job++) {
      assertThat(begins.get(job) - begins.get(0)).isEqualTo(job * 250_000L);
    }
  }

  /** The job waits 2.5 ms for the mutex, and then computes for 0.9 ms. */
  @ParameterizedTest
  @CsvSource({"3ms, 0", "1ms, 1"})
  void aThreadThatInheritsAJobsPriorityIsBlockingAndNoStranger(String blocking, int overruns) {
    String task = "  - {name: brake, period: 50ms, wcet: {lo: 1ms, hi: 9ms}, blocking: %s}";
    List<String> log =
        firmware("amc-max", task.formatted(blocking))
            .run(
                """
                static struct k_mutex mutex;
                static volatile bool is_wanted;
                void brake(void) {
                  is_wanted = true;
                  k_mutex_lock(&mutex, K_FOREVER);
                  double_work(900000);
                  k_mutex_unlock(&mutex);
                  printf("%llu end brake\\n", NOW);
                }
                static void shell(void *unused) {
                  k_mutex_lock(&mutex, K_FOREVER);
                  while (!is_wanted) double_work(1000);
                  double_work(2500000);
                  k_mutex_unlock(&mutex);
                }
                static void spawn(void) { double_spawn("shell", 14, 0, shell); }
                int main(void) { after_start = spawn; return run(20000, 0); }
                """);

    assertThat(grep(log, "end brake")).hasSize(1);
    assertThat(grep(log, "stranger")).isEmpty();
    assertThat(grep(log, " overrun brake")).hasSize(overruns);
  }

  /** The HI job comes to wait at 5 ms; the owner overruns at 2 ms or, having inherited, at 6 ms. */
  @ParameterizedTest
  @CsvSource({"2ms", "6ms"})
  void aHeldOwnerOfAMutexKeepsWhatItInheritsAndNoMore(String budget) {
    List<String> log =
        firmware(
                "amc-max",
                """
                  - {name: brake, period: 50ms, deadline: 20ms, wcet: 1ms, blocking: 4ms,
                     release: sporadic, priority: 2}
                  - {name: owner, criticality: LO, period: 50ms, wcet: %s, priority: 4}
                  - {name: lower, period: 50ms, wcet: 30ms, priority: 6}
                """
                    .formatted(budget))
            .run(
                """
                static struct k_mutex mutex;
                static uint64_t locked_ns;
                void owner(void) {
                  k_mutex_lock(&mutex, K_FOREVER);
                  locked_ns = double_now_ns;
                  printf("%llu locked\\n", NOW);
                  while (double_now_ns < locked_ns + 8000000) double_work(1000);
                  k_mutex_unlock(&mutex);
                  double_work(100000000);
                }
                void brake(void) {
                  k_mutex_lock(&mutex, K_FOREVER);
                  printf("%llu braking\\n", NOW);
                  k_mutex_unlock(&mutex);
                }
                JOB(lower, 10000)
                void double_on_interrupt(void) {
                  static bool has_come;
                  if (!has_come && locked_ns != 0 && double_now_ns >= locked_ns + 5000000) {
                    has_come = corefit_release(COREFIT_TASK_BRAKE_ID) == COREFIT_OK;
                  }
                }
                int main(void) { return run(40000, 100); }
                """);

    long locked = times(log, "locked").get(0);
    assertThat(grep(log, "dropped owner")).hasSize(1);
    assertThat(times(log, "braking").get(0) - locked).isBetween(8000L, 8010L);
    assertThat(times(log, "end lower").get(0) - locked).isLessThan(18_300L);
  }

  @ParameterizedTest
  @CsvSource({"amc-max", "edf-vd"})
  void aBusyThreadAtTheLogsPriorityDelaysNoJob(String admission) {
    List<String> log =
        firmware(admission, MIXED)
            .run(
                """
                JOB(brake, 900) JOB(diary, 19000)
                static void busy(void *unused) { for (;;) double_work(1000000); }
                static void spawn(void) {
                  double_spawn("logging", K_LOWEST_APPLICATION_THREAD_PRIO, 0, busy);
                }
                int main(void) { after_start = spawn; return run(104000, 0); }
                """);

    assertThat(grep(log, "end brake")).hasSize(10);
    assertThat(grep(log, "end diary")).hasSize(2);
    assertThat(log).noneMatch(line -> line.matches("\\d+ (miss|overrun|stranger) .*"));
  }

  @Test
  void jobsKeepTheirFloatingPointRegisters() {
    List<String> log =
        firmware("amc-max", MIXED)
            .with("CONFIG_FPU=1")
            .run(
                """
                JOB(diary, 0)
                void brake(void) {
                  printf("kept %d\\n", (k_sched_current_thread_query()->options & K_FP_REGS) != 0);
                }
                int main(void) { return run(10000, 0); }
                """);

    assertThat(log).contains("kept 1");
  }

  @Test
  void aPortOfTheUsersGetsVirtualDeadlinesInLoModeOnly() {
    Firmware firmware =
        firmware(
            "edf-vd",
            """
              - {name: brake, period: 10ms, wcet: {lo: 1ms, hi: 6ms}}
              - {name: diary, criticality: LO, period: 100ms, wcet: 60ms}
            """);
    List<String> log =
        firmware
            .with("COREFIT_USER_SUPPLIES_ENFORCEMENT=1")
            .run(
                """
                #include "corefit_monitor.h"
                static corefit_monitor_t monitor;
                static corefit_job_t jobs[2];
                static corefit_status_t arrive(unsigned core, unsigned id) { return COREFIT_OK; }
                static bool begin(unsigned core, unsigned id) { return true; }
                static void end(unsigned core, unsigned id) {}
                JOB(diary, 0)
                void brake(void) {
                  uint64_t due = double_current()->deadline / 12; /* 12 cycles a microsecond */
                  printf("%llu to go\\n", (unsigned long long)due - NOW);
                  monitor.mode = COREFIT_MODE_HI;
                }
                int main(void) {
                  static const corefit_port_t port = {arrive, begin, end};
                  corefit_monitor_init(&monitor, &corefit_cores[0], jobs, true, NULL);
                  corefit_set_port(&port);
                  return run(20000, 0);
                }
                """);

    long virtual = firmware.macro("COREFIT_TASK_BRAKE_VIRTUAL_DEADLINE_NS") / 1000;
    assertThat(virtual).isLessThan(10_000);
    assertThat(times(log, "to go")).containsExactly(virtual, 10_000L);
  }

  @ParameterizedTest
  @CsvSource({
    "one-shot, CONFIG_FPU=1 !CONFIG_FPU_SHARING, set CONFIG_FPU_SHARING=y",
    "one-shot, !CONFIG_TICKLESS_KERNEL, set CONFIG_TICKLESS_KERNEL=y",
    "tick, CONFIG_TICKLESS_KERNEL=1, set CONFIG_TICKLESS_KERNEL=n",
    "tick, !CONFIG_TRACING_USER, jobs are charged for timer interrupts",
    "one-shot, CONFIG_SHELL=1 CONFIG_NUM_PREEMPT_PRIORITIES=8, the shell and the log take",
    "one-shot, COREFIT_BACKGROUND_PRIORITY=7, held jobs need a priority",
    "one-shot, COREFIT_MONITOR_PRIORITY=7, the monitor needs a priority"
  })
  void aSettingThatVoidsTheVerdictIsNamed(String timer, String settings, String message) {
    Firmware firmware =
        firmware(
            "tick: 1kHz, timer: " + timer,
            "amc-max",
            "  - {name: diary, criticality: LO, period: 50ms, wcet: 2ms, priority: 7}");
    assertThat(firmware.compile(Shell.C99).status()).isZero();

    Shell.Result result = firmware.with(settings.split(" ", -1)).compile(Shell.C99);
    assertThat(result.status()).isNotZero();
    assertThat(result.output()).contains(message);
  }

  /** The instructions are the real kernel's. At 1GHz each counts as 1.5ns. */
  @ParameterizedTest
  @CsvSource({
    "tick, 1, 32, 9520",
    "tick, 2, 32, 14670",
    "tick, 4, 16, 10750",
    "one-shot, 2, 16, 5800"
  })
  void theDefaultTickCoversWakingEveryLoJob(String timer, int cores, int jobs, long instructions) {
    String yaml =
        "board: {cores: %d, clock: 1GHz}\nrtos: {name: zephyr, tick: 1kHz, timer: %s}\ntasks:\n%s";
    Firmware firmware =
        new Firmware(folder, "zephyr", yaml.formatted(cores, timer, Firmware.loTasks(jobs)));

    assertThat(firmware.kernelTickNanos()).isGreaterThan(instructions * 3 / 2);
  }

  /** On the real kernel 16 held jobs' timeouts took 9,700 instructions, here 1.5ns each. */
  @Test
  void onOneTicklessCoreTheDefaultsCoverATimeoutOfEveryLoJob() {
    String yaml = "board: {cores: 1, clock: 1GHz}\ntasks:\n" + Firmware.loTasks(16);
    List<String> log =
        new Firmware(folder, "zephyr", yaml)
            .run(
                """
                #include "corefit_image.h"
                JOB(lo, 0)
                int main(void) {
                  printf("%llu ns of credit\\n", (COREFIT_OVERRUN_DELAY_NS - COREFIT_TIMER_WAIT_NS) / 3);
                  printf("%llu ns in a window\\n", COREFIT_RELEASE_JITTER_NS - COREFIT_TIMER_WAIT_NS / 2);
                }
                """);

    assertThat(times(log, "ns of credit").get(0)).isGreaterThan(9_700 * 3 / 2);
    assertThat(times(log, "ns in a window").get(0)).isGreaterThan(9_700 * 3 / 2);
  }

  /** The switches come faster than the least wait of the alarm, which each of them sets again. */
  @Test
  void loJobsThatKeepWakingEachOtherAreDroppedInTime() {
    String yaml =
        """
        board: {cores: 1, clock: 48MHz}
        rtos: {name: zephyr, tick: 10kHz}
        tasks:
          - {name: ping, criticality: LO, period: 100ms, deadline: 10ms, wcet: 1ms}
          - {name: pong, criticality: LO, period: 100ms, deadline: 11ms, wcet: 1ms}
          - {name: brake, period: 100ms, wcet: 90ms}
        """;
    List<String> log =
        new Firmware(folder, "zephyr", yaml)
            .run(
                """
                JOB(brake, 89000)
                static struct k_sem turns[2];
                static void play(int side) {
                  printf("%llu playing\\n", NOW);
                  for (;;) {
                    double_work(20000);
                    k_sem_give(&turns[1 - side]);
                    k_sem_take(&turns[side], K_FOREVER);
                  }
                }
                void ping(void) { play(0); }
                void pong(void) { play(1); }
                int main(void) {
                  k_sem_init(&turns[0], 0, 1);
                  k_sem_init(&turns[1], 0, 1);
                  return run(150000, 0);
                }
                """);

    long begin = times(log, "playing").get(0);
    assertThat(times(log, "dropped ping").get(0)).isLessThan(begin + 2_000);
    assertThat(grep(log, "miss")).isEmpty();
  }
}
