package dev.corefit.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests what target {@code c} gets for long deadlines, offsets, kept and background tasks. */
class TimingRulesTest {
  private static final String SYSTEM =
      """
      board: {cores: 1}
      tasks:
        - {name: hi, priority: 3, period: 100ms, deadline: 200ms, wcet: {lo: 9ms, hi: 15ms}}
        - {name: kept, priority: 2, criticality: LO, period: 10ms, deadline: 1s, wcet: 3500us,
           in_hi_mode: {every: 3, wcet: 1500us}, uses: {bus: 100us}}
        - {name: lo, priority: 1, criticality: LO, period: 10ms, deadline: 30ms, wcet: 2ms, offset: 7ms}
        - {name: shell, release: background, uses: {bus: 100us, screen: 1ms}}
        - {name: logger, release: background, uses: {screen: 1ms}}
      chains: [{name: path, tasks: [hi, kept], age: 1s}]
      """;

  @TempDir Path folder;

  private Cli generate(String system, String... more) {
    new Shell(folder).write("system.yaml", system);
    return more.length == 0
        ? Cli.run("generate", folder.resolve("system.yaml"), "-o", folder)
        : Cli.run("generate", folder.resolve("system.yaml"), "-o", folder, more[0], more[1]);
  }

  private Shell.Result playRules(String flags) {
    Shell shell = new Shell(folder).copy("timing_rules.c");
    shell.succeed(
        "gcc -std=c99" + flags + " timing_rules.c corefit_monitor.c corefit_tables.c -o rules");
    return shell.run("./rules");
  }

  @Test
  void theMonitorKeepsTheRules() {
    generate(SYSTEM).exits(0);
    new Shell(folder).succeed(Shell.C99 + " -c corefit_monitor.c corefit_tables.c");
    assertThat(playRules(Shell.SANITIZERS)).isEqualTo(new Shell.Result(0, ""));
  }

  @ParameterizedTest(name = "{1} becomes {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          monitor | job->is_degraded ? spec              | false ? spec
          monitor | (spec->keeps_every != 0U);           | false;
          monitor | = spec->keeps_every - 1U;            | = 0U;
          monitor | mode = (uint8_t)COREFIT_MODE_HI;     | mode = 1; monitor->jobs[1].skips_left = 0;
          monitor | corefit_drop_queue(monitor, task);   | ;
          queue   | job->queued_degraded == job->queued  | job->queued_degraded != 0U
          queue   | corefit_is_admitted(job) &&          | true &&
          """)
  void thatCheckCatchesAFaultyMonitor(String part, String right, String wrong) throws IOException {
    generate(SYSTEM).exits(0);
    Path file = folder.resolve("corefit_" + part + ".inc");
    String source = Files.readString(file);
    assertThat(source).containsOnlyOnce(right);
    Files.writeString(file, source.replace(right, wrong));
    assertThat(playRules(" -w").status()).isNotZero();
  }

  @Test
  void theHeaderShowsEachKeyAndSizesAQueueByTheDeadlineOrTheResponse() throws IOException {
    generate(SYSTEM).exits(0);
    assertThat(Files.readString(folder.resolve("corefit_config.h")))
        .contains("offset 7ms", "in HI mode 1.5ms every 30ms", "Chain path: hi, kept", "(limit 1s)")
        .containsPattern("LO_OFFSET_NS +7000000ULL")
        .containsPattern("LO_QUEUE_LENGTH +2\n")
        .containsPattern("KEPT_QUEUE_LENGTH +2\n");
  }

  @Test
  void releasedTemplatesSeeNoBackgroundTask() throws IOException {
    new Shell(folder).write("own/ids.ftl", "<#list tasks + cores[0].tasks as t>${t.id}</#list>");
    generate(SYSTEM, "--templates", folder.resolve("own").toString()).exits(0);
    assertThat(Files.readString(folder.resolve("ids"))).isEqualTo("012012");
  }

  @ParameterizedTest
  @ValueSource(strings = {"corefit_config.h", "corefit_tables.c"})
  void aTemplateThatKnowsNoneOfItIsRefused(String file) {
    new Shell(folder).write("own/" + file + ".ftl", "/* COREFIT_HAS_CEILINGS */\n");
    assertThat(generate(SYSTEM, "--templates", folder.resolve("own").toString()).exits(2).err())
        .contains("your " + file + " leaves out", "'in_hi_mode'");
  }
}
