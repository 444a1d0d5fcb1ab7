package dev.corefit.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.corefit.cli.Cli;
import dev.corefit.cli.Folder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllowancesTest {
  private static final String SUPPLIER =
      """
      tasks:
        - {name: a, criticality: LO, period: 30ms, wcet: 1ms}
        - name: b
          period: 30ms
          wcet: {lo: 1ms, hi: 8ms}
          cores: [1, 2]
      """;

  @TempDir Path root;

  private Cli check(String allowance, String supplier) throws IOException {
    Folder folder = new Folder(root);
    folder.write("supplier.yaml", supplier);
    String system = "board: {cores: 3}\ninclude:\n  - file: supplier.yaml\n    allowance: {%s}\n";
    return Cli.run(
        "check", "--format=json", folder.write("s.yaml", system.replace("%s", allowance)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          load: 29.99%    | allowance-load        | 5 | 0.1% of a core more than its allowance of 29.99%
          load: 0%        | allowance-load        | 5 | claims a load of 30.0%
          criticality: LO | allowance-criticality | 3 | 'b' gives no criticality and so is HI
          cores: [0, 1]   | allowance-cores       | 6 | 'b' claims core 2
          """)
  void aBreachPointsAtTheSuppliersLineAndAtTheAllowance(
      String allowance, String code, int line, String words) throws IOException {
    JsonNode report = check(allowance, SUPPLIER).exits(1).json();

    assertThat(report.get("diagnostics").findValuesAsText("code")).containsExactly(code);
    JsonNode error = report.at("/diagnostics/0");
    assertThat(error.get("file").asText()).endsWith("supplier.yaml");
    assertThat(error.get("line").asInt()).isEqualTo(line);
    assertThat(error.get("message").asText()).contains(words, "s.yaml:4:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          load: 10%       | suspension: 1ms                       | 'a' takes 20.0% with its suspension
          load: 10%       | criticality: LO, uses: {spi: 500us}   | 'a' takes 15.0% with a section past
          criticality: LO | external: true, cores: 0, priority: 9 | 'a' is external and so is HI
          cores: 1        | external: true, cores: 0, priority: 9 | 'a' claims core 0
          """)
  void sleepSectionsAndExternalTasksAreHeldToTheAllowance(
      String allowance, String keys, String words) throws IOException {
    String supplier =
        """
        tasks:
          - {name: a, period: 10ms, wcet: 1ms, %s}
          - {name: b, criticality: LO, period: 1s, wcet: 1ns}
        """;

    Cli run = check(allowance, supplier.replace("%s", keys)).exits(1);

    assertThat(run.json().get("diagnostics").findValuesAsText("message"))
        .anyMatch(message -> message.contains(words));
  }

  @Test
  void aLoadMayMeetItsAllowanceExactlyAndTasksKeepToItsCores() throws IOException {
    Cli run = check("load: 30%, criticality: HI, cores: [1, 2]", SUPPLIER).exits(0);

    assertThat(run.tasks().get("a").get("core").asInt()).isEqualTo(1);
  }

  @Test
  void anAllowanceCoversTheFilesThatASupplierIncludes() throws IOException {
    new Folder(root).write("inner.yaml", SUPPLIER);

    Cli run = check("load: 20%", "include:\n  - {file: inner.yaml, allowance: {load: 90%}}\n");

    assertThat(run.exits(1).json().at("/diagnostics/0/file").asText()).endsWith("inner.yaml");
  }

  @Test
  void offersToLiftTheLimitThatIsInTheWay() throws IOException {
    String crowded = SUPPLIER.replace("wcet: 1ms", "wcet: 30ms").replace("[1, 2]", "[1]");

    assertThat(
            check("cores: [1]", crowded)
                .exits(1)
                .json()
                .at("/remedies")
                .findValuesAsText("message"))
        .anyMatch(text -> text.startsWith("remove 'cores' from the allowance of supplier.yaml"));
    check("load: 200%", crowded).exits(0);
    assertThat(check("criticality: LO", SUPPLIER).json().at("/remedies/0/message").asText())
        .startsWith("remove 'criticality' from the allowance");
  }

  @Test
  void eitherSideOfABreachCanMendIt() throws IOException {
    JsonNode remedies = check("load: 25%", SUPPLIER).json().get("remedies");

    assertThat(remedies.findValuesAsText("kind")).containsExactly("budget", "allowance");
    assertThat(remedies.at("/0/message").asText()).endsWith("to {lo: 1ms, hi: 6.5ms}");
    assertThat(remedies.at("/1/message").asText()).endsWith("from 25% to 30%");
    check("load: 25%", SUPPLIER.replace("8ms", "6.5ms")).exits(0);
    check("load: 25%", SUPPLIER.replace("8ms", "6.501ms")).exits(1);
  }
}
