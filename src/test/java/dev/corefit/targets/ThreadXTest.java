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
import org.junit.jupiter.params.provider.ValueSource;

/** What is peculiar to the ThreadX port, on the double of that kernel. */
class ThreadXTest {
  private static final String CORTEX_A9 =
      "arm-none-eabi-gcc -mcpu=cortex-a9 -mfloat-abi=hard -mfpu=neon -O2 -Wall -Werror -I.";

  private static final String PLAIN =
      """
      board: {cores: 1}
      tasks: [{name: beat, period: 10ms, wcet: 1ms}]
      """;

  private static final String MIXED =
      """
      board: {cores: 1}
      tasks:
        - {name: low, criticality: LO, period: 100ms, deadline: 10ms, wcet: 2ms}
        - {name: high, period: 100ms, wcet: 20ms}
      """;

  @TempDir Path folder;

  private Firmware firmware(String timer, String yaml) {
    return new Firmware(
        folder, "threadx", "rtos: {name: threadx, tick: 1kHz, timer: " + timer + "}\n" + yaml);
  }

  @Test
  void leavesPrioritiesAboveAndBelowThePlan() {
    List<String> log =
        firmware("tick", MIXED)
            .run(
                """
                JOB(low, 0) JOB(high, 0)
                int main(void) {
                  printf("%d %d %d %d %d\\n", COREFIT_MONITOR_PRIORITY, COREFIT_TASK_LOW_PRIORITY,
                         COREFIT_TASK_HIGH_PRIORITY, COREFIT_BACKGROUND_PRIORITY, TX_MAX_PRIORITIES);
                }
                """);

    assertThat(log).containsExactly("25 26 27 28 32");
  }

  @Test
  void aSystemWithoutAMonitorNeedsNoClock() {
    List<String> log =
        firmware("tick", PLAIN)
            .with("!COREFIT_CLOCK_HZ")
            .run(
                """
                JOB(beat, 500)
                int main(void) { return run(30000, 0); }
                """);

    assertThat(times(log, "begin beat")).containsExactly(2000L, 12_000L, 22_000L);
  }

  @Test
  void periodsKeepTheirGridWhenAnotherTimerHoldsUpTheCallbacks() {
    List<String> log =
        firmware("tick", PLAIN)
            .run(
                """
                JOB(beat, 500)
                static VOID dawdle(ULONG unused) { double_work(3500000); }
                int main(void) {
                  static TX_TIMER timer;
                  tx_timer_create(&timer, "slow", dawdle, 0, 4, 0, TX_AUTO_ACTIVATE);
                  return run(30000, 0);
                }
                """);

    assertThat(times(log, "begin beat")).containsExactly(2000L, 12_000L, 22_000L);
  }

  @Test
  void seesATickThatComesDuringItsOwnCallback() {
    List<String> log =
        firmware(
                "tick",
                """
                board: {cores: 1}
                tasks:
                  - {name: ten, period: 10ms, wcet: 1ms}
                  - {name: eleven, period: 11ms, wcet: 1ms, priority: 3}
                """)
            .run(
                """
                JOB(ten, 0) JOB(eleven, 0)
                static double_alarm_t alarm;
                static void linger(void *unused) { double_work(1100000); }
                static void slow_down(void) { double_reading_ns = 100; }
                int main(void) {
                  alarm.handler = linger;
                  double_arm(&alarm, 12000050);
                  after_start = slow_down;
                  return run(15000, 0);
                }
                """);

    assertThat(times(log, "begin eleven")).hasSize(2).last().matches(time -> time < 13_200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1000000"})
  void settingTheKernelsTimeMovesNoArrival(String time) {
    List<String> log =
        firmware("tick", PLAIN)
            .run(
                """
                JOB(beat, 500)
                void double_on_interrupt(void) { if (NOW == 15500) tx_time_set(%s); }
                int main(void) { return run(40000, 500); }
                """
                    .formatted(time));

    assertThat(times(log, "begin beat")).containsExactly(2000L, 12_000L, 22_000L, 32_000L);
  }

  @Test
  void theOneShotTimerKeepsTicksOffABudgetAndWakesNothingWhileIdle() {
    List<String> log =
        firmware("one-shot", "overheads: {tick: 50us}\n" + MIXED)
            .run(
                """
                JOB(low, 0) JOB(high, 20000)
                int main(void) {
                  double_interrupt_ns = 45000;
                  run(130000, 0);
                  uint64_t before = double_switches;
                  double_run(200000000, 0);
                  printf("switches: %d\\n", (int)(double_switches - before));
                }
                """);

    assertThat(grep(log, "end high")).hasSize(2);
    assertThat(grep(log, "overrun")).isEmpty();
    assertThat(log).endsWith("switches: 0");
  }

  @ParameterizedTest
  @CsvSource({
    "tick, DOUBLE_DEFAULTS",
    "tick, COREFIT_USE_KERNEL_LOCK",
    "tick, TX_TIMER_PROCESS_IN_ISR",
    "one-shot, DOUBLE_DEFAULTS",
    "one-shot, COREFIT_USE_KERNEL_LOCK"
  })
  void anInterruptReleasesATaskOfAnotherCore(String timer, String option) {
    List<String> log =
        firmware(
                timer,
                """
                board: {cores: 2, clock: 1GHz}
                tasks:
                  - {name: near, period: 2ms, wcet: 500us, cores: 0}
                  - {name: far, period: 2ms, wcet: 500us, cores: 1}
                  - {name: bus, criticality: LO, release: sporadic, period: 10ms, wcet: 1ms, cores: 1}
                """)
            .with(option)
            .run(
                """
                JOB(near, 490) JOB(far, 490) JOB(bus, 990)
                void double_on_interrupt(void) {
                  assert(corefit_release(COREFIT_TASK_BUS_ID) == COREFIT_OK);
                }
                int main(void) { return run_with_costs(99000, 10000); }
                """);

    assertThat(grep(log, "begin bus on 1")).hasSize(10);
    assertThat(grep(log, "begin far on 1")).hasSameSizeAs(grep(log, "begin near on 0"));
    assertThat(log).noneMatch(line -> line.matches(".* (overrun|miss) .*"));
  }

  @Test
  void anApplicationKeepsItsOwnHooksAndBudgetsAreStillEnforced() {
    List<String> log =
        firmware("one-shot", MIXED)
            .with("TX_ENABLE_EXECUTION_CHANGE_NOTIFY")
            .run(
                """
                JOB(low, 50000) JOB(high, 1000)
                VOID _tx_execution_thread_enter(VOID) { puts("own hook"); }
                VOID _tx_execution_thread_exit(VOID) {}
                int main(void) { return run(10000, 0); }
                """);

    assertThat(log).contains("own hook");
    assertThat(grep(log, "dropped low")).hasSize(1);
    assertThat(grep(log, "end high")).hasSize(1);
  }

  @Test
  void aTaskAsksTheKernelToKeepItsFloatingPointRegisters() {
    List<String> log =
        firmware("tick", PLAIN)
            .with("__ARM_FP=12", "!COREFIT_USE_SWITCH_HOOK")
            .run(
                """
                void beat(void) { printf("kept: %u\\n", tx_thread_identify()->keeps_floating_point); }
                int main(void) { return run(3000, 0); }
                """);

    assertThat(log).endsWith("kept: 1");
  }

  @Test
  void interruptsKeepFloatingPointRegistersOnCortexA() {
    Firmware firmware = firmware("one-shot", MIXED);

    assertThat(firmware.compile(CORTEX_A9 + " -save-temps")).isEqualTo(new Shell.Result(0, ""));
    assertThat(firmware.read("corefit_threadx.s"))
        .containsPattern("(?s)_tx_execution_isr_enter:.*vstmia \\w+, \\{d16-d31}")
        .containsPattern("(?s)_tx_execution_isr_exit:.*vldmia \\w+, \\{d0-d7}");
  }

  @ParameterizedTest
  @CsvSource({"cortex-m0plus, false", "cortex-m23, false", "cortex-m4, true", "cortex-a9, true"})
  void turnsTheKernelsHooksOnOnlyWhereItsPortAssemblesWithThem(String cpu, boolean isOn) {
    firmware("tick", PLAIN);
    String macros =
        new Shell(folder)
            .succeed(
                "arm-none-eabi-gcc -x assembler-with-cpp -E -dM corefit_threadx_config.h",
                "-mcpu=" + cpu);

    assertThat(macros.contains("TX_ENABLE_EXECUTION_CHANGE_NOTIFY")).isEqualTo(isOn);
  }

  /** On the real kernel that tick took 17,930 instructions. At 1GHz each counts as 1.5ns. */
  @ParameterizedTest
  @ValueSource(strings = {"tick", "one-shot"})
  void theDefaultTickUnderSmpCoversWakingSixteenLoJobs(String timer) {
    Firmware firmware =
        firmware(timer, "board: {cores: 2, clock: 1GHz}\ntasks:\n" + Firmware.loTasks(16));

    assertThat(firmware.kernelTickNanos()).isGreaterThan(17_930 * 3 / 2);
  }
}
