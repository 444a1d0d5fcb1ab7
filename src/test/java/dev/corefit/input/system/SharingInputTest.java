package dev.corefit.input.system;

import static dev.corefit.input.Inputs.clean;
import static dev.corefit.input.Inputs.codes;
import static dev.corefit.input.Inputs.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.input.Inputs;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.resolve.Resolver;
import dev.corefit.resolve.SystemDraft;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading {@code uses}, {@code suspension}, {@code preemptive} and {@code external}. */
class SharingInputTest {
  private static final String TWO_CORES = "board: {cores: 2}\n";

  private Inputs inputs;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    inputs = new Inputs(folder);
  }

  /** Reads tasks {@code t0}, {@code t1} and so on, each with 1ms in 10ms and these keys. */
  private ReadResult read(String settings, String... keys) {
    StringBuilder text = new StringBuilder(settings + "tasks:\n");
    for (int i = 0; i < keys.length; i++) {
      text.append("  - {name: t" + i + ", period: 10ms, wcet: 1ms, " + keys[i] + "}\n");
    }
    return inputs.yaml(text.toString());
  }

  /** Includes a table whose two rows both end in this cell. Bare times are in microseconds. */
  private ReadResult table(String heading, String cell) {
    String row = ",10ms,1ms,\"" + cell.replace("\"", "\"\"") + "\"\n";
    inputs.write("supplier.csv", "name,period,wcet," + heading + "\na" + row + "b" + row);
    return inputs.yaml(TWO_CORES + "include: [{file: supplier.csv, unit: us}]\n");
  }

  private static Task first(ReadResult result) {
    return clean(result).tasks().get(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spi: 150us x2; state: 20us",
        "spi: 150 x2, state: 20",
        "spi:2 x 150us|state:20;",
        "spi = 0,15ms × 2\nstate = 0,02ms",
        "spi: 150us*2,state: 20 µs",
        "{spi: {length: 150us, count: 2}, state: 20us}",
        "spi: {count: 2,length: 150}; state: {length: 20}",
        "{\"spi\": {\"length\": \"150us\", \"count\": 2}, 'state': 20}"
      })
  void aCellGivesSectionsInEitherSpelling(String cell) {
    assertThat(first(table("Uses", cell)).uses())
        .containsExactly(new Section("spi", 150_000, 2), new Section("state", 20_000, 1));
  }

  @Test
  void aColumnsUnitWinsOverTheFilesAndLeavesCountsAlone() {
    assertThat(first(table("Uses (ms)", "spi: 0.25 x3")).uses())
        .containsExactly(new Section("spi", 250_000, 3));
    assertThat(first(table("suspension_ms", "{length: 2, count: 3}")).suspension())
        .isEqualTo(new Suspension(2_000_000, 3));
  }

  @Test
  void aDecimalCommaInASectionDecidesHowTheTablesOtherNumbersAreRead() {
    assertThat(codes(table("uses", "spi: 0,5; state: 1.500"))).containsOnly("ambiguous-number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          300                       | 300000 | 1
          0                         | 0      | 0
          {length: 300us, count: 2} | 300000 | 2
          300us x2                  | 600000 | 2
          2 x 300us                 | 600000 | 2
          """)
  void aSuspensionReadsAlikeInYamlAndInATable(String text, long length, int count) {
    assertThat(first(read(TWO_CORES + "unit: us\n", "suspension: " + text)).suspension())
        .isEqualTo(first(table("Suspension", text)).suspension())
        .isEqualTo(new Suspension(length, count));
  }

  @ParameterizedTest
  @CsvSource({
    "no, false",
    "FALSE, false",
    "0, false",
    "N, false",
    "Yes, true",
    "1, true",
    "'', true",
    "-, true"
  })
  void aFlagTakesTheUsualSpellings(String cell, boolean preemptive) {
    assertThat(first(table("Pre-emptive", cell)).preemptive()).isEqualTo(preemptive);
  }

  @ParameterizedTest
  @CsvSource({
    "state, stat, misspelt-resource",
    "i2c, ic2, misspelt-resource",
    "sensor_bus, sensorbus, misspelt-resource",
    "spi, SPI, macro-collision",
    "spi1, spi2, lone-resource",
    "spi, spi2, lone-resource",
    "can0_tx, can1_tx, lone-resource",
    "spi_a, spi_b, lone-resource",
    "spi, spi-b, lone-resource",
    "uartA, uartB, lone-resource",
    "spi, flash, lone-resource"
  })
  void aResourceWithOneUserIsAnErrorOnlyIfItLooksMisspelt(String shared, String lone, String code) {
    String both = "uses: {" + shared + ": 1us}";
    assertThat(codes(read(TWO_CORES, both, both, "uses: {" + lone + ": 1us}")))
        .containsExactly(code);
  }

  @Test
  void aTrialMayLeaveAResourceWithOneUser() {
    String both = "uses: {state: 1us, stats: 1us}";
    ReadResult result = read(TWO_CORES, "uses: {state: 1us}", "uses: {stats: 1us}", both);
    clean(result);
    SystemDraft fewer = result.draft().with(draft -> draft.tasks.remove(2));

    assertThat(Resolver.ifValid(fewer)).isNotNull();
  }

  @Test
  void resourcesAreLimitedToWhatTheGeneratedCodeCanNumber() {
    String most =
        IntStream.range(0, 65_535)
            .mapToObj(i -> "r" + i + ": 1ns")
            .collect(Collectors.joining(",\n    ", "uses: {", "}"));

    assertThat(read(TWO_CORES, most).system()).isNotNull();
    assertThat(lines(read(TWO_CORES, most, "uses: {more: 1ns}")))
        .singleElement()
        .asString()
        .contains("[limit]: resource 'more' passes the limit of 65535");
  }

  @Test
  void withAKernelForEachCoreAResourceConfinesItsUsersTogether() {
    String pinned = "cores: 1, uses: {spi: 2400 cycles}";
    String board =
        "board: {kernel: %s, cores: [{type: a, clock: 480MHz}, {type: b, clock: 240MHz}]}\n";

    Task free = first(read(board.replace("%s", "amp"), "uses: {spi: 4800 cycles}", pinned));

    assertThat(free.budgets().keySet()).extracting(kind -> kind.type()).containsExactly("b");
    assertThat(free.uses()).containsExactly(new Section("spi", 20_000, 1));
    assertThat(codes(read(board.replace("%s", "smp"), "uses: {spi: 1us}", pinned)))
        .containsExactly("unlike-cores");
  }

  @Test
  void anExternalTaskIsFreeOfTheRulesForTasksThatAreCreated() {
    String own =
        """
        board: esp32
        rtos: {name: esp-idf, tick: 1kHz, timer: tick, priorities: [7, 9]}
        tasks:
          - {name: main, period: 10ms, wcet: 1ms}
        """;
    String others =
        """
          - {name: task_main, external: yes, cores: 0, priority: 23, period: 2.5ms, wcet: 1us}
          - {name: tcp, external: 1, cores: 0, priority: 2, period: 9ms, wcet: 1us, release: sporadic}
        """;

    SystemSpec system = clean(inputs.yaml(own + others));

    assertThat(system.tasks()).extracting(Task::external).containsExactly(false, true, true);
    assertThat(system.overheads()).isEqualTo(clean(inputs.yaml(own)).overheads());
  }

  @Test
  void anExternalThreadOfZephyrMayBeCooperative() {
    String radio = "external: true, cores: 0, priority: -2";
    assertThat(first(read("board: {cores: 1}\nrtos: zephyr\n", radio, "cores: 0")).priority())
        .isEqualTo(-2);
  }

  @Test
  void externalRowsDoNotMakeATablesPrioritiesLookInverted() {
    inputs.write(
        "tasks.csv",
        """
        name,period,wcet,core,priority,external
        own,1ms,1us,0,5,
        radio,10ms,1us,0,23,yes
        """);
    assertThat(clean(inputs.yaml(TWO_CORES + "include: tasks.csv\n")).tasks()).hasSize(2);
  }
}
