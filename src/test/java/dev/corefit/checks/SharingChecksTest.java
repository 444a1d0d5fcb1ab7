package dev.corefit.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.corefit.cli.Cli;
import dev.corefit.cli.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is assumed of, and checked for, tasks that share, sleep or are external. */
class SharingChecksTest {
  @TempDir Path root;

  /** Checks task {@code a}, on line 3, and the less urgent {@code b} with these further keys. */
  private Cli check(String a, String b, String... options) throws IOException {
    String system =
        """
        board: {cores: 2}
        tasks:
          - {name: a, period: 10ms, wcet: 1ms, %s}
          - {name: b, period: 50ms, wcet: 2ms, %s}
        """
            .formatted(a, b);
    Path file = new Folder(root).write("s.yaml", system);
    return Cli.run(
        Stream.concat(Stream.of("check", "--format=json", file), Stream.of(options)).toArray());
  }

  private static List<String> diagnostics(Cli run, String key) {
    return run.json().get("diagnostics").findValuesAsText(key);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cores: 0, blocking: 1ms, criticality: LO | in a system with LO tasks
          cores: 1, blocking: 1ms                  | on core 0, and so does 'b' on core 1
          """)
  void aGivenBlockingThatMayStandForAMutexDrawsOneWarning(String b, String why) throws IOException {
    Cli run = check("cores: 0, blocking: 1ms", b).exits(0);

    assertThat(diagnostics(run, "code")).containsOnlyOnce("typed-blocking");
    JsonNode warning = run.json().at("/diagnostics/0");
    assertThat(warning.get("message").asText()).contains(why, "'uses'");
    assertThat(warning.get("line") + ":" + warning.get("column")).isEqualTo("3:60");
  }

  @Test
  void soDoesOneThatATaskInTheMiddleLacks() throws IOException {
    String andC = "cores: 0}\n  - {name: c, period: 1s, wcet: 1ms, cores: 0";
    assertThat(diagnostics(check("cores: 0, blocking: 1ms", andC).exits(0), "message"))
        .singleElement()
        .asString()
        .contains("but 'b', which runs below it on core 0, gives none");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cores: 0",
        "cores: 0, blocking: 1us",
        "cores: 1",
        "cores: 0, external: true, priority: 1"
      })
  void anyOtherGivenBlockingDrawsNone(String b) throws IOException {
    assertThat(diagnostics(check("cores: 0, blocking: 1ms", b).exits(0), "code")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uses: {m: 1us}    | uses: {m: 1us}                        | keep their lengths, even in LO tasks | Budgets are enforced
          uses: {m: 1us}    | uses: {m: 1us}                        | write the corefit_own_ functions     | EY's
          preemptive: false | ''                                    | the task that the generated monitor  | corefit_take
          suspension: 1ms   | ''                                    | No job sleeps for longer             | do not suspend
          ''                | external: true, cores: 0, priority: 9 | though nothing monitors it           | Sections
          """)
  void theAssumptionsFitTheKeysUsed(String a, String b, String said, String unsaid)
      throws IOException {
    assertThat(check(a, b).exits(0).json().get("assumptions").toString())
        .contains(said)
        .doesNotContain(unsaid);
  }

  @ParameterizedTest
  @CsvSource({
    "ecdf, uses: {m: 1us}, true",
    "ecdf, jitter: 1us, true",
    "ecdf, suspension: 1us, false",
    "edf-vd, jitter: 1us, true",
    "edf-vd, uses: {m: 1us}, false",
    "ey, jitter: 1us, false"
  })
  void theyTellWhereAnotherTestsConditionsStandIn(String test, String key, boolean told)
      throws IOException {
    String assumed =
        check(key, key, "--admission=" + test).exits(0).json().get("assumptions").toString();
    assertThat(assumed.contains("EY's demand conditions")).isEqualTo(told);
  }

  @Test
  void plainCIsToldOnlyOfTheDutiesThatItsSystemHas() throws IOException {
    String uses = "uses: {m: 1us}";
    assertThat(diagnostics(check(uses, uses), "message"))
        .singleElement()
        .asString()
        .contains("only if the firmware runs sections at their ceilings, which");
    assertThat(diagnostics(check(uses, uses + ", criticality: LO"), "message").get(0))
        .contains("enforces budgets, switches modes and runs sections");
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 0, '', ''",
    "1001, 0, measured-with-sleep, within its budget of 1ms only if",
    "1500, 0, measured-with-sleep, its sleep of up to 500us",
    "1501, 1, measured-over-budget, raise the budget to at least 1.001ms"
  })
  void aSampleMayHoldSleepAndAnExternalTaskNeedsNone(
      int micros, int status, String code, String words) throws IOException {
    Path samples = new Folder(root).write("m.csv", "task,max (us)\na," + micros + "\n");

    Cli run =
        check(
            "suspension: 500us", "external: true, cores: 0, priority: 9", "--measured=" + samples);

    assertThat(String.join(" ", diagnostics(run.exits(status), "code"))).isEqualTo(code);
    assertThat(String.join(" ", diagnostics(run, "message"))).contains(words);
  }
}
