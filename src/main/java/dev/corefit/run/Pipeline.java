package dev.corefit.run;

import dev.corefit.baseline.Growth;
import dev.corefit.baseline.Lock;
import dev.corefit.baseline.LockFile;
import dev.corefit.baseline.Locking;
import dev.corefit.checks.Allowances;
import dev.corefit.checks.LockCheck;
import dev.corefit.checks.MeasuredBudgets;
import dev.corefit.checks.Review;
import dev.corefit.checks.TypedBlocking;
import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.diagnostic.Position;
import dev.corefit.input.measured.MeasuredReader;
import dev.corefit.input.system.ReadResult;
import dev.corefit.input.system.SystemReader;
import dev.corefit.model.Measurements;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import dev.corefit.plan.Progress;
import dev.corefit.render.Renderer;
import dev.corefit.render.Rendering;
import dev.corefit.report.Findings;
import dev.corefit.report.json.JsonReport;
import dev.corefit.report.json.JsonText;
import dev.corefit.report.text.MarginsText;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.whatif.margins.Margins;
import dev.corefit.whatif.remedy.Remedies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The stages that the commands on a system share: read, plan, check, and then remedy or render. */
public final class Pipeline {
  private final Path file;
  private final RunOptions options;
  private final Supplier<ReadResult> reader;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Path> filesRead = new ArrayList<>();

  private SystemDraft draft = new SystemDraft();

  /** Which files a command wants rendered. */
  enum Output {
    /** None. Templates load slowly, so they run only where they may refuse or warn. */
    NONE,
    FIRMWARE,
    /** The firmware's, and the program of the self-test. */
    SELF_TEST
  }

  Pipeline(Path file, RunOptions options) {
    this(file, options, () -> SystemReader.read(file, options.overrides()));
  }

  Pipeline(Path file, RunOptions options, Supplier<ReadResult> reader) {
    this.file = file;
    this.options = options;
    this.reader = reader;
  }

  /**
   * Plans a system that has no {@link Planner#faults}, and runs each check that applies to it.
   *
   * @param lock the places to keep, if any
   * @param updateLock whether to accept the fewest changes to them where they cannot be kept
   */
  public static Review review(
      SystemSpec system, @Nullable Lock lock, boolean updateLock, Progress progress) {
    Growth growth = new Growth(system, lock);
    LockCheck lockCheck =
        lock == null
            ? null
            : new LockCheck(
                lock, new Locking(system, lock).plan(updateLock, growth, progress), growth);
    Plan plan = lockCheck == null ? Planner.plan(system, progress) : lockCheck.locked().plan();
    Review review = new Review(plan);
    if (!system.suppliers().isEmpty()) {
      review = review.with(new Allowances(system, growth));
    }
    return lockCheck == null ? review : review.with(lockCheck);
  }

  /** Runs {@code check}, which is every stage and nothing more. */
  public static RunResult check(Path file, RunOptions options) throws IOException {
    Pipeline pipeline = new Pipeline(file, options).warningOfMissingLock();
    return RunResult.of(pipeline.checkInFull(Output.NONE), Map.of());
  }

  public static RunResult margins(Path file, RunOptions options) {
    Pipeline pipeline = new Pipeline(file, options).warningOfMissingLock();
    Findings findings = pipeline.plan();
    Review review = findings.review();
    if (review == null) {
      return RunResult.refused(findings.diagnostics());
    }
    Margins margins = Margins.of(review, pipeline.draft, pipeline.marginsProgress());
    return RunResult.of(
        review.passes(),
        findings.diagnostics(),
        Map.of(
            RunResult.TEXT,
            MarginsText.of(margins),
            RunResult.JSON,
            JsonText.line(JsonReport.margins(margins))));
  }

  /** Warns of a lock file that does not exist. It is no error, as a build may check first. */
  Pipeline warningOfMissingLock() {
    Path lock = options.lock();
    if (lock != null && Files.notExists(lock)) {
      String message =
          "there is no such lock file, so no task is locked; generate --lock writes it";
      diagnostics.add(
          Diagnostic.warning(Code.LOCK_MISSING, Position.wholeFile(lock.toString()), message));
    }
    return this;
  }

  /** Reads, plans and checks. It looks for no remedies, which cost far more than the plan. */
  Findings plan() {
    Review review = readAndReview();
    if (review != null) {
      diagnostics.addAll(review.plan().warnings());
      diagnostics.addAll(TypedBlocking.warnings(review.plan()));
      diagnostics.addAll(review.diagnostics());
    }
    return new Findings(file.toString(), review, diagnostics);
  }

  Findings withRemedies(Findings findings) {
    Review review = findings.review();
    return review == null || review.passes()
        ? findings
        : new Findings(
            findings.file(), review, findings.diagnostics(), Remedies.find(review, draft), null);
  }

  /** Runs every stage, so that {@code check} and {@code generate} give the same diagnostics. */
  CheckedFile checkInFull(Output output) throws IOException {
    Findings findings = withRemedies(plan());
    Review review = findings.review();
    Rendering rendering = null;
    if (review != null && review.passes()) {
      Path templates = options.overrides().templates();
      if (output != Output.NONE || Renderer.mayRefuse(review.plan(), templates)) {
        rendering = Renderer.render(review.plan(), templates, output == Output.SELF_TEST);
        filesRead.addAll(rendering.templatesRead());
      }
      findings =
          findings.with(
              rendering == null ? Renderer.warnings(review.plan()) : rendering.diagnostics());
    }
    CheckedFile checked = new CheckedFile(findings, draft, rendering);
    return options.html() ? checked.withEvidence(marginsProgress()) : checked;
  }

  private Progress marginsProgress() {
    return options.progress().apply("finding margins");
  }

  /** Returns the files that have been read, apart from the lock. */
  List<Path> filesRead() {
    return filesRead;
  }

  private @Nullable Review readAndReview() {
    ReadResult input = reader.get();
    diagnostics.addAll(input.diagnostics());
    filesRead.addAll(input.filesRead());
    draft = input.draft();
    SystemSpec system = input.system();
    SystemSpec readable = system == null ? input.partial() : system;
    if (readable != null) {
      diagnostics.addAll(Planner.faults(readable));
    }
    Lock lock = readLock();
    if (system == null || Diagnostic.anyError(diagnostics)) {
      return null;
    }
    Review review =
        review(system, lock, options.updateLock(), options.progress().apply("searching"));
    Path measured = options.measured();
    if (measured == null) {
      return review;
    }
    filesRead.add(measured);
    Measurements measurements =
        MeasuredReader.read(measured, system, coresOf(review.plan()), input.unit(), diagnostics);
    return measurements == null ? null : review.with(new MeasuredBudgets(measurements));
  }

  /** Returns each task's core, by name; for an unplaced task, the slowest that it may use. */
  private static Map<String, Core> coresOf(Plan plan) {
    Map<String, Core> cores = new HashMap<>(plan.placement());
    for (Task task : plan.unplaced()) {
      cores.put(task.name(), task.slowestCore(plan.system().board()));
    }
    return cores;
  }

  private @Nullable Lock readLock() {
    Path path = options.lock();
    if (path == null && options.updateLock()) {
      String message = "--update-lock has no lock to update; name the file with --lock";
      diagnostics.add(Diagnostic.error(Code.BAD_OPTION, Position.NONE, message));
    }
    return path == null || Files.notExists(path) ? null : LockFile.read(path, diagnostics);
  }
}
