package dev.corefit.report.json;

import dev.corefit.checks.Review;
import dev.corefit.data.Data;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.diagnostic.Position;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Rejection;
import dev.corefit.render.Rendering;
import dev.corefit.report.ChainView;
import dev.corefit.report.Findings;
import dev.corefit.report.Findings.Verdict;
import dev.corefit.report.Rejections;
import dev.corefit.report.text.SimulationText;
import dev.corefit.simulate.Simulation;
import dev.corefit.whatif.margins.Margins;
import dev.corefit.whatif.remedy.Remedy;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The reports for scripts. Their keys are listed under docs/, and are permanent. */
public final class JsonReport {
  public static final String PLAN_FILE = "corefit_plan.json";
  private static final int FORMAT = 1;

  private JsonReport() {}

  /** Returns one line, with its line end. */
  public static String of(Findings findings) {
    return JsonText.line(data(findings));
  }

  public static Data data(Findings findings) {
    Plan plan = findings.plan();
    Data json = new Data().with("format", FORMAT).with("file", findings.file());
    json.withAll(plan(plan, findings.verdict()));
    if (plan != null && plan.rejection() != null) {
      json.with("rejection", rejection(plan.rejection(), plan));
    }
    if (plan != null && !findings.passes()) {
      json.withEach("remedies", findings.remedies(), JsonReport::remedy);
    }
    findings.checks().forEach(check -> json.withAll(check.json()));
    return json.with("assumptions", findings.assumptions())
        .withEach("diagnostics", findings.diagnostics(), JsonReport::diagnostic);
  }

  /**
   * Returns {@code corefit_plan.json} for a review that passes: indented, and naming no input file.
   * It holds the hashes of the input and of every other generated file, so its own hash, which the
   * HTML report has signed, identifies them all.
   */
  public static String planFile(Review review, Rendering rendering) {
    return JsonText.indented(
        new Data()
            .with("format", FORMAT)
            .withAll(plan(review.plan(), Verdict.ADMITTED))
            .with("assumptions", review.assumptions())
            .with("plan_id", rendering.planId())
            .with("plan_sha256", rendering.planDigest())
            .with("files_sha256", rendering.digests()));
  }

  private static Data plan(@Nullable Plan plan, Verdict verdict) {
    SystemSpec system = plan == null ? null : plan.system();
    return new Data()
        .with("system", system == null ? null : system.name())
        .with("verdict", verdict.id())
        .with("strategy", plan == null ? null : plan.strategy())
        .with("admission", system == null ? null : system.admission().id())
        .with("board", system == null ? null : system.board().name())
        .with("rtos", system == null ? null : system.rtos().target().name())
        .withEach("cores", plan == null ? List.of() : plan.cores(), JsonReport::core)
        .withEach("unplaced", plan == null ? List.of() : plan.unplaced(), Task::name)
        .with("resources", plan == null ? List.of() : SharingJson.resources(plan))
        .withEach("chains", plan == null ? List.of() : ChainView.of(plan), TimingJson::chain);
  }

  private static Data core(CorePlan core) {
    Data json =
        new Data()
            .with("index", core.core().index())
            .withLoad("load_lo", core.loadLo())
            .withLoad("load_hi", core.loadHi())
            .withEach("tasks", core.tasks(), one -> task(one, core.core()));
    return core.background().isEmpty()
        ? json
        : json.withEach("background", core.background(), JsonReport::background);
  }

  private static Data background(PlannedTask planned) {
    return new Data()
        .with("name", planned.task().name())
        .withAny("uses", SharingJson.uses(planned));
  }

  public static Data task(PlannedTask planned, Core core) {
    Task task = planned.task();
    Data json =
        new Data()
            .with("name", task.name())
            .with("criticality", task.criticality().name())
            .with("period_ns", task.period())
            .with("deadline_ns", task.deadline())
            .with("wcet_lo_ns", planned.budget().lo())
            .with("wcet_hi_ns", planned.budget().hi())
            .with("virtual_deadline_ns", planned.virtualDeadline())
            .with("rank", planned.rank())
            .with("priority", planned.priority())
            .withAny("response_lo_ns", planned.responseLo())
            .withAny("response_hi_ns", planned.responseHi());
    return TimingJson.addTo(SharingJson.addTo(json, planned), task, core);
  }

  private static Data rejection(Rejection rejection, Plan plan) {
    return new Data()
        .with("kind", rejection.kind().id())
        .with("message", Rejections.summary(plan))
        .withEach("proofs", rejection.proofs(), JsonReport::reason)
        .withEach("stuck", rejection.stuck(), Task::name)
        .withEach("refusals", rejection.refusals(), JsonReport::coreReason)
        .withEach("misses", rejection.misses(), JsonReport::coreReason);
  }

  private static Data coreReason(Rejection.CoreReason reason) {
    return new Data().with("core", reason.core()).withAll(reason(reason.reason()));
  }

  private static Data reason(Rejection.Reason reason) {
    return new Data()
        .with("task", name(reason.task()))
        .withAny("chain", reason.chain() == null ? null : reason.chain().name())
        .with("message", reason.text());
  }

  private static Data remedy(Remedy remedy) {
    return new Data()
        .with("kind", remedy.kind().id())
        .with("task", name(remedy.task()))
        .withAll(message(remedy.position(), remedy.text()));
  }

  private static Data diagnostic(Diagnostic diagnostic) {
    return new Data()
        .with("severity", diagnostic.isError() ? "error" : "warning")
        .with("code", diagnostic.code())
        .withAll(message(diagnostic.position(), diagnostic.message()));
  }

  private static Data message(Position at, String text) {
    return new Data()
        .with("file", at.file())
        .with("line", at.line())
        .with("column", at.column())
        .with("message", text);
  }

  private static @Nullable String name(@Nullable Task task) {
    return task == null ? null : task.name();
  }

  public static Data margins(Margins margins) {
    OptionalInt minCores = margins.minCores();
    return new Data()
        .with("format", FORMAT)
        .with("system", margins.plan().system().name())
        .with("verdict", Verdict.of(margins.plan()).id())
        .with("scale", margins.scale())
        .with("scale_in_place", margins.scaleInPlace())
        .with("min_cores", minCores.isPresent() ? minCores.getAsInt() : null)
        .with("step_ns", margins.step())
        .with("exact", margins.exact())
        .withEach("tasks", margins.tasks(), JsonReport::margin)
        .with("notes", margins.notes());
  }

  public static Data margin(Margins.TaskMargin margin) {
    Margins.Room room = margin.room();
    return new Data()
        .with("name", margin.task().name())
        .with("criticality", margin.task().criticality().name())
        .with("core", room == null ? null : room.core())
        .with("wcet_lo_ns", room == null ? null : room.budget().lo())
        .with("wcet_hi_ns", room == null ? null : room.budget().hi())
        .with("max_wcet_lo_ns", room == null ? null : room.maxLo())
        .with("max_wcet_hi_ns", room == null ? null : room.maxHi());
  }

  /** Returns one line. {@code command} runs this plan, and each replay adds its scenario. */
  public static String simulation(Simulation simulation, List<String> command) {
    List<Data> chains = simulation.chains().stream().map(JsonReport::simulatedChain).toList();
    return JsonText.line(
        new Data()
            .with("format", FORMAT)
            .with("system", simulation.plan().system().name())
            .with("admission", simulation.plan().system().admission().id())
            .with("admitted", simulation.plan().isAdmitted())
            .with("seed", simulation.settings().seed())
            .with("jobs", simulation.jobs())
            .with("mode_switches", simulation.modeSwitches())
            .with("lo_jobs_dropped", simulation.loJobsDropped())
            .with("lo_jobs_contained", simulation.loJobsContained())
            .with("deadline_misses", simulation.deadlineMisses())
            .withEach("tasks", simulation.tasks(), JsonReport::simulated)
            .withAny("chains", chains.isEmpty() ? null : chains)
            .withEach("misses", simulation.misses(), miss -> miss(miss, command))
            .with("cut_short", SimulationText.cutShort(simulation)));
  }

  private static Data simulated(Simulation.TaskResult task) {
    return new Data()
        .with("name", task.name())
        .with("core", task.core())
        .with("jobs", task.jobs())
        .with("max_response_ns", task.maxResponse())
        .with("deadline_misses", task.misses());
  }

  private static Data simulatedChain(Simulation.ChainResult chain) {
    return new Data()
        .with("name", chain.chain().name())
        .with("max_reaction_lo_ns", chain.inLoMode().reaction())
        .with("max_age_lo_ns", chain.inLoMode().age())
        .with("max_reaction_ns", chain.inAnyMode().reaction())
        .with("max_age_ns", chain.inAnyMode().age());
  }

  private static Data miss(Simulation.Miss miss, List<String> command) {
    return new Data()
        .with("task", miss.task())
        .with("core", miss.core())
        .with("arrival_ns", miss.arrival())
        .with("due_ns", miss.deadline())
        .with("replay", miss.replay().command(command));
  }
}
