package dev.corefit.input.system;

import static dev.corefit.input.Inputs.clean;
import static dev.corefit.input.Inputs.codes;
import static dev.corefit.input.Inputs.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.input.Inputs;
import dev.corefit.model.Chain;
import dev.corefit.model.Mode;
import dev.corefit.model.Overheads;
import dev.corefit.model.Section;
import dev.corefit.model.Service;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading offsets, background tasks, {@code max_period}, {@code in_hi_mode} and chains. */
class TimingInputTest {
  private static final String BOARD = "board: {cores: 2, clock: 100MHz}\n";

  private Inputs inputs;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    inputs = new Inputs(folder);
  }

  /** Reads task {@code a}, with 1ms in 10ms and these keys, and then other tasks. */
  private ReadResult read(String settings, String keys, String... others) {
    StringBuilder text = new StringBuilder(settings);
    text.append("tasks:\n  - {name: a, period: 10ms, wcet: 1ms, " + keys + "}\n");
    for (String other : others) {
      text.append("  - {" + other + "}\n");
    }
    return inputs.yaml(text.toString());
  }

  /** Includes a table whose bare times are in microseconds. */
  private ReadResult table(String text, String rest) {
    inputs.write("supplier.csv", text);
    return inputs.yaml(BOARD + "include: [{file: supplier.csv, unit: us}]\n" + rest);
  }

  private static List<Service> inHiMode(ReadResult result) {
    SystemSpec system = clean(result);
    Task task = system.tasks().get(0);
    return system.board().cores().stream().map(core -> task.service(Mode.HI, core)).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true                                      | 1000 | 10
          {}                                        | 1000 | 10
          {every: 4}                                | 1000 | 40
          {wcet: 300us}                             | 300  | 10
          {every: 3, wcet: 20000 cycles}            | 200  | 30
          {every: 2, wcet_on: {generic: 400us}}     | 400  | 20
          """)
  void aKeptTaskIsReadAlikeFromYamlAndFromACell(String value, long micros, long millis) {
    Service kept = new Service(micros * 1_000, millis * 1_000_000);
    String row = "name,period,wcet,crit,In HI mode\na,10ms,1ms,LO,\"" + value + "\"\n";

    assertThat(inHiMode(read(BOARD, "criticality: LO, in_hi_mode: " + value))).containsOnly(kept);
    assertThat(inHiMode(table(row, ""))).containsOnly(kept);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in_hi_mode      | every: 4; wcet: 500
          in_hi_mode (ms) | wcet = 0,5, every = 4
          """)
  void aCellsBareBudgetTakesItsUnitAndItsCountDoesNot(String heading, String cell) {
    String text = "name,period,wcet,crit," + heading + "\na,10ms,1ms,LO,\"" + cell + "\"\n";
    assertThat(inHiMode(table(text, ""))).containsOnly(new Service(500_000, 40_000_000));
  }

  @Test
  void falseDropsATask() {
    assertThat(inHiMode(read(BOARD, "criticality: LO, in_hi_mode: no"))).containsOnlyNulls();
  }

  @Test
  void onUnlikeCoresATypeThatIsLeftOutKeepsItsOwnBudget() {
    String text =
        """
        board: stm32h745
        tasks:
          - {name: a, period: 10ms, criticality: LO, wcet_on: {cortex-m7: 1ms, cortex-m4: 3ms},
             in_hi_mode: {wcet_on: {cortex-m4: 2ms}}}
        """;
    assertThat(inHiMode(inputs.yaml(text)))
        .extracting(Service::budget)
        .containsExactly(1_000_000L, 2_000_000L);
  }

  @Test
  void eachTimeIsRoundedTheSafeWay() {
    String settings =
        BOARD + "resolution: 1us\nchains: [{name: c, tasks: [a, b], reaction: 50.0000019ms}]\n";
    SystemSpec system =
        clean(
            read(
                settings,
                "criticality: LO, offset: 2.0009ms, deadline: 25.0009ms, in_hi_mode: {wcet: 100.1us}",
                "name: b, release: sporadic, period: 1ms, max_period: 3Hz, wcet: 1us"));
    Task a = system.tasks().get(0);
    Chain chain = system.chains().get(0);

    assertThat(a.offset()).isEqualTo(2_000_000);
    assertThat(a.deadline()).isEqualTo(25_000_000);
    assertThat(a.inHiMode().budgets().values()).containsExactly(101_000L);
    assertThat(system.tasks().get(1).maxPeriod()).isEqualTo(333_334_000);
    assertThat(chain.reaction()).hasValue(50_000_001);
    assertThat(chain.age()).isEmpty();
  }

  @Test
  void aTableHasEveryKeyAndAChainMayNameItsTasks() {
    String text =
        """
        Task,Period,Max period,Phase,WCET,Release,Jitter,Uses
        a,10000,,2000,100,,0,log: 5
        b,1000,9000,0,100,sporadic,0,
        logger,,,0,-,Background,0,log: 200 cycles
        """;
    SystemSpec system = clean(table(text, "chains: [{name: c, tasks: [b, a, b]}]\n"));

    assertThat(system.tasks()).extracting(Task::offset).containsExactly(2_000_000L, 0L, 0L);
    assertThat(system.tasks()).extracting(Task::maxPeriod).containsExactly(0L, 9_000_000L, 0L);
    assertThat(system.tasks()).extracting(Task::isBackground).containsExactly(false, false, true);
    assertThat(system.tasks().get(2).uses()).containsExactly(new Section("log", 2_000, 1));
    assertThat(system.chains().get(0).tasks()).containsExactly("b", "a", "b");
  }

  @Test
  void aPhaseOfFlightIsNoOffset() {
    ReadResult result = table("name,period,wcet,phase\na,10ms,1ms,cruise\n", "");

    assertThat(codes(result)).containsExactly("unknown-column");
    assertThat(result.system().tasks().get(0).offset()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "after, 'chains'", "before, 'chains'", "depends_on, 'chains'", "next, 'chains'",
    "latency, 'chains'", "phase, 'offset'", "start, 'offset'", "release_offset, 'offset'",
    "degraded, in_hi_mode", "skip, in_hi_mode", "in_hi_mod, in_hi_mode", "idle, release: background"
  })
  void anotherWordPointsToTheKey(String word, String key) {
    assertThat(lines(read(BOARD, "criticality: LO, " + word + ": 1")))
        .singleElement()
        .asString()
        .contains("unknown key", key)
        .doesNotContain("it takes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rp2040", "stm32h745"})
  void aBackgroundTaskMayUseAnyCoreAndNeedsNoMonitor(String board) {
    SystemSpec system =
        clean(read("board: " + board + "\n", "cores: 0", "name: b, release: background"));

    assertThat(system.tasks().get(1).usableCores(system.board())).isEqualTo(0b11);
    assertThat(system.needsMonitor()).isFalse();
  }

  @Test
  void aBackgroundTaskAddsToTheOverheadsAsALoTaskDoes() {
    String settings = "board: rp2040\nrtos: freertos\n";
    String b = "name: b, period: 10ms, wcet: 1ms, criticality: ";
    Overheads beside = clean(read(settings, "", "name: b, release: background")).overheads();

    assertThat(beside)
        .isEqualTo(clean(read(settings, "", b + "LO")).overheads())
        .isNotEqualTo(clean(read(settings, "", b + "HI")).overheads());
  }

  @Test
  void anOffsetBetweenTicksCostsATickOfReleaseJitter() {
    String settings = "board: {cores: 1}\nrtos: {name: zephyr, tick: 1kHz, timer: one-shot}\n";
    long onATick = clean(read(settings, "offset: 2ms")).overheads().releaseJitter();

    assertThat(clean(read(settings, "offset: 2.5ms")).overheads().releaseJitter())
        .isEqualTo(onATick + 1_000_000);
  }

  @Test
  void chainsAndTheirTasksAreLimited() {
    String chain = "  - {name: c, tasks: [a]}\n";
    String longest = "chains: [{name: c, tasks: [" + "a, ".repeat(1_000) + "a]}]\n";

    assertThat(codes(read(BOARD + "chains:\n" + chain.repeat(1_001), ""))).containsExactly("limit");
    assertThat(codes(read(BOARD + longest, ""))).containsExactly("limit");
  }
}
