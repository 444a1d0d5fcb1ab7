package dev.corefit.run;

import dev.corefit.checks.Review;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Progress;
import dev.corefit.render.Digests;
import dev.corefit.render.Renderer;
import dev.corefit.render.Rendering;
import dev.corefit.report.Findings;
import dev.corefit.report.Findings.Evidence;
import dev.corefit.report.html.HtmlReport;
import dev.corefit.report.json.JsonReport;
import dev.corefit.report.junit.JunitReport;
import dev.corefit.report.sarif.SarifReport;
import dev.corefit.report.text.TextReport;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.simulate.Timeline;
import dev.corefit.whatif.margins.Margins;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A system file after the whole {@link Pipeline}, with its C if that has been rendered. */
public record CheckedFile(Findings findings, SystemDraft draft, @Nullable Rendering rendering) {
  /** The most slices and events in a timeline: more could not be told apart across a page. */
  private static final int TIMELINE_CAPACITY = 400;

  /** Returns one report on some files, by the name of its format. */
  public static String report(List<CheckedFile> checked, String format) {
    List<Findings> files = checked.stream().map(CheckedFile::findings).toList();
    return switch (format) {
      case RunResult.TEXT -> files.stream().map(TextReport::of).collect(Collectors.joining("\n"));
      case RunResult.JSON -> files.stream().map(JsonReport::of).collect(Collectors.joining());
      case "junit" -> JunitReport.of(files);
      case "sarif" -> SarifReport.of(files, RunResult.VERSION, Path.of("").toAbsolutePath());
      case "html" ->
          HtmlReport.of(
              checked.stream().map(CheckedFile::completeFindings).toList(), RunResult.VERSION);
      default -> throw new IllegalArgumentException("there is no " + format + " report");
    };
  }

  /** Gathers the evidence now if the run did not. The page then tells of a failure to do so. */
  private Findings completeFindings() {
    Callable<RunResult> gather = () -> RunResult.of(withEvidence(Progress.NONE), Map.of());
    RunResult result = Failures.guard(findings.file(), gather);
    return Objects.requireNonNull(result.checked()).findings();
  }

  /** Finds the margins, simulates each core and hashes the output, so it can take seconds. */
  CheckedFile withEvidence(Progress progress) throws IOException {
    Review review = findings.review();
    if (review == null || findings.evidence() != null) {
      return this;
    }
    Plan plan = review.plan();
    Map<Integer, Timeline> timelines =
        plan.isAdmitted() ? Timeline.throughSwitch(plan, TIMELINE_CAPACITY) : Map.of();
    String digest = null;
    if (review.passes()) {
      Rendering files =
          rendering == null ? Renderer.render(plan, null, /* selfTest= */ false) : rendering;
      digest = Digests.ofText(JsonReport.planFile(review, files));
    }
    Evidence evidence = new Evidence(Margins.of(review, draft, progress), timelines, digest);
    Findings complete =
        new Findings(
            findings.file(), review, findings.diagnostics(), findings.remedies(), evidence);
    return new CheckedFile(complete, draft, rendering);
  }
}
