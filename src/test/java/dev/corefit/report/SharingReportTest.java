package dev.corefit.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.corefit.cli.Cli;
import dev.corefit.cli.Folder;
import dev.corefit.diagnostic.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Resources and waiting in each report, on a system without overheads. */
class SharingReportTest {
  /**
   * On spi, core 0 spins for 300us and core 1 for 100us. So far blocks near for 100us + 300us, low
   * blocks high for its 200us on state, and each of the two sleeps can meet the 2ms of store.
   */
  private static final String SYSTEM =
      """
      board: {cores: 3}
      tasks:
        - {name: high, cores: 0, priority: 2, period: 10ms, wcet: 1ms, blocking: 5us,
           uses: {spi: 100us x2, <i>state: 50us}}
        - {name: low, cores: 0, priority: 1, period: 20ms, wcet: 1ms, uses: {<i>state: 200us}}
        - {name: near, cores: 1, priority: 2, period: 10ms, wcet: 1ms}
        - {name: far, cores: 1, priority: 1, period: 20ms, wcet: 1ms, uses: {spi: 300us}}
        - {name: probe, cores: 2, priority: 3, period: 20ms, wcet: 1ms,
           suspension: {length: 600us, count: 2}}
        - {name: store, cores: 2, priority: 2, period: 50ms, wcet: 2ms, preemptive: false}
        - {name: shell, cores: 2, priority: 1, period: 90ms, wcet: 3ms, external: true}
      """;

  private static final List<String> ROWS =
      List.of(
          "spi spin lock across cores 0, 1 high 0 2 x 100us 600us -",
          "far 1 300us 100us -",
          "near 1 - - 400us",
          "<i>state ceiling 2 on core 0 high 0 50us - 200us",
          "low 0 200us - -",
          "high 0 205us low in <i>state, and 5us as given 600us - -",
          "near 1 400us far in spi - - -",
          "probe 2 2ms store (non-preemptive) - 600us in 2 goes 4.6ms");

  @TempDir Path root;

  private Cli check(String format, String system, int status) throws IOException {
    Path file = new Folder(root).write("s.yaml", system);
    return Cli.run("check", "--format=" + format, file).exits(status);
  }

  private static List<String> rows(Cli text) {
    return text.out().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  @Test
  void theTextSaysWhatEachResourceCostsAndWhatEachTaskWaitsFor() throws IOException {
    assertThat(rows(check("text", SYSTEM, 0)))
        .containsSubsequence(ROWS)
        .anyMatch(row -> row.startsWith("store HI") && row.endsWith("50ms non-preemptive"))
        .anyMatch(row -> row.startsWith("shell HI") && row.endsWith("90ms external"));
  }

  @Test
  void thePageHasTheSameRowsAndEveryTaskWithItsOwnBudget() throws IOException {
    Document page = Jsoup.parse(check("html", SYSTEM, 0).out());

    assertThat(page.select("tr").eachText())
        .containsSubsequence(ROWS)
        .anyMatch(row -> row.startsWith("HI high 2 10ms 1ms 1ms"));
    assertThat(page.select("#s0-core2 tbody .name").eachText())
        .containsExactly("HI probe", "HI store non-preemptive", "HI shell external");
  }

  @Test
  void theJsonHasEachResourceAndEachTasksShare() throws IOException {
    Cli run = check("json", SYSTEM, 0);

    assertThat(run.json().get("resources"))
        .isEqualTo(
            Cli.parse(
                """
                [{"name": "spi", "cores": [0, 1], "global": true, "ceiling": null,
                  "users": [
                    {"task": "high", "core": 0, "length_ns": 100000, "count": 2, "spin_ns": 600000},
                    {"task": "far", "core": 1, "length_ns": 300000, "count": 1, "spin_ns": 100000}],
                  "blocks": [{"task": "near", "by": "far", "length_ns": 400000}]},
                 {"name": "<i>state", "cores": [0], "global": false, "ceiling": 2,
                  "users": [
                    {"task": "high", "core": 0, "length_ns": 50000, "count": 1, "spin_ns": 0},
                    {"task": "low", "core": 0, "length_ns": 200000, "count": 1, "spin_ns": 0}],
                  "blocks": [{"task": "high", "by": "low", "length_ns": 200000}]}]
                """));
    Map<String, JsonNode> tasks = run.tasks();
    assertThat(
            values(tasks.get("high"), "/blocking_ns /blocked_by/length_ns /spin_ns /uses/0/count"))
        .containsExactly("205000", "200000", "600000", "2");
    assertThat(
            values(
                tasks.get("probe"),
                "/suspension_ns /suspension_count /sleep_ns /blocked_by/resource"))
        .containsExactly("600000", "2", "4600000", "null");
    assertThat(values(tasks.get("store"), "/preemptive /external")).containsExactly("false", "");
    assertThat(values(tasks.get("shell"), "/preemptive /external")).containsExactly("", "true");
  }

  private static List<String> values(JsonNode task, String pointers) {
    return Words.list(pointers).stream().map(pointer -> task.at(pointer).asText()).toList();
  }

  @Test
  void underEdfALocalResourceHasNoCeiling() throws IOException {
    String system =
        """
        board: {cores: 1}
        admission: ey
        tasks:
          - {name: a, period: 10ms, wcet: 1ms, uses: {m: 10us}}
          - {name: b, period: 20ms, wcet: 1ms, uses: {m: 30us}}
        """;
    assertThat(rows(check("text", system, 0)))
        .contains("m no preemption on core 0 a 0 10us - 30us");
  }

  @Test
  void aRejectedSystemMayHaveAResourceWhoseUsersHaveNoCore() throws IOException {
    String system =
        """
        board: {cores: 2}
        tasks:
          - {name: a, period: 10ms, wcet: 11ms, uses: {m: 10us}}
          - {name: b, period: 10ms, wcet: 11ms, uses: {m: 30us}}
          - {name: radio, period: 10ms, wcet: 1ms, external: true, cores: 0, priority: 1}
        """;
    assertThat(check("text", system, 1).out()).contains("no user is placed");
    assertThat(check("html", system, 1).out()).contains("no user is placed");
    assertThat(check("json", system, 1).json().at("/resources/0/ceiling").isNull()).isTrue();
  }

  @Test
  void theExampleIsAdmittedWithoutAWarning() {
    Cli run = Cli.run("check", "examples/shared-bus.yaml").exits(0);

    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("spin lock across cores 0, 1", "ceiling");
  }
}
