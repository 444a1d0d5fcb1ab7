package dev.corefit.report.text;

import dev.corefit.checks.CheckResult;
import dev.corefit.data.Figures;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.Times;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Rejection;
import dev.corefit.report.ChainView;
import dev.corefit.report.Findings;
import dev.corefit.report.HiModeTable;
import dev.corefit.report.PlanTable;
import dev.corefit.report.Rejections;
import dev.corefit.report.SharingTable;
import dev.corefit.whatif.remedy.Remedy;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The report for people. Diagnostics are not in it: {@link DiagnosticText} prints those. */
public final class TextReport {
  private static final String ASSUMES = "The verdict assumes:";

  private final Findings findings;
  private final Page page = new Page();

  private TextReport(Findings findings) {
    this.findings = findings;
  }

  /** Returns the verdict, every core and task, and then what is assumed or what failed. */
  public static String of(Findings findings) {
    return new TextReport(findings).write(/* inFull= */ true).toString();
  }

  /** Returns the verdict and, for a run that fails, the reasons and the remedies. */
  public static String account(Findings findings) {
    return new TextReport(findings).write(/* inFull= */ false).toString();
  }

  /** Returns the list of what the verdict assumes, under its heading. */
  public static String assumptions(Findings findings) {
    return new TextReport(findings).list(ASSUMES, findings.assumptions()).toString();
  }

  private Page write(boolean inFull) {
    long errors = findings.diagnostics().stream().filter(Diagnostic::isError).count();
    String count = errors == 0 ? "" : " (" + Words.count(errors, "error") + ")";
    page.line(findings.file() + ": " + findings.verdict().id() + count);
    Plan plan = findings.plan();
    if (plan == null) {
      return page;
    }
    page.line(overview(plan));
    if (inFull) {
      cores(plan);
      HiModeTable.of(plan).forEach(this::table);
      List<ChainView> chains = ChainView.of(plan);
      ChainView.summary(chains).forEach(this::table);
      chains.forEach(chain -> table(chain.table()));
      SharingTable.of(plan).forEach(this::table);
      checks(/* askingForAction= */ false);
    }
    if (plan.rejection() != null) {
      rejection(plan.rejection(), plan);
    }
    checks(/* askingForAction= */ true);
    if (findings.passes()) {
      return inFull ? list(ASSUMES, findings.assumptions()) : page;
    }
    return list(
        findings.remedies().isEmpty()
            ? "No single change was found that is enough on its own: mend each fault named."
            : "Remedies (each was run, and is enough on its own):",
        findings.remedies().stream().map(Remedy::text).toList());
  }

  private void table(PlanTable one) {
    page.heading(one.name() + ", " + one.subtitle() + ":").table(one.table());
  }

  private static String overview(Plan plan) {
    SystemSpec system = plan.system();
    String tasks = Words.count(system.tasks().size(), "task");
    String cores = Words.count(plan.cores().size(), "core");
    String platform = "board " + system.board().name() + ", rtos " + system.rtos().target().name();
    String method = "strategy " + plan.strategy() + ", admission " + system.admission().id();
    return system.name() + ": " + tasks + " on " + cores + " (" + platform + ", " + method + ")";
  }

  private void cores(Plan plan) {
    for (CorePlan core : plan.cores()) {
      CoreKind kind = core.core().kind();
      String type = kind.equals(CoreKind.GENERIC) ? "" : " (" + kind.describe() + ")";
      String loads = core.loadLo().percent() + " in LO mode, " + core.loadHi().percent();
      page.heading("Core " + core.core().index() + type + ": load " + loads + " in HI mode");
      if (core.all().isEmpty()) {
        page.line("  no tasks");
      } else if (!core.tasks().isEmpty()) {
        page.table(tasks(core, plan.system().admission().isEdf()));
      }
      if (!core.background().isEmpty()) {
        List<String> names = core.background().stream().map(one -> one.task().name()).toList();
        page.line("  in the background: " + String.join(", ", names));
      }
    }
    if (!plan.unplaced().isEmpty()) {
      List<String> names = plan.unplaced().stream().map(Task::name).toList();
      page.heading("Unplaced: " + String.join(", ", names));
    }
  }

  /** Shows the virtual deadlines of an EDF test, or else the response times. */
  private static Figures tasks(CorePlan core, boolean edf) {
    String headings =
        "task,crit,prio,period,budget LO,budget HI,virtual deadline,response LO,response HI,deadline,";
    Figures table = new Figures(edf ? "llrrrrrwwrl" : "llrrrrwrrrl", headings.split(",", -1));
    for (PlannedTask planned : core.tasks()) {
      Task task = planned.task();
      table.add(
          task.name(),
          task.criticality(),
          planned.priority(),
          Times.format(task.period()),
          Times.format(planned.budget().lo()),
          task.isKept() ? Times.format(HiModeTable.budget(task, core.core())) : null,
          Times.format(planned.virtualDeadline()),
          response(planned.responseLo()),
          task.isKept() ? response(planned.responseHi()) : null,
          Times.format(task.deadline()),
          remarks(task));
    }
    return table;
  }

  private static String remarks(Task task) {
    String kind = task.external() ? "external" : task.preemptive() ? "" : "non-preemptive";
    String offset = task.offset() == 0 ? "" : "offset " + Times.format(task.offset());
    return kind + (kind.isEmpty() || offset.isEmpty() ? "" : ", ") + offset;
  }

  private static String response(OptionalLong bound) {
    return bound.isPresent() ? Times.format(bound.getAsLong()) : "unproved";
  }

  private void checks(boolean askingForAction) {
    for (CheckResult check : findings.checks()) {
      if (check.asksForAction() == askingForAction && !check.table().isEmpty()) {
        page.heading(check.title() + ":").table(check.table());
      }
    }
  }

  private void rejection(Rejection why, Plan plan) {
    page.heading("Why: " + Words.sentence(Rejections.summary(plan)));
    why.proofs().forEach(proof -> page.item(proof.text() + place(proof.task())));
    if (why.isOfChainsAlone()) {
      page.heading("In this attempt every deadline is met, but:");
      Rejections.brokenLimits(plan)
          .forEach(one -> page.item(one.message() + Words.at(one.position())));
    } else if (!why.misses().isEmpty()) {
      page.heading("Among the tasks that are tied to one core:");
      why.misses()
          .forEach(miss -> page.item(Rejections.onCore(miss) + place(miss.reason().task())));
    }
    if (!why.stuck().isEmpty()) {
      page.heading("In this attempt " + Rejections.stuck(why) + place(why.stuck().get(0)) + ":");
      why.refusals().forEach(refusal -> page.item(Rejections.onCore(refusal)));
    }
  }

  private Page list(String heading, List<String> items) {
    page.heading(heading);
    items.forEach(page::item);
    return page;
  }

  private static String place(@Nullable Task task) {
    return task == null ? "" : Words.at(task.origin().position());
  }
}
