package dev.corefit.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.corefit.cli.Cli;
import dev.corefit.cli.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long deadlines, offsets, background and kept tasks and chains in each report. */
class TimingReportTest {
  /**
   * Without overheads, filter cannot begin before gauge has ended, and ends after 3ms in LO mode
   * and 5ms in any. So up takes 5 + (10 + 3) + (20 + 3) in LO mode, and 5 + (10 + 5) + (80 + 3) in
   * any; and shown takes (5 + 1) + (50 + 7).
   */
  private static final String SYSTEM =
      """
      board: {cores: 3}
      tasks:
        - {name: gauge, cores: 0, priority: 2, period: 5ms, offset: 2ms, wcet: {lo: 1ms, hi: 2ms}}
        - {name: filter, cores: 0, priority: 1, period: 10ms, wcet: {lo: 2ms, hi: 3ms}}
        - {name: <i>radio, cores: 1, priority: 2, criticality: LO, period: 20ms, wcet: 3ms,
           in_hi_mode: {every: 4, wcet: 1ms}}
        - {name: screen, cores: 1, priority: 1, criticality: LO, period: 50ms, wcet: 4ms}
        - {name: logger, cores: 2, release: background}
      chains:
        - {name: <b>up, tasks: [gauge, filter, <i>radio], reaction: 103ms, age: 30ms}
        - {name: shown, tasks: [gauge, screen], age: 13ms}
        - {name: free, tasks: filter}
      """;

  private static final String BROKEN = SYSTEM.replace("age: 30ms", "age: 22ms");

  private static final List<String> ROWS =
      List.of(
          "<i>radio 1 every 4th, 1ms",
          "screen 1 dropped",
          "<b>up LO 41ms - 21ms - -",
          "any 103ms 103ms 23ms 30ms kept",
          "shown LO 63ms - 13ms 13ms kept");

  private static final String LO_ONLY =
      "A limit on chain 'shown' holds in LO mode only, since HI mode drops screen.";

  @TempDir Path root;

  private Cli check(String format, String system, int status) throws IOException {
    Path file = new Folder(root).write("s.yaml", system);
    return Cli.run("check", "--format=" + format, file).exits(status);
  }

  private static List<String> rows(Cli text) {
    return text.out().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  @Test
  void theTextShowsEachFeature() throws IOException {
    assertThat(rows(check("text", SYSTEM, 0)))
        .containsSubsequence(ROWS)
        .contains(
            "gauge HI 2 5ms 1ms 2ms 1ms 2ms 5ms offset 2ms",
            "<i>radio LO 2 20ms 3ms 1ms 3ms 3ms 20ms",
            "in the background: logger",
            LO_ONLY,
            "<i>radio 1 80ms 3ms 83ms costs most",
            "Chain shown, with a data age of 13ms in LO mode:",
            "screen 1 - 7ms 7ms costs most")
        .doesNotContain("no tasks");
  }

  @Test
  void thePageHasTheSameRowsAndDrawsEachChainAcrossItsCores() throws IOException {
    Document page = Jsoup.parse(check("html", SYSTEM, 0).out());
    Element chain = page.selectFirst(".chain");

    assertThat(page.select("tr").eachText()).containsSubsequence(ROWS);
    assertThat(page.select("#s0-core0 tbody .name").eachText()).contains("HI gauge offset 2ms");
    assertThat(page.select("#s0-core2 p").eachText()).containsExactly("In the background: logger.");
    assertThat(page.text()).contains(LO_ONLY, "2 HI, 2 LO, 1 in the background");
    assertThat(chain.select(".lane").eachText()).containsExactly("Core 0", "Core 1");
    assertThat(chain.select(".node").eachText())
        .containsExactly("HI gauge", "HI filter", "LO <i>radio");
    assertThat(chain.select(".node").eachAttr("style"))
        .containsExactly("grid-area:1/2", "grid-area:1/4", "grid-area:2/6");
    assertThat(chain.select(".cost b").eachText())
        .containsExactly("5ms", "15ms", "83ms costs most");
  }

  @Test
  void theJsonHasTheBoundsTheLimitsAndTheLinks() throws IOException {
    Cli run = check("json", SYSTEM, 0);
    JsonNode json = run.json();

    assertThat(json.at("/chains/1"))
        .isEqualTo(
            Cli.parse(
                """
                {"name": "shown", "reaction_lo_ns": 63000000, "age_lo_ns": 13000000,
                 "age_limit_ns": 13000000, "within_limits": true, "dropped": ["screen"],
                 "links": [
                   {"task": "gauge", "core": 0, "gap_lo_ns": 5000000, "delay_lo_ns": 1000000},
                   {"task": "screen", "core": 1, "gap_lo_ns": 50000000, "delay_lo_ns": 7000000}]}
                """));
    assertThat(json.at("/chains/0/reaction_ns").asLong()).isEqualTo(103_000_000);
    assertThat(json.at("/chains/0/age_ns").asLong()).isEqualTo(23_000_000);
    assertThat(json.at("/chains/0/links/2/gap_ns").asLong()).isEqualTo(80_000_000);
    assertThat(json.at("/cores/2/background")).isEqualTo(Cli.parse("[{\"name\": \"logger\"}]"));
    assertThat(json.at("/cores/0").has("background")).isFalse();
    assertThat(run.tasks().get("gauge").get("offset_ns").asLong()).isEqualTo(2_000_000);
    assertThat(run.tasks().get("<i>radio").get("response_hi_ns").asLong()).isEqualTo(3_000_000);
    assertThat(run.tasks().get("<i>radio").get("in_hi_mode"))
        .isEqualTo(Cli.parse("{\"every\": 4, \"wcet_ns\": 1000000}"));
  }

  @Test
  void aBrokenLimitIsReportedWhereItIsWritten() throws IOException {
    JsonNode result = check("sarif", BROKEN, 1).json().at("/runs/0/results/0");
    Document junit = Jsoup.parse(check("junit", BROKEN, 1).out(), Parser.xmlParser());

    assertThat(rows(check("text", BROKEN, 1)))
        .contains("any 103ms 103ms 23ms 22ms BROKEN", "filter 0 10ms 5ms 15ms costs most")
        .anyMatch(row -> row.contains("from 'filter'") && row.endsWith("s.yaml:10:75)"));
    assertThat(result.get("ruleId").asText()).isEqualTo("chain-limit");
    assertThat(result.at("/locations/0/physicalLocation/region"))
        .isEqualTo(Cli.parse("{\"startLine\": 10, \"startColumn\": 75}"));
    assertThat(junit.select("testcase:has(failure)").eachAttr("name"))
        .containsExactly("placement", "chain <b>up");
    assertThat(Jsoup.parse(check("html", BROKEN, 1).out()).select(".error code").text())
        .endsWith("s.yaml:10:75");
    assertThat(check("json", BROKEN, 1).json().at("/rejection/misses/0/chain").asText())
        .isEqualTo("<b>up");
  }

  @Test
  void twoBrokenLimitsOfAChainHaveEachTheirOwnPlace() throws IOException {
    assertThat(rows(check("text", BROKEN.replace("103ms", "102ms"), 1)))
        .anyMatch(row -> row.contains("reaction time of 103ms") && row.endsWith(":10:63)"))
        .anyMatch(row -> row.contains("data age of 23ms") && row.endsWith(":10:75)"));
  }

  @Test
  void junitHasACaseForEachChainWithALimit() throws IOException {
    Document junit = Jsoup.parse(check("junit", SYSTEM, 0).out(), Parser.xmlParser());

    assertThat(junit.select("testcase[name^=chain]").eachAttr("name"))
        .containsExactly("chain <b>up", "chain shown");
  }

  @Test
  void theAssumptionsCoverEachFeatureThatIsUsed() throws IOException {
    String more =
        SYSTEM.replace(
            "period: 10ms,", "period: 10ms, deadline: 12ms, release: sporadic, max_period: 10ms,");

    assertThat(check("json", more, 0).json().get("assumptions").toString())
        .contains(
            "any phase",
            "no HI or kept job",
            "run in order",
            "last value",
            "max_period",
            "A background task");
  }

  @Test
  void aDeadlinePastItsPeriodIsProvedOverEveryJobOfTheWindow() throws IOException {
    String system =
        """
        board: {cores: 1}
        tasks:
          - {name: fast, period: 35ms, wcet: 13ms}
          - {name: upload, period: 50ms, deadline: 80ms, wcet: 31ms}
        """;
    assertThat(check("json", system, 0).json().findValuesAsText("response_lo_ns"))
        .containsExactly("13000000", "59000000");
  }

  @ParameterizedTest
  @CsvSource({"deadline: 11ms, deadline 11ms", "in_hi_mode: true, in_hi_mode"})
  void theEdfTestsRefuseByNameAndNameTheTestThatCan(String key, String named) throws IOException {
    String system =
        "board: {cores: 1}\nadmission: ey\ntasks: [{name: a, criticality: LO, period: 10ms, wcet: 1ms, %s}]";
    assertThat(check("text", system.formatted(key), 2).err()).contains(named, "admission: amc-max");
  }

  @Test
  void aRejectionSaysThatTheProofDoesNotUseOffsets() throws IOException {
    String table =
        """
        name,period (ms),deadline (ms),wcet (ms),offset (ms)
        read,10,3,3,0
        write,10,3,3,5
        """;
    Path file = new Folder(root).write("offsets.csv", table);

    for (String format : List.of("text", "json", "junit", "sarif", "html")) {
      assertThat(Cli.run("check", "--cores=1", "--format=" + format, file).exits(1).out())
          .contains("The proof does not use offsets");
    }
    Cli onTwo = Cli.run("check", "--cores=2", "--format=json", file).exits(0);
    assertThat(onTwo.tasks().get("write").get("offset_ns").asLong()).isEqualTo(5_000_000);
  }

  @Test
  void aBackgroundTaskHasNoCeilingNoClaimAndNoBudgetToMeasure() throws IOException {
    Folder folder = new Folder(root);
    folder.write(
        "logs.csv",
        "name,period,wcet,release,uses\nlog,,,background,buffer: 1ms\nshell,,,background,buffer: 2ms\n");
    Path system =
        folder.write(
            "s.yaml",
            """
            board: {cores: 1}
            include: [{file: logs.csv, allowance: {load: 0%, criticality: LO}}]
            tasks: [{name: a, period: 10ms, wcet: 1ms}]
            """);
    Path measured = folder.write("m.csv", "task,time\na,1ms\nlog,5s\n");
    JsonNode json =
        Cli.run("check", "--format=json", "--measured", measured, system).exits(0).json();

    assertThat(json.at("/resources/0/ceiling").isNull()).isTrue();
    assertThat(json.at("/suppliers/0/load").asText()).isEqualTo("0");
    assertThat(json.at("/measured/tasks").findValuesAsText("name")).containsExactly("a");
    assertThat(json.at("/measured/unmeasured")).isEmpty();
  }

  @Test
  void theExampleIsAdmittedWithoutAWarningAndNeedsItsLongDeadline() {
    Cli run = Cli.run("check", "--format=json", "examples/pump-controller.yaml").exits(0);
    JsonNode watch = run.tasks().get("dry_run_watch");

    assertThat(run.json().get("diagnostics")).isEmpty();
    assertThat(watch.get("response_hi_ns").asLong()).isGreaterThan(watch.get("period_ns").asLong());
  }
}
