package dev.corefit.run;

import dev.corefit.data.Records;
import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.diagnostic.Position;
import dev.corefit.output.OutputFolder;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import dev.corefit.report.Findings;
import dev.corefit.report.json.JsonReport;
import dev.corefit.report.json.JsonText;
import dev.corefit.report.text.SimulationText;
import dev.corefit.report.text.TextReport;
import dev.corefit.simulate.ScenarioSettings;
import dev.corefit.simulate.SettingsException;
import dev.corefit.simulate.Simulation;
import dev.corefit.simulate.Simulator;
import dev.corefit.simulate.Trace;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One run of {@code simulate}. */
public record SimulateRun(
    Path system,
    RunOptions options,
    ScenarioSettings settings,
    boolean force,
    @Nullable Path trace) {
  public RunResult run() throws IOException {
    try {
      settings.check();
      return simulate();
    } catch (SettingsException e) {
      return RunResult.badOptions(String.valueOf(e.getMessage()).lines().toList());
    }
  }

  private RunResult simulate() throws IOException {
    Pipeline pipeline = new Pipeline(system, options).warningOfMissingLock();
    Findings findings = pipeline.plan();
    Plan plan = findings.plan();
    if (plan == null) {
      return RunResult.refused(findings.diagnostics());
    }
    if (!plan.isAdmitted() && !force) {
      return notAdmitted(pipeline.withRemedies(findings));
    }
    Simulation simulation = Simulator.simulate(Planner.force(plan), settings);
    List<Path> changed = List.of();
    if (trace != null) {
      List<Path> inputs = new ArrayList<>(pipeline.filesRead());
      if (options.lock() != null) {
        inputs.add(options.lock());
      }
      List<Diagnostic> clashes = new ArrayList<>();
      OutputFolder outputs = new OutputFolder(inputs, clashes);
      outputs.add(trace, JsonText.line(Trace.of(simulation)));
      if (!clashes.isEmpty()) {
        return RunResult.refused(clashes);
      }
      changed = outputs.write(List.of());
    }
    // With force, only what is seen fails the run: the user has asked to look past the verdict.
    boolean passed =
        simulation.deadlineMisses() == 0
            && simulation.brokenChains().isEmpty()
            && (force || findings.passes());
    List<String> command = replayCommand();
    String text = SimulationText.format(simulation, command);
    String json = JsonReport.simulation(simulation, command);
    return RunResult.of(
            passed, findings.diagnostics(), Map.of(RunResult.TEXT, text, RunResult.JSON, json))
        .withChangedFiles(changed);
  }

  private static RunResult notAdmitted(Findings findings) {
    List<Diagnostic> diagnostics = new ArrayList<>(findings.diagnostics());
    String message = "the system is " + findings.verdict().id() + "; --force simulates it anyway";
    diagnostics.add(
        Diagnostic.error(Code.NOT_ADMITTED, Position.wholeFile(findings.file()), message));
    return RunResult.of(
        false,
        diagnostics,
        Map.of(
            RunResult.TEXT, TextReport.account(findings), RunResult.JSON, JsonReport.of(findings)));
  }

  /** Returns the words that give this plan again; the simulator adds those of a scenario. */
  private List<String> replayCommand() {
    String file = system.toString();
    List<String> words =
        new ArrayList<>(List.of("corefit", "simulate", file.startsWith("-") ? "./" + file : file));
    // Each override is named after its flag, so a new one cannot be left out here.
    for (Field field : Records.fields(options.overrides())) {
      addFlag(words, field.getName(), Records.value(options.overrides(), field));
    }
    addFlag(words, "lock", options.lock());
    if (options.updateLock()) {
      words.add("--update-lock");
    }
    if (force) {
      words.add("--force");
    }
    return words;
  }

  private static void addFlag(List<String> words, String camelCase, @Nullable Object value) {
    if (value != null) {
      words.add("--" + camelCase.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
      words.add(value.toString());
    }
  }
}
