package dev.corefit.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.cli.Cli;
import dev.corefit.render.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compiles the posix target's output, and checks what it says of plans that a kernel cannot run.
 */
class PosixCompileTest {
  private static final String PORT = " -c corefit_posix.c";
  private static final Path DOUBLES =
      Path.of("src/test/resources/dev/corefit/targets/doubles/posix").toAbsolutePath();
  private static final String CORTEX_M = Shell.CORTEX_M0 + " -ffreestanding -I" + DOUBLES + PORT;

  /** Core 1 is empty, and two tasks share an entry. */
  private static final String AWKWARD =
      """
      tasks:
        - {name: 'say "hi" */ ${x} ??/', period: 10ms, wcet: %s, cores: 0, entry: work}
        - {name: "NULL", period: 86400s, wcet: 1ms, cores: 0, entry: work}
        - {name: 1st ü, period: 10ms, wcet: 1ms, cores: 2, release: sporadic, entry: layout}
      """;

  private static final String MIXED = AWKWARD.formatted("{lo: 1ms, hi: 2ms}");

  @TempDir Path folder;

  private Shell generate(String system) {
    Posix.generate(folder, system).exits(0);
    return new Shell(folder);
  }

  @ParameterizedTest(name = "{0}, mixed: {1}")
  @CsvSource({"amc-max, false", "amc-max, true", "edf-vd, true"})
  void compilesForTheHostAndForCortexM(String admission, boolean mixed) {
    String settings = "board: {cores: 3}\nrtos: posix\nadmission: " + admission + "\n";
    Shell shell = generate(settings + (mixed ? MIXED : AWKWARD.formatted("1ms")));
    shell.succeed(Shell.C99 + " -O2" + PORT);
    shell.succeed(Shell.CXX11 + " -fsyntax-only" + PORT);
    shell.succeed(CORTEX_M);
  }

  @Test
  void sectionsCompileAndTheSupervisorsGoAboveExternalTasks() throws IOException {
    Shell shell =
        generate(
            """
            board: {cores: 2}
            rtos: posix
            x-task: &task {period: 100ms, wcet: 1ms, priority: 9}
            tasks:
              - {<<: *task, name: a, cores: 0, uses: {'*/ "bus"': 9us}, suspension: 1ms}
              - {<<: *task, name: b, cores: 1, uses: {'*/ "bus"': 9us}, preemptive: false}
              - {<<: *task, name: irq, cores: 1, external: true, priority: 50}
              - {name: shell, release: background, cores: 0, uses: {'*/ "bus"': 9us}}
              - {<<: *task, name: c, cores: 0, criticality: LO, deadline: 1s, offset: 1ms,
                 in_hi_mode: {every: 2}}
            """);
    shell.succeed(Shell.C99 + " -O2" + PORT);
    shell.succeed(Shell.CXX11 + " -fsyntax-only" + PORT);
    shell.succeed(CORTEX_M);
    assertThat(Files.readString(folder.resolve("corefit_posix_defaults.h")))
        .contains("#define COREFIT_MONITOR_PRIORITY 51\n");
  }

  @Test
  void anImageOfAnAmpBoardHoldsOneCoresTasks() {
    Shell shell = generate("board: {cores: 3, kernel: amp}\nrtos: posix\n" + MIXED);
    assertThat(shell.fail(CORTEX_M)).contains("define COREFIT_IMAGE_CORE");
    assertThat(shell.fail(CORTEX_M + " -DCOREFIT_IMAGE_CORE=3")).contains("0 to 2");
    shell.succeed(CORTEX_M + " -DCOREFIT_IMAGE_CORE=1");
    shell.succeed(Shell.C99 + PORT + " -DCOREFIT_IMAGE_CORE=1");
    shell.succeed(CORTEX_M + " -DCOREFIT_IMAGE_CORE=2");
    assertThat(shell.succeed("arm-none-eabi-nm --undefined-only corefit_posix.o"))
        .contains(" layout\n")
        .doesNotContain(" work\n");
  }

  @Test
  void nuttxCompilesWithTheFragmentAndWithNoLineOfItMissing() throws IOException {
    Shell shell = generate("board: {cores: 3}\nrtos: {name: posix, tick: 10us}\n" + MIXED);
    List<String> options =
        Files.readAllLines(folder.resolve("corefit_nuttx.defconfig")).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> "-D" + line.replace("=y", "=1"))
            .toList();
    assertThat(options).contains("-DCONFIG_SMP_NCPUS=3", "-DCONFIG_USEC_PER_TICK=10");
    String nuttx = CORTEX_M + " -fsyntax-only -Wno-undef -D__NuttX__";
    shell.succeed(nuttx, options.toArray(String[]::new));
    for (String option : options) {
      List<String> others = new ArrayList<>(options);
      others.remove(option);
      assertThat(shell.fail(nuttx, others.toArray(String[]::new)))
          .as(option)
          .contains("apply corefit_nuttx.defconfig");
    }
  }

  @Test
  void theMonitorsOwnPriorityIsAccountedFor() {
    String task = "criticality: LO, period: 10ms, wcet: 1ms, priority: ";
    assertThat(codes("", task + 97)).isEmpty();
    assertThat(codes("", task + 98)).containsExactly("monitor-priority");
    assertThat(codes("", task + 99)).contains("priority-beyond-linux");
    assertThat(new Shell(folder).fail(Shell.C99 + PORT)).contains("Linux ends at 99");
    Posix.generate(folder, oneTask("", task + 255)).exits(2);
  }

  @Test
  void withoutAMonitorATaskMayHaveTheKernelsLastPriority() {
    assertThat(codes("", "period: 10ms, wcet: 1ms, priority: 99"))
        .doesNotContain("priority-beyond-linux", "monitor-priority");
    new Shell(folder).succeed(Shell.C99 + PORT);
  }

  @Test
  void prioritiesOfOnesOwnMustLieOutsideThePlan() {
    Shell shell = generate(oneTask("", "criticality: LO, period: 10ms, wcet: 1ms, priority: 9"));
    String compile = Shell.C99 + PORT;
    shell.succeed(compile + " -DCOREFIT_MONITOR_PRIORITY=50 -DCOREFIT_BACKGROUND_PRIORITY=8");
    assertThat(shell.fail(compile + " -DCOREFIT_MONITOR_PRIORITY=9")).contains("above 9");
    assertThat(shell.fail(compile + " -DCOREFIT_BACKGROUND_PRIORITY=9")).contains("below 9");
  }

  @Test
  void warnsOfTheThrottleAtAHighLoadAndForOneLongJob() {
    assertThat(codes("", "period: 100ms, wcet: 85ms")).isEmpty();
    assertThat(codes("", "period: 100ms, wcet: 96ms")).containsExactly("real-time-throttle");
    assertThat(codes("", "period: 60s, wcet: 2s")).containsExactly("real-time-throttle");
  }

  @Test
  void warnsOfADelayThatThePortCannotKeep() {
    String task = "criticality: LO, period: 10ms, wcet: 1ms";
    assertThat(codes("overheads: {overrun_delay: 59us}", task)).containsExactly("overrun-delay");
    assertThat(codes("overheads: {overrun_delay: 60us}", task)).isEmpty();
  }

  private static String oneTask(String settings, String keys) {
    return "board: {cores: 1}\nrtos: posix\n%s\ntasks: [{name: a, %s}]\n".formatted(settings, keys);
  }

  private List<String> codes(String settings, String keys) {
    Posix.generate(folder, oneTask(settings, keys)).exits(0);
    Cli check = Cli.run("check", folder.resolve("system.yaml"), "--format", "json");
    return check.json().get("diagnostics").findValuesAsText("code");
  }
}
