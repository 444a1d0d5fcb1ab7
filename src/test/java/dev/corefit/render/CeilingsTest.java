package dev.corefit.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests what target {@code c} gets for sections: the monitor's rules, the lock and the two calls.
 */
class CeilingsTest {
  private static final String SYSTEM =
      """
      board: {cores: 2}
      overheads: {monitor: 2us}
      x-task: &task {period: 1s, wcet: 9ms, cores: 0}
      tasks:
        - {<<: *task, name: top, priority: 5, wcet: {lo: 2ms, hi: 9ms}, uses: {s: 1ms}}
        - {<<: *task, name: user, priority: 4, uses: {r: 1ms}}
        - {<<: *task, name: mid, priority: 3}
        - {<<: *task, name: low, priority: 2, criticality: LO,
           uses: {r: {length: 1ms, count: 2}, bus: 1ms}}
        - {<<: *task, name: store, priority: 1, criticality: LO, preemptive: false, uses: {r: 1ms}}
        - {<<: *task, name: far, cores: 1, uses: {bus: 1ms}}
      """;

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void generate() {
    shell = new Shell(folder).write("system.yaml", SYSTEM);
    Cli.run("generate", folder.resolve("system.yaml"), "-o", folder).exits(0);
  }

  @Test
  void theMonitorKeepsTheRules() {
    shell.copy("ceiling_rules.c");
    shell.succeed(
        Shell.C99
            + Shell.SANITIZERS
            + " ceiling_rules.c corefit_monitor.c corefit_tables.c -o rules");
    assertThat(shell.succeed("./rules")).isEmpty();
  }

  @Test
  void twoThreadsExcludeEachOtherThroughTheUsersFourFunctions() {
    shell.copy("own_sections.c");
    shell.succeed(Shell.C99 + " -O2 -pthread own_sections.c corefit_tables.c -o own");
    assertThat(shell.succeed("./own")).isEqualTo("40000 sections, 20 never given\n");
  }

  @Test
  void cortexM0NeedsNothingButThoseFour() {
    shell.succeed(Shell.CXX11 + " -fsyntax-only corefit_monitor.c corefit_tables.c");
    shell.succeed(Shell.CORTEX_M0 + " -ffreestanding -c corefit_monitor.c");
    assertThat(shell.succeed("arm-none-eabi-nm -uj corefit_monitor.o").lines())
        .containsExactly(
            "corefit_own_cpu_time",
            "corefit_own_lock",
            "corefit_own_unlock",
            "corefit_own_wait",
            "corefit_resources");
  }

  @Test
  void theLockExcludesAndServesInOrderWhateverTheInterleaving() throws IOException {
    assertThat(interleave(lock())).isEmpty();
  }

  @ParameterizedTest(name = "{0} becomes {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fifo->requests[core] = batch; | ;
          (own < request)               | (own > request)
          (core < other)                | false
          ) ^ COREFIT_FIFO_COLOUR;      | );
          """)
  void thatCheckCatchesAFaultyLock(String right, String wrong) throws IOException {
    assertThat(lock()).containsOnlyOnce(right);
    assertThat(interleave(lock().replace(right, wrong))).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"corefit_config.h", "corefit_tables.c"})
  void aTemplateThatKnowsNothingOfCeilingsIsRefused(String file) {
    Object[] command = {
      "generate", folder.resolve("system.yaml"), "-o", folder, "--templates", folder.resolve("own")
    };
    shell.write("own/" + file + ".ftl", "/* ours */\n");
    assertThat(Cli.run(command).exits(2).err()).contains("your " + file + " leaves out");
    shell.write("own/" + file + ".ftl", "/* ours */\n<#include 'builtin/" + file + ".ftl'>");
    Cli.run(command).exits(0);
  }

  private String lock() throws IOException {
    return Files.readString(folder.resolve("corefit_fifo.h"));
  }

  private String interleave(String lock) {
    shell.write("corefit_fifo.h", lock.replaceAll("(fifo->\\w+)\\[([^]]+)]", "$1[TURN($2)]"));
    shell.copy("fifo_order.c").succeed("gcc -O1 -U_FORTIFY_SOURCE fifo_order.c -o order");
    return shell.succeed("./order");
  }
}
