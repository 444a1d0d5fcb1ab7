package dev.corefit.golden;

import dev.corefit.Corefit;
import dev.corefit.Format;
import dev.corefit.Options;
import dev.corefit.Result;
import dev.corefit.SimulationOptions;
import dev.corefit.cli.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole of each report, and the generated files, for the examples. */
class GoldenExamplesTest {
  private static final Path SUPPLIERS = Path.of("examples/suppliers/system.yaml");

  @TempDir Path output;
  private final Map<String, String> files = new TreeMap<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "brake-by-wire",
        "edf-vd",
        "heavy-lo-task",
        "quadcopter",
        "pump-controller",
        "shared-bus",
        "uav",
        "unlike-cores"
      })
  void admitted(String name) throws IOException {
    everyCommand(Path.of("examples", name + ".yaml"), Options.defaults());
    Golden.assertFolder("examples/" + name, files);
  }

  @Test
  void withSuppliersAndMeasurements() throws IOException {
    Path measured = SUPPLIERS.resolveSibling("measured.csv");
    everyCommand(SUPPLIERS, Options.builder().measured(measured).build());
    Golden.assertFolder("examples/suppliers", files);
  }

  @Test
  void rejectedByTheStrategy() throws IOException {
    everyCommand(
        Path.of("examples/heavy-lo-task.yaml"), Options.builder().strategy("ca-udp").build());
    Golden.assertFolder("examples/heavy-lo-task-ca-udp", files);
  }

  @Test
  void withEveryCheckBroken() throws IOException {
    Path folder = Golden.ROOT.resolve("released/broken");
    Options options =
        Options.builder()
            .lock(folder.resolve("system.lock"))
            .measured(folder.resolve("measured.csv"))
            .build();
    check(folder.resolve("system.yaml"), options);
    Golden.assertFolder("examples/broken", files);
  }

  @Test
  void invalid() throws IOException {
    check(SUPPLIERS, Options.builder().board("rp2400").admission("rm").build());
    Golden.assertFolder("examples/invalid", files);
  }

  private void everyCommand(Path system, Options options) throws IOException {
    check(system, options);
    textAndJson("margins", Corefit.margins(system, options));
    SimulationOptions few = SimulationOptions.builder().runs(2).force(true).build();
    textAndJson("simulate", Corefit.simulate(system, options, few));
    Corefit.generate(system, output, options);
    files.putAll(new Folder(output).contents(""));
    files.keySet().removeIf(name -> name.matches("corefit_(?!config|tables|plan).*"));
  }

  private void check(Path system, Options options) throws IOException {
    Result result = Corefit.check(system, options);
    textAndJson("check", result);
    files.put("check.xml", result.report(Format.JUNIT));
    files.put("check.sarif", Golden.indented(result.report(Format.SARIF)));
  }

  private void textAndJson(String command, Result result) throws IOException {
    String messages = result.messages().stream().map(m -> m + "\n").collect(Collectors.joining());
    String exit = "exit " + result.status().exitCode() + "\n";
    files.put(command + ".txt", messages + result.report(Format.TEXT) + exit);
    files.put(command + ".json", Golden.indented(result.report(Format.JSON)));
  }
}
