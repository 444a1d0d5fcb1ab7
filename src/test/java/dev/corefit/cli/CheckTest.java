package dev.corefit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path root) {
    folder = new Folder(root);
  }

  @Test
  void theTextShowsLoadsAndResponsesAgainstDeadlines() throws IOException {
    Path system = folder.write("small.yaml", Folder.SMALL);
    Cli run = Cli.run("check", system).exits(0);
    assertThat(run.err()).hasLineCount(1).contains("warning: the verdict holds only if");
    assertThat(run.out())
        .startsWith(
            system
                + """
                : admitted
                small: 2 tasks on 1 core (board custom, rtos c, strategy cu-udp, admission amc-max)

                Core 0: load 35.0% in LO mode, 20.0% in HI mode
                  task     crit  prio  period  budget LO  budget HI  response LO  response HI  deadline
                  control  HI       2    10ms        1ms        2ms          1ms          2ms      10ms
                  log      LO       1    20ms        5ms          -          6ms            -      20ms

                The verdict assumes:
                """)
        .contains("you must connect the generated monitor yourself");
  }

  @Test
  void saysSoWhenNoSingleChangeHelps() throws IOException {
    Path system =
        folder.write(
            "two.yaml",
            """
            board: {cores: 2}
            tasks:
              - {name: a, period: 10ms, wcet: 11ms}
              - {name: b, period: 10ms, wcet: 12ms}
            """);
    assertThat(Cli.run("check", system).exits(1).out())
        .contains("'a' needs 11ms", "'b' needs 12ms", "No single change was found");
  }

  @Test
  void refusesWhatGenerateWouldRefuse() throws IOException {
    Path system =
        folder.write(
            "top.yaml",
            """
            board: {cores: 1}
            rtos: {name: posix, priorities: [1, 255]}
            tasks: [{name: a, priority: 255, period: 1s, wcet: {lo: 1ms, hi: 2ms}}]
            """);
    String refusal = Cli.run("generate", system, "-o", folder.path("out")).exits(2).err();
    assertThat(Cli.run("check", system).exits(2).err())
        .isEqualTo(refusal)
        .contains("leave the highest priority free");
  }

  @Test
  void theJsonHasTheKeysOfTheContract() throws IOException {
    Path system = folder.write("small.yaml", Folder.SMALL);
    JsonNode expected =
        Cli.parse(
            """
            {"format": 1, "file": "%s", "system": "small", "verdict": "admitted",
             "strategy": "cu-udp", "admission": "amc-max", "board": "custom", "rtos": "c",
             "cores": [{"index": 0, "load_lo": 0.35, "load_hi": 0.2, "tasks": [
               {"name": "control", "criticality": "HI", "period_ns": 10000000,
                "deadline_ns": 10000000, "wcet_lo_ns": 1000000, "wcet_hi_ns": 2000000,
                "virtual_deadline_ns": 10000000, "rank": 0, "priority": 2,
                "response_lo_ns": 1000000, "response_hi_ns": 2000000,
                "blocking_ns": 0, "spin_ns": 0},
               {"name": "log", "criticality": "LO", "period_ns": 20000000,
                "deadline_ns": 20000000, "wcet_lo_ns": 5000000, "wcet_hi_ns": 5000000,
                "virtual_deadline_ns": 20000000, "rank": 1, "priority": 1,
                "response_lo_ns": 6000000, "blocking_ns": 0, "spin_ns": 0}]}],
             "unplaced": [], "resources": [], "chains": []}
            """
                .formatted(system));
    ObjectNode report = (ObjectNode) Cli.run("check", system, "--format", "json").exits(0).json();
    assertThat(report.remove("assumptions")).isNotEmpty().allMatch(JsonNode::isTextual);
    assertThat(report.remove("diagnostics").findValuesAsText("code"))
        .containsExactly("enforcement-not-generated");
    assertThat(report).isEqualTo(expected);
  }

  @Test
  void everyFileGetsOneJsonLineAndTheWorstStatusWins() throws IOException {
    Path good = folder.write("good.yaml", Folder.SMALL);
    Path crowded = folder.write("crowded.yaml", Folder.CROWDED);
    Path bad = folder.write("bad.yaml", Folder.SMALL.replace("period: 10ms", "period: 10"));
    Path missing = folder.path("missing.yaml");
    Cli run = Cli.run("check", crowded, bad, missing, good, good, "--format", "json").exits(2);
    assertThat(run.jsonLines())
        .extracting(line -> line.get("file").asText() + " " + line.get("verdict").asText())
        .containsExactly(
            crowded + " rejected",
            bad + " invalid",
            missing + " invalid",
            good + " admitted",
            good + " admitted");
    JsonNode fault = run.jsonLines().get(1).at("/diagnostics/0");
    assertThat(fault.fieldNames())
        .toIterable()
        .containsExactly("severity", "code", "file", "line", "column", "message");
    assertThat(fault.get("line").asInt() + ":" + fault.get("column").asInt()).isEqualTo("4:46");
    assertThat(run.err()).isEmpty();
    Cli.run("check", crowded, good).exits(1);
  }

  @Test
  void aRejectionNamesTheStuckTaskAndEachCoresCondition() throws IOException {
    Path system = folder.write("crowded.yaml", Folder.CROWDED);
    String text = Cli.run("check", system).exits(1).out();
    assertThat(text)
        .contains("no core takes third (" + system + ":6:5)", "Unplaced: third", "Remedies")
        .containsPattern("- core 0: .*\\d")
        .containsPattern("- core 1: .*\\d")
        .doesNotContain("impossible", "assumes");
    JsonNode json = Cli.run("check", system, "--format", "json").json();
    assertThat(json.get("unplaced")).hasToString("[\"third\"]");
    assertThat(json.at("/rejection/kind").asText()).isEqualTo("no-placement");
    assertThat(json.at("/rejection/refusals")).hasSize(2);
    assertThat(json.get("remedies").findValuesAsText("kind")).contains("budget", "cores");
  }

  @Test
  void aPinnedSystemIsValidatedAndEveryMissIsNamed() throws IOException {
    Path system =
        folder.write(
            "pinned.yaml",
            """
            board: {cores: 1}
            tasks:
              - {name: slow, period: 100ms, wcet: 20ms, cores: [0], priority: 3}
              - {name: quick, period: 10ms, wcet: 1ms, cores: [0], priority: 2}
              - {name: brisk, period: 20ms, wcet: 1ms, cores: [0], priority: 1}
            """);
    JsonNode misses = Cli.run("check", system, "--format", "json").json().at("/rejection/misses");
    assertThat(misses.findValuesAsText("task")).containsOnly("quick", "brisk");
    assertThat(Cli.run("check", system).exits(1).out())
        .contains(system + ":4:5", system + ":5:5")
        .doesNotContain(system + ":3:5)\n");
  }

  @Test
  void faultsOfReadingAndOfPlanningComeInOneRun() throws IOException {
    Path system =
        folder.write(
            "faults.yaml",
            """
            board: {cores: 2}
            tasks:
              - {name: a, period: 10ms, wcet: 1ms, cores: [0], same_core_as: [b]}
              - {name: b, period: 10ms, wcet: 1ms, cores: [1]}
              - {name: c, period: 10, wcet: 1ms}
            """);
    Cli run = Cli.run("check", system).exits(2);
    assertThat(run.err().lines().filter(line -> line.contains(": error: "))).hasSize(2);
    assertThat(run.out()).isEqualTo(system + ": invalid (2 errors)\n");
  }

  @Test
  void aBrokenAllowanceRejectsASystemThatFits() throws IOException {
    folder.write("camera.csv", "name,criticality,period,wcet\ncamera,LO,10ms,4ms\n");
    Path system =
        folder.write(
            "system.yaml",
            Folder.SMALL + "include: [{file: camera.csv, allowance: {load: 30%}}]\n");
    JsonNode json = Cli.run("check", system, "--format", "json").exits(1).json();
    assertThat(json.get("verdict").asText()).isEqualTo("rejected");
    assertThat(json.has("rejection")).isFalse();
    assertThat(json.at("/suppliers/0").toString())
        .contains("\"load\":0.4,\"allowed_load\":0.3", "\"within_allowance\":false");
    assertThat(Cli.run("check", system).exits(1).out()).containsPattern("40.0% +30% .* BROKEN");
  }

  @Test
  void measurementsAreListedAndJudged() throws IOException {
    Path system = folder.write("small.yaml", Folder.SMALL);
    Path fine = folder.write("fine.csv", "name,time\ncontrol,0.9ms\ncontrol,1.5ms\nghost,1ms\n");
    assertThat(Cli.run("check", system, "--measured", fine).exits(0).out())
        .containsPattern("control +2 +1.5ms +1ms +2ms +1 +0\n")
        .contains("Unmeasured: log\n", "Unknown: ghost\n");
    Path over = folder.write("over.csv", "name,time\nlog,6ms\n");
    JsonNode json =
        Cli.run("check", system, "--measured", over, "--format", "json").exits(1).json();
    assertThat(json.at("/measured/tasks/0/longest_ns").asLong()).isEqualTo(6_000_000);
    Cli.run("check", system, "--measured", folder.path("missing.csv")).exits(2);
  }

  @ParameterizedTest
  @CsvSource({"junit, <testsuites", "sarif, '\"runs\"'", "html, <html"})
  void otherFormatsAreOneDocumentAboutAllFiles(String format, String root) throws IOException {
    Path good = folder.write("good.yaml", Folder.SMALL);
    Path crowded = folder.write("crowded.yaml", Folder.CROWDED);
    Path bad = folder.write("bad.yaml", "tasks: 3\n");
    Cli run = Cli.run("check", good, crowded, bad, "--format", format).exits(2);
    assertThat(run.out()).containsOnlyOnce(root).contains("crowded.yaml", "bad.yaml");
    assertThat(run.err()).contains(bad + ":1:");
  }

  @Test
  void flagsOverrideTheFile() throws IOException {
    Path table = folder.write("tasks.csv", "name,period,wcet\nfirst,10,1\n");
    String flags =
        "--board gr740 --rtos rtems --tick 1ms --unit ms --strategy ca-udp --admission amc-rtb";
    List<Object> words = new ArrayList<>(List.of("check", table, "--format", "json"));
    words.addAll(List.of(flags.split(" ")));
    JsonNode json = Cli.run(words.toArray()).exits(0).json();
    assertThat(
            Stream.of("board", "rtos", "strategy", "admission").map(key -> json.get(key).asText()))
        .containsExactly("gr740", "rtems", "ca-udp", "amc-rtb");
    assertThat(json.findValue("period_ns").asLong()).isEqualTo(10_000_000);
    Cli.run("check", folder.write("crowded.yaml", Folder.CROWDED), "--cores", "3").exits(0);
  }

  @Test
  void namesStayText() throws IOException {
    String name = "\"a\\e[2J\\u202e\\n\\\"é\"";
    Path system = folder.write("names.yaml", Folder.SMALL.replace("name: small", "name: " + name));
    Cli text = Cli.run("check", system);
    assertThat(text.out() + text.err()).doesNotContain("\033", Character.toString(0x202e));
    assertThat(Cli.run("check", system, "--format", "json").jsonLines()).hasSize(1);
  }
}
