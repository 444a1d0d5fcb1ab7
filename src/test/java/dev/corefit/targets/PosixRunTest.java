package dev.corefit.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.cli.Cli;
import dev.corefit.render.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the posix port on this kernel. */
@EnabledOnOs(OS.LINUX)
class PosixRunTest {
  private static final Path PROBES = Path.of("src/test/resources/dev/corefit/targets/posix");

  /** Static stacks and charging by the wall clock, as on NuttX. */
  private static final String AS_NUTTX = "-U__linux__ -DCOREFIT_POSIX_STACK_MIN=262144";

  private static final String TWO_CORES =
      """
      board: {cores: 2}
      tasks:
        - {name: first, criticality: LO, period: 10ms, wcet: 1ms, cores: 0, entry: run_first}
        - {name: second, criticality: LO, period: 10ms, wcet: 1ms, cores: 1, entry: run_second}
      """;

  private static final String ONE_TASK =
      "board: {cores: 1}\ntasks: [{name: a, entry: run_first, %s}]";

  @TempDir Path folder;

  private Shell build(String system, String main, String flags) throws IOException {
    Posix.generate(folder, "rtos: posix\n" + system).exits(0);
    for (String file : List.of("probe.h", main)) {
      Files.copy(PROBES.resolve(file), folder.resolve(file));
    }
    return Posix.link(folder, flags);
  }

  @ParameterizedTest(name = "{0} on {1} cores")
  @CsvSource({"amc-max, 2", "ecdf, 1"})
  void passesTheSelfTest(String admission, int cores) {
    Cli.run("self-test", "-o", folder, "--admission", admission, "--cores", cores).exits(0);
    String report = Posix.run(Posix.link(folder, "-O2"), "./probe");
    assertThat(report).doesNotContain("FAIL").endsWith("self-test: passed\n");
    int onlyUnderAmc = admission.startsWith("amc") ? 3 : 0;
    int acrossCores = cores > 1 ? 3 : 0;
    assertThat(report.lines().filter(line -> line.matches("(pass|note) .*")))
        .hasSize(3 + (21 + onlyUnderAmc + acrossCores) * cores);
  }

  @Test
  void queuesJobsAndKeepsABackgroundTaskOutOfTheRealTimeClass() throws IOException {
    String system =
        """
        board: {cores: 1}
        tasks:
          - {name: slow, entry: run_beat, release: sporadic, period: 100s, deadline: 11s, wcet: 10s}
          - {name: beat, entry: run_beat, period: 100ms, deadline: 20s, offset: 50ms, wcet: 1ms,
             uses: {bus: 1ms}}
          - {name: shell, entry: run_shell, release: background, uses: {bus: 1ms}}
        """;
    assertThat(Posix.run(build(system, "background.c", ""), "./probe").lines())
        .containsExactly(
            "offset kept: 1",
            "skipped: 0",
            "real-time in a section: 1",
            "real-time after it: 0, nice 19");
  }

  @ParameterizedTest(name = "{0}, as on NuttX: {1}")
  @CsvSource({"amc-max, false, far, near", "edf-vd, false, near, far", "edf-vd, true, near, far"})
  void switchesHoldsContainsAndOrdersJobs(
      String admission, boolean asNuttx, String first, String second) throws IOException {
    String system =
        """
        board: {cores: 1}
        admission: %s
        x-hi: &hi {release: sporadic, wcet: 1s}
        x-lo: &lo {<<: *hi, criticality: LO}
        tasks:
          - {<<: *hi, name: urgent, entry: run_urgent, period: 10s, wcet: {lo: 3ms, hi: 1s}, priority: 17}
          - {<<: *lo, name: held, entry: run_held, period: 20s, priority: 16}
          - {<<: *lo, name: waiting, entry: run_waiting, period: 30s, priority: 15}
          - {<<: *lo, name: shed, entry: run_shed, period: 30s, priority: 14}
          - {<<: *lo, name: hog, entry: run_hog, period: 200ms, wcet: 3ms, priority: 18}
          - {<<: *hi, name: sender, entry: run_sender, period: 10s, priority: 12}
          - {<<: *hi, name: far, entry: run_far, period: 30s, priority: 11}
          - {<<: *hi, name: near, entry: run_near, period: 20s, priority: 10}
        """
            .formatted(admission);
    system = admission.startsWith("amc") ? system : system.replaceAll(", priority: \\d+", "");
    assertThat(Posix.run(build(system, "modes.c", asNuttx ? AS_NUTTX : ""), "./probe").lines())
        .containsExactly(
            "before the start: NOT_STARTED",
            "an unknown id: NOT_SPORADIC",
            "held: at its priority",
            "urgent: OVERRUN",
            "urgent: HI_MODE",
            "held: JOB_DROPPED",
            "waiting: JOB_DROPPED",
            "urgent: ran",
            "shed: RELEASE_SHED",
            "urgent releases shed: SHED",
            "urgent: LO_MODE",
            "held: in the background",
            "hog: OVERRUN",
            "hog: JOB_DROPPED",
            "hog: RELEASE_BUSY",
            "hog releases itself: BUSY",
            "near: RELEASE_TOO_SOON",
            "sender releases near again: TOO_SOON",
            first + ": runs",
            second + ": runs",
            "hog: at its priority",
            "switches: 1");
  }

  @ParameterizedTest(name = "budget: {0}")
  @ValueSource(strings = {"4ms", "{lo: 4ms, hi: 5ms}"})
  void aLateJobIsNeverFollowedByABurst(String wcet) throws IOException {
    String system =
        """
        board: {cores: 1}
        tasks:
          - {name: beat with a long name, entry: run_beat, period: 10ms, wcet: %s, stack: 64}
          - {name: event, entry: run_event, period: 20ms, wcet: 4ms, release: sporadic}
        """;
    assertThat(Posix.run(build(system.formatted(wcet), "periods.c", ""), "./probe"))
        .isEqualTo(
            """
            thread: beat with a lon
            caught up: 0
            skips counted: 1
            miss counted: 1
            periodic: NOT_SPORADIC
            sporadic: OK
            while busy: BUSY
            again: ALREADY_STARTED
            """);
  }

  @Test
  void aWaitingOrPreemptedThreadDoesNotBlindTheMonitor() throws IOException {
    String system =
        """
        board: {cores: 2}
        x-roomy: &roomy {release: sporadic, period: 100s, wcet: 1s}
        tasks:
          - {<<: *roomy, name: waiter, entry: run_waiter, cores: 0, priority: 4, blocking: 1s}
          - {<<: *roomy, name: lesser, entry: run_lesser, cores: 0, priority: 3, criticality: LO, wcet: 3ms}
          - {name: beat, entry: run_beat, cores: 0, priority: 5, period: 200ms, wcet: 50ms}
          - {<<: *roomy, name: caller, entry: run_caller, cores: 1, priority: 3}
          - {<<: *roomy, name: spinner, entry: run_spinner, cores: 1, priority: 5}
        """;
    assertThat(Posix.run(build(system, "waits.c", ""), "./probe").lines())
        .containsExactly(
            "a job that ran on while another waited is reported: 1",
            "core 0 goes on beside a preempted caller: 1");
  }

  @Test
  void aJobIsChargedForItsSleepButNotForAThreadAboveThePlan() throws IOException {
    String system =
        """
        board: {cores: 1}
        x-lo: &lo {criticality: LO, release: sporadic, period: 100s, wcet: 20ms}
        tasks:
          - {<<: *lo, name: preempted, entry: run_preempted}
          - {<<: *lo, name: sleeper, entry: run_sleeper}
        """;
    assertThat(Posix.run(build(system, "charges.c", ""), "./probe").lines())
        .containsExactly(
            "overruns after a preemption: 0", "overruns after a sleep: 1", "strangers: 0");
  }

  @Test
  void sectionsExcludeAcrossCoresAndThroughASwitch() throws IOException {
    String system =
        """
        board: {cores: 2}
        x-once: &once {release: sporadic, period: 3000s, wcet: 1s, cores: 0}
        x-counter: &counter {<<: *once, entry: run_counter, wcet: 100s,
                             uses: {bus: {length: 40ms, count: 2000}}}
        tasks:
          - {<<: *once, name: top, entry: run_top, priority: 15, wcet: {lo: 2ms, hi: 1s}}
          - {<<: *once, name: user, entry: run_user, priority: 14, uses: {map: 1ms}}
          - {<<: *once, name: radio, external: true, priority: 13}
          - {<<: *once, name: holder, entry: run_holder, priority: 12, criticality: LO,
             uses: {map: {length: 400ms, count: 2}}}
          - {<<: *counter, name: near, priority: 11}
          - {<<: *counter, name: far, cores: 1}
          - {<<: *once, name: wild, entry: run_wild, cores: 1, uses: {own: {length: 9ms, count: 2}}}
        """;
    assertThat(Posix.run(build(system, "sections.c", "-O2"), "./probe").lines())
        .containsExactly(
            "counted 4000, strangers 0",
            "inside: mode 1, dropped 0, user 0, radio 0",
            "after: dropped 1, user 1, policy 0",
            "held, and inside: policy 1",
            "overstays 1, sleeps 0",
            "sleeps 1",
            "not a job: 1");
  }

  @Test
  void contentionForTheLockEarnsAJobNoTime() throws IOException {
    String system =
        """
        board: {cores: 2}
        x-once: &once {release: sporadic, period: 100s}
        tasks:
          - {<<: *once, name: hog, entry: run_hog, cores: 0, criticality: LO, wcet: 5ms}
          - {<<: *once, name: caller, entry: run_caller, cores: 1, wcet: 10s}
        """;
    assertThat(Posix.run(build(system, "contends.c", ""), "./probe")).isEqualTo("dropped: 1\n");
  }

  @Test
  void aStartWithoutThePrivilegeSaysHowToGetIt() throws IOException {
    assertThat(Posix.run(build(TWO_CORES, "failure.c", ""), "./probe unprivileged"))
        .contains("SCHED_FIFO at priority", "CAP_SYS_NICE")
        .endsWith("NO_PRIVILEGE, threads: 1\n");
  }

  @Test
  void aMissingCpuUndoesTheThreadsThatWereMade() throws IOException {
    Shell shell = build(TWO_CORES, "failure.c", "-DCOREFIT_POSIX_CPU(k)=((k)*1023)");
    assertThat(Posix.run(shell, "./probe"))
        .contains("is missing or barred")
        .doesNotContain("a job ran")
        .endsWith("NO_SUCH_CORE, threads: 1\n");
  }

  @Test
  void aPriorityThatTheKernelLacksFailsTheStart() throws IOException {
    String system = ONE_TASK.formatted("criticality: LO, period: 10ms, wcet: 1ms, priority: 99");
    assertThat(Posix.run(build(system, "failure.c", AS_NUTTX), "./probe"))
        .contains("needs priority 100, but SCHED_FIFO ends at 99")
        .endsWith("BAD_PRIORITY, threads: 1\n");
  }

  @Test
  void aLoadAboveTheKernelsAllowanceFailsTheStart() throws IOException {
    // Kernels differ in their default, so the program reads this folder's copy of the settings.
    Shell shell = build(ONE_TASK.formatted("period: 100ms, wcet: 97ms"), "failure.c", "");
    Path port = folder.resolve("corefit_posix_linux.inc");
    Files.writeString(port, Files.readString(port).replace("\"/proc/sys/kernel/", "\"./"));
    shell.write("sched_rt_runtime_us", "480000\n");
    shell.write("sched_rt_period_us", "500000\n");
    assertThat(Posix.run(Posix.link(folder, ""), "./probe"))
        .contains("load of 97.", "only 480000 of every 500000", "corefit_sysctl.conf")
        .endsWith("BAD_CONFIG, threads: 1\n");
  }
}
