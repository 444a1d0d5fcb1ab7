package dev.corefit.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.cli.Cli;
import dev.corefit.cli.Folder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns that corefit does not read. */
class StrayColumnsTest {
  @TempDir Path root;

  private Cli check(String heading) throws IOException {
    String table = "name,period (ms),wcet (ms)," + heading + "\na,10,1,5000\n";
    return Cli.run("check", "--cores=1", new Folder(root).write("tasks.csv", table));
  }

  @ParameterizedTest
  @CsvSource({
    "Interrupts masked (us), blocking",
    "IRQ off, blocking",
    "irqDisabled, blocking",
    "Interrupt disable time (us), blocking",
    "Disable interrupts, blocking",
    "Non-preemptive, preemptive",
    "NonPreemptive, preemptive",
    "Pre-emptible, preemptive",
    "Co-operative, preemptive",
    "Non-interruptible, preemptive",
    "Uninterruptible, preemptive",
    "Run to completion, preemptive",
    "NPR (us), uses",
    "Non-preemptive section (us), uses",
    "Atomic section (us), uses",
    "Exclusive area, uses",
    "Crit. section (us), uses",
    "criticalSection, uses",
    "Locked (us), uses",
    "Locking, uses",
    "Spin lock, uses",
    "Semaphore, uses",
    "Resource, uses",
    "Shared resources, uses",
    "Uses SPI, uses",
    "Sleeps (us), suspension",
    "Wait time (us), suspension",
    "Self-suspension, suspension",
    "Suspension count, suspension",
    "Degraded WCET (us), in_hi_mode",
    "Skip, in_hi_mode",
    "Foreign, external",
    "External task, external",
    "isExternal, external"
  })
  void oneAboutDelayToOtherTasksIsAnErrorThatNamesTheKey(String heading, String key)
      throws IOException {
    assertThat(check(heading).exits(2).err()).contains("changes the verdict", "'" + key + "'");
  }

  @ParameterizedTest
  @CsvSource({
    "After, 'chains'",
    "Depends on, 'chains'",
    "Next, 'chains'",
    "End-to-end latency (ms), 'chains'",
    "Start (ms), 'offset'",
    "Phase shift, 'offset'",
    "Background, release: background"
  })
  void oneAboutOrderOrArrivalsIsAWarningThatNamesTheKey(String heading, String key)
      throws IOException {
    assertThat(check(heading).exits(0).err()).contains("is not read", key);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Clock",
        "Lockstep",
        "Block diagram",
        "Event mask",
        "Average wait",
        "Resource usage",
        "External ID",
        "Internal",
        "User",
        "Input"
      })
  void anyOtherIsAWarning(String heading) throws IOException {
    assertThat(check(heading).exits(0).err()).contains("is not read");
  }
}
