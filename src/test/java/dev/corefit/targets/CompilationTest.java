package dev.corefit.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.cli.Cli;
import dev.corefit.render.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** The output compiles cleanly under the right configuration, and under no other. */
class CompilationTest {
  /** Without source lines, so that a message counts only where the compiler gives it. */
  private static final String CHECK = Shell.C99 + " -fsyntax-only -fno-diagnostics-show-caret";

  private static final Map<String, String> SYSTEMS =
      Map.of(
          "plain",
          """
          board: {cores: 1, clock: 240MHz}
          tasks:
            - {name: a, period: 10ms, wcet: 1ms, priority: 9}
            - {name: b, period: 40s, wcet: 1ms, priority: 9, stack: 512KiB}
          """,
          "mixed",
          """
          board: {cores: 2}
          tasks:
            - {name: 'say "*/ ${x} ??/', entry: task, period: 10ms, wcet: {lo: 1ms, hi: 2ms}}
            - {name: release, criticality: LO, period: 7200s, wcet: 1ms, priority: 9}
            - {name: é, entry: slot, release: sporadic, period: 7500us, wcet: 1ms, jitter: 9us}
          """,
          "edf",
          """
          board: {cores: 2}
          admission: edf-vd
          tasks:
            - {name: a, period: 10ms, wcet: {lo: 1ms, hi: 2ms}, cores: [1]}
            - {name: b, criticality: LO, release: sporadic, period: 20ms, wcet: 1ms, cores: [1]}
          """,
          "sharing",
          """
          board: {cores: 2, clock: 240MHz}
          tasks:
            - {name: a, period: 20ms, wcet: {lo: 1ms, hi: 2ms}, cores: 0, priority: 11,
               uses: {count_: 50us, 'say "*/ ${x} ??/': {length: 20us, count: 2}}}
            - {name: radio, external: true, period: 20ms, wcet: 1ms, cores: 0, priority: 10}
            - {name: b, criticality: LO, period: 50ms, wcet: 1ms, cores: 0, priority: 9,
               uses: {'say "*/ ${x} ??/': 100us, 3é: 1us}, suspension: 1ms}
            - {name: c, period: 50ms, wcet: 1ms, cores: 1, release: sporadic, priority: 9,
               uses: {count_: 100us, 'NULL': 1us}, preemptive: false}
          """,
          "local",
          """
          board: {cores: 1, clock: 240MHz}
          tasks:
            - {name: a, period: 20ms, wcet: 1ms, uses: {bus: 50us}}
            - {name: b, period: 50ms, wcet: 1ms, uses: {bus: 50us}}
          """,
          "unbroken",
          """
          board: {cores: 1, clock: 240MHz}
          tasks: [{name: a, period: 20ms, wcet: 1ms, preemptive: false}]
          """,
          "external",
          """
          board: {cores: 2, clock: 240MHz}
          tasks:
            - {name: a, period: 20ms, wcet: 1ms, cores: 0, priority: 9, suspension: 1ms}
            - {name: top, external: true, period: 20ms, wcet: 1ms, cores: 1, priority: 20}
            - {name: bottom, external: true, period: 20ms, wcet: 1ms, cores: 0, priority: 3}
          """,
          "timing",
          """
          board: {cores: 2, clock: 240MHz}
          tasks:
            - {name: a, period: 20ms, deadline: 50ms, offset: 3ms, wcet: {lo: 1ms, hi: 2ms}, cores: 0,
               uses: {bus: 50us}, suspension: 1ms}
            - {name: b, criticality: LO, period: 50ms, deadline: 80ms, wcet: 2ms, cores: 0,
               release: sporadic, max_period: 1s, in_hi_mode: {every: 3, wcet: 1ms}}
            - {name: '*/ ??/', entry: idler, release: background, cores: 0}
            - {name: X, release: background, cores: 1, uses: {bus: 20us, own: 9us}}
            - {name: shell, release: background, cores: 1, uses: {own: 9us}}
          chains: [{name: '*/ ${x} ??/', tasks: [a, b], age: 9s}]
          """,
          "unwatched",
          """
          board: {cores: 1, clock: 240MHz}
          tasks:
            - {name: a, period: 20ms, deadline: 50ms, offset: 3ms, wcet: 1ms, priority: 9}
            - {name: shell, release: background}
          """,
          "amp",
          """
          board: {cores: 3, kernel: amp}
          tasks:
            - {name: a, period: 10ms, wcet: {lo: 1ms, hi: 2ms}, cores: [0]}
            - {name: b, criticality: LO, period: 20ms, wcet: 1ms, cores: [2]}
          """);

  @TempDir Path folder;

  private static void assertCompiles(Firmware firmware) {
    for (String compiler : List.of(Shell.C99, Shell.CXX11 + " -fsyntax-only", Shell.CORTEX_M0)) {
      assertThat(firmware.compile(compiler)).as(compiler).isEqualTo(new Shell.Result(0, ""));
    }
  }

  @ParameterizedTest
  @FieldSource(Firmware.EVERY_TARGET)
  void compilesForTheHostAndCortexM(String target) {
    for (String system : SYSTEMS.keySet()) {
      if (!system.equals("amp")) {
        assertCompiles(new Firmware(folder.resolve(system), target, SYSTEMS.get(system)));
      }
    }
  }

  @ParameterizedTest
  @FieldSource(Firmware.EVERY_TARGET)
  void compilesAnImageForEachCoreEvenAnEmptyOne(String target) {
    Firmware firmware = new Firmware(folder, target, SYSTEMS.get("amp"));
    assertThat(firmware.compile(CHECK).output()).contains("define COREFIT_IMAGE_CORE");
    assertCompiles(firmware.with("COREFIT_IMAGE_CORE=1"));
    assertCompiles(firmware.with("COREFIT_IMAGE_CORE=2"));
  }

  @ParameterizedTest
  @FieldSource(Firmware.EVERY_TARGET)
  void compilesAnImageWithNoneOfTheSystemsSectionsOrWithOnlyAnExternalTask(String target) {
    String external =
        "  - {name: radio, external: true, period: 20ms, wcet: 1ms, cores: 1, priority: 9}\n";
    String amp =
        SYSTEMS.get("amp").replace("cores: [0]", "cores: [0], uses: {bus: 9us}, suspension: 1ms");
    Firmware firmware = new Firmware(folder.resolve("amp"), target, amp + external);
    assertCompiles(firmware.with("COREFIT_IMAGE_CORE=1"));
    assertCompiles(firmware.with("COREFIT_IMAGE_CORE=2"));
  }

  /** Cortex-M0+ has no atomic instructions, and a compiler would call a library for them. */
  @ParameterizedTest
  @FieldSource(Firmware.EVERY_TARGET)
  void sectionsCallNoLibraryRoutineOnCortexM0(String target) {
    assertThat(libraryCalls(target, "sharing")).isSubsetOf(libraryCalls(target, "mixed"));
  }

  private List<String> libraryCalls(String target, String system) {
    Firmware firmware = new Firmware(folder.resolve(system), target, SYSTEMS.get(system));
    firmware.compile(Shell.CORTEX_M0);
    return new Shell(folder.resolve(system))
        .succeed("arm-none-eabi-nm -uj " + firmware.stem() + ".o")
        .lines()
        .filter(name -> name.startsWith("__") || name.startsWith("mem"))
        .toList();
  }

  @Test
  void theEsp32ProductCompiles() throws IOException {
    String product = Files.readString(Path.of("examples/pump-controller.yaml"));
    Firmware firmware = new Firmware(folder, "esp-idf", product);
    assertThat(firmware.macro("COREFIT_BACKGROUND_TASKS")).isPositive();
    assertCompiles(firmware);
  }

  @Test
  void theStarterForAnEsp32CompilesAsItIs() {
    String starter = Cli.run("init", "--board", "esp32", "--rtos", "esp-idf").exits(0).out();
    Firmware firmware = new Firmware(folder, "esp-idf", starter);
    assertThat(firmware.macro("COREFIT_NEEDS_MONITOR")).isOne();
    assertThat(firmware.warnings()).isEmpty();
    assertCompiles(firmware);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          freertos | timing | COREFIT_BACKGROUND_TASK_PRIORITY=2    | must_be_less_urgent_than_the_plan_and_held_jobs
          esp-idf  | unwatched | COREFIT_BACKGROUND_TASK_PRIORITY=9 | must_be_less_urgent_than_the_plan_and_held_jobs
          zephyr   | unwatched | CONFIG_NUM_PREEMPT_PRIORITIES=10   | CONFIG_NUM_PREEMPT_PRIORITIES to at least 11
          rtems    | unwatched | CONFIGURE_MAXIMUM_PRIORITY=127     | background tasks have priority 254
          threadx  | unwatched | TX_MAX_PRIORITIES=10               | TX_MAX_PRIORITIES above 10
          freertos | external | configMAX_PRIORITIES=20             | configMAX_PRIORITIES_must_be_at_least_21
          freertos | external | COREFIT_BACKGROUND_PRIORITY=3       | COREFIT_BACKGROUND_PRIORITY_must_be_below_3
          zephyr   | external | CONFIG_NUM_PREEMPT_PRIORITIES=20    | CONFIG_NUM_PREEMPT_PRIORITIES to at least 21
          rtems    | external | CONFIGURE_MAXIMUM_TASKS=3           | set CONFIGURE_MAXIMUM_TASKS to at least 4
          threadx  | external | TX_TIMER_THREAD_PRIORITY=3          | TX_TIMER_THREAD_PRIORITY_must_be_less_than_3
          esp-idf  | local | COREFIT_USER_SUPPLIES_ENFORCEMENT=1    | need corefit's own enforcement
          zephyr   | local | COREFIT_USER_SUPPLIES_ENFORCEMENT=1    | need corefit's own enforcement
          rtems    | unbroken | COREFIT_USER_SUPPLIES_ENFORCEMENT=1 | need corefit's own enforcement
          threadx  | unbroken | COREFIT_USER_SUPPLIES_ENFORCEMENT=1 | need corefit's own enforcement
          threadx  | local | !COREFIT_CLOCK_HZ                      | write uint32_t corefit_clock(void)
          freertos | mixed | configNUMBER_OF_CORES=1                | set configNUMBER_OF_CORES to 2
          freertos | plain | configNUMBER_OF_CORES=2                | set configNUMBER_OF_CORES to 1
          freertos | mixed | configUSE_PREEMPTION=0                 | set configUSE_PREEMPTION to 1
          freertos | mixed | configSUPPORT_STATIC_ALLOCATION=0      | set configSUPPORT_STATIC_ALLOCATION to 1
          freertos | mixed | configUSE_TASK_NOTIFICATIONS=0         | set configUSE_TASK_NOTIFICATIONS to 1
          freertos | mixed | configUSE_CORE_AFFINITY=0              | set configUSE_CORE_AFFINITY to 1
          freertos | mixed | configRUN_MULTIPLE_PRIORITIES=0        | set configRUN_MULTIPLE_PRIORITIES to 1
          freertos | mixed | configUSE_TICK_HOOK=1                  | call corefit_tick() from your
          freertos | mixed | configUSE_TICKLESS_IDLE=1              | set configUSE_TICKLESS_IDLE to 0
          freertos | mixed | INCLUDE_vTaskPrioritySet=0             | set INCLUDE_vTaskPrioritySet to 1
          freertos | mixed | configUSE_TIME_SLICING=1               | set configUSE_TIME_SLICING to 0
          freertos | plain | configUSE_TIME_SLICING=1               | set configUSE_TIME_SLICING to 0
          freertos | plain | INCLUDE_xTaskDelayUntil=0              | set INCLUDE_xTaskDelayUntil to 1
          freertos | plain | configTICK_RATE_HZ=((TickType_t)100)   | configTICK_RATE_HZ_must_be_1000
          freertos | plain | configMAX_PRIORITIES=9                 | configMAX_PRIORITIES_must_be_at_least_10
          freertos | edf   | configMAX_PRIORITIES=4                 | configMAX_PRIORITIES_must_be_at_least_5
          freertos | mixed | configMAX_TASK_NAME_LEN=8              | configMAX_TASK_NAME_LEN_must_be_at_least_16
          freertos | plain | configSTACK_DEPTH_TYPE=uint16_t        | configSTACK_DEPTH_TYPE_is_too_small
          freertos | plain | tskKERNEL_VERSION_MAJOR=10             | needs FreeRTOS 11
          freertos | plain | portUSING_MPU_WRAPPERS=1               | MPU ports
          freertos | mixed | DOUBLE_NO_FRAGMENT=1                   | include corefit_freertos_config.h
          freertos | mixed | traceTASK_SWITCHED_IN()=               | define COREFIT_OWN_SWITCH_HOOK
          freertos | mixed | !COREFIT_CLOCK_HZ                      | write uint32_t corefit_clock(void)
          freertos | mixed | COREFIT_CLOCK_HZ=32768                 | COREFIT_CLOCK_HZ_must_be_at_least_1000000
          freertos | mixed | COREFIT_MONITOR_PRIORITY=9             | COREFIT_MONITOR_PRIORITY_must_be_above
          freertos | edf   | COREFIT_BACKGROUND_PRIORITY=3          | COREFIT_BACKGROUND_PRIORITY_must_be_below_3
          esp-idf  | plain | CONFIG_FREERTOS_HZ=100                 | set CONFIG_FREERTOS_HZ=1000
          esp-idf  | mixed | CONFIG_FREERTOS_UNICORE=1              | turn CONFIG_FREERTOS_UNICORE off
          esp-idf  | plain | !CONFIG_FREERTOS_UNICORE               | set CONFIG_FREERTOS_UNICORE=y
          esp-idf  | mixed | CONFIG_FREERTOS_SMP=1                  | turn CONFIG_FREERTOS_SMP off
          esp-idf  | plain | CONFIG_ESP_DEFAULT_CPU_FREQ_MHZ=160    | set CONFIG_ESP_DEFAULT_CPU_FREQ_MHZ to 240
          esp-idf  | mixed | CONFIG_FREERTOS_MAX_TASK_NAME_LEN=8    | NAME_LEN_must_be_at_least_16
          esp-idf  | mixed | COREFIT_MONITOR_PRIORITY=8             | must be above every task's
          esp-idf  | mixed | COREFIT_BACKGROUND_PRIORITY=9          | must be below every task's
          zephyr   | plain | CONFIG_SYS_CLOCK_TICKS_PER_SEC=100     | set CONFIG_SYS_CLOCK_TICKS_PER_SEC=1000
          zephyr   | plain | CONFIG_SYS_CLOCK_HW_CYCLES_PER_SEC=32768 | no whole number of timer cycles
          zephyr   | plain | !CONFIG_TIMEOUT_64BIT                  | set CONFIG_TIMEOUT_64BIT=y
          zephyr   | plain | CONFIG_NUM_PREEMPT_PRIORITIES=9        | CONFIG_NUM_PREEMPT_PRIORITIES to at least 10
          zephyr   | mixed | CONFIG_THREAD_MAX_NAME_LEN=8           | set CONFIG_THREAD_MAX_NAME_LEN
          zephyr   | mixed | !CONFIG_SMP                            | set CONFIG_SMP=y
          zephyr   | mixed | CONFIG_MP_MAX_NUM_CPUS=4               | CONFIG_MP_MAX_NUM_CPUS=2
          zephyr   | mixed | !CONFIG_SCHED_CPU_MASK                 | set CONFIG_SCHED_CPU_MASK=y
          rtems    | plain | CONFIGURE_MICROSECONDS_PER_TICK=10000  | CONFIGURE_MICROSECONDS_PER_TICK_must_be_1000
          rtems    | mixed | CONFIGURE_MAXIMUM_PROCESSORS=1         | set CONFIGURE_MAXIMUM_PROCESSORS to 2
          rtems    | plain | CONFIGURE_MAXIMUM_PRIORITY=7           | set CONFIGURE_MAXIMUM_PRIORITY above 9
          rtems    | plain | CONFIGURE_MAXIMUM_TASKS=2              | set CONFIGURE_MAXIMUM_TASKS to at least 3
          rtems    | mixed | CONFIGURE_MAXIMUM_PRIORITY=99          | set CONFIGURE_MAXIMUM_PRIORITY above 99
          rtems    | mixed | CONFIGURE_SCHEDULER_ASSIGNMENTS=0      | corefit gives each core a scheduler
          rtems    | mixed | DOUBLE_UNIPROCESSOR=1                  | RTEMS_SMP = True
          rtems    | plain | __RTEMS_MAJOR__=5                      | needs RTEMS 6
          threadx  | plain | TX_TIMER_TICKS_PER_SECOND=((ULONG)100) | TX_TIMER_TICKS_PER_SECOND_must_be_1000
          threadx  | mixed | TX_THREAD_SMP_MAX_CORES=4              | TX_THREAD_SMP_MAX_CORES=2
          threadx  | plain | TX_THREAD_SMP_MAX_CORES=2              | use ThreadX without SMP
          threadx  | mixed | TX_THREAD_SMP_CORE_MASK=0xF            | its lowest 2 bits
          threadx  | mixed | TX_THREAD_SMP_EQUAL_PRIORITY=1         | without TX_THREAD_SMP_EQUAL_PRIORITY
          threadx  | plain | TX_MAX_PRIORITIES=9                    | TX_MAX_PRIORITIES above 9
          threadx  | plain | TX_NO_TIMER=1                          | without TX_NO_TIMER
          threadx  | plain | TX_TIMER_THREAD_PRIORITY=9             | TX_TIMER_THREAD_PRIORITY_must_be_less_than_9
          threadx  | plain | TX_MINIMUM_STACK=4096                  | 2048_bytes_is_below_TX_MINIMUM_STACK
          threadx  | mixed | !COREFIT_CLOCK_HZ                      | write uint32_t corefit_clock(void)
          """)
  void stopsAtAWrongSetting(String target, String system, String setting, String message) {
    Firmware firmware = new Firmware(folder, target, SYSTEMS.get(system)).with(setting);
    Shell.Result result = firmware.compile(CHECK);
    assertThat(result.status()).isNotZero();
    assertThat(result.output()).contains(message);
  }
}
