package dev.corefit.checks;

import dev.corefit.checks.CheckResult.Case;
import dev.corefit.data.Data;
import dev.corefit.data.Figures;
import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Measurements;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds the budgets against measured execution times. */
public record MeasuredBudgets(Measurements measured) implements PlanCheck {
  private static final int MOST_NAMES_IN_A_MESSAGE = 50;

  @Override
  public CheckResult check(Plan plan) {
    List<Case> cases = new ArrayList<>();
    for (Measurements.TaskSamples tally : measured.tasks()) {
      cases.add(Case.ofTask(tally.task(), "measured " + tally.task().name(), judge(tally)));
    }
    Map<String, Task> byName = plan.system().tasksByName();
    List<String> missing = new ArrayList<>();
    for (String name : measured.unmeasured()) {
      String why = "the file holds no sample of it";
      if (Objects.requireNonNull(byName.get(name)).external()) {
        why = "corefit's run time does not measure an external task";
      } else {
        missing.add(name);
      }
      cases.add(Case.skipped(measured.file(), "measured " + name, why));
    }
    Data json =
        new Data()
            .with("file", measured.file())
            .withEach("tasks", measured.tasks(), MeasuredBudgets::json)
            .with("unmeasured", measured.unmeasured())
            .withEach("unknown", measured.unknown(), Measurements.Unknown::name);
    String title = "Measured in " + measured.file();
    Data keys = new Data().with("measured", json);
    return new CheckResult("Measurements", cases, warnings(missing), keys, title, table(), false);
  }

  /** No remedy raises a budget, or cuts one below what was measured, so the answer stays. */
  @Override
  public boolean accepts(SystemSpec changed, Supplier<@Nullable Plan> admittedPlan) {
    return measured.tasks().stream().allMatch(tally -> tally.aboveHi() == 0);
  }

  private static List<Diagnostic> judge(Measurements.TaskSamples tally) {
    if (tally.aboveHi() > 0) {
      return List.of(overBudget(tally));
    }
    List<Diagnostic> found = new ArrayList<>();
    if (tally.aboveLo() > 0) {
      found.add(aboveLo(tally));
    }
    if (tally.longest() > tally.budget().hi() - sleep(tally)) {
      found.add(fitsOnlyWithSleep(tally));
    }
    return found;
  }

  /** Returns the part of the tally's budgets that is suspension. */
  private static long sleep(Measurements.TaskSamples tally) {
    return tally.task().suspension().length();
  }

  /** The run time leaves sleep out of a sample where it can see it, and a tracer may too. */
  private static Diagnostic fitsOnlyWithSleep(Measurements.TaskSamples tally) {
    String message =
        "%s took %s%s, which is within its budget of %s only if the sample holds its sleep of up to %s; if it is execution time alone, raise the budget"
            .formatted(
                tally.task().quoted(),
                Times.format(tally.longest()),
                Words.at(tally.longestAt()),
                Times.format(tally.budget().hi() - sleep(tally)),
                Times.format(sleep(tally)));
    return Diagnostic.warning(Code.MEASURED_WITH_SLEEP, tally.task().budgetPosition(true), message);
  }

  private static Data json(Measurements.TaskSamples tally) {
    return new Data()
        .with("name", tally.task().name())
        .with("samples", tally.samples())
        .with("longest_ns", tally.longest())
        .with("above_lo", tally.aboveLo())
        .with("above_hi", tally.aboveHi());
  }

  private Figures table() {
    String headings = "task,samples,longest,budget LO,budget HI,above LO,above HI";
    Figures table = new Figures("lrrrrrr", headings.split(","));
    for (Measurements.TaskSamples tally : measured.tasks()) {
      boolean hi = tally.task().isHi();
      table.addWithBar(
          Ratio.of(tally.longest(), tally.budget().hi()),
          tally.aboveHi() > 0,
          tally.task().name(),
          tally.samples(),
          Times.format(tally.longest()),
          Times.format(tally.budget().lo()),
          hi ? Times.format(tally.budget().hi()) : null,
          tally.aboveLo(),
          hi ? tally.aboveHi() : null);
    }
    if (measured.tasks().stream().anyMatch(tally -> sleep(tally) > 0)) {
      table.notes().add("These budgets include each task's suspension.");
    }
    if (measured.tasks().stream().anyMatch(tally -> hasSecondBudget(tally.task()))) {
      table
          .notes()
          .add("A sample does not tell its mode, so none is held against a wcet of in_hi_mode.");
    }
    if (!measured.unmeasured().isEmpty()) {
      table.notes().add("Unmeasured: " + String.join(", ", measured.unmeasured()));
    }
    List<String> unknown = new ArrayList<>();
    measured.unknown().forEach(name -> unknown.add(name.name()));
    if (measured.otherUnknownRows() > 0) {
      unknown.add("and " + Words.count(measured.otherUnknownRows(), "more row"));
    }
    if (!unknown.isEmpty()) {
      table.notes().add("Unknown: " + String.join(", ", unknown));
    }
    return table;
  }

  private static boolean hasSecondBudget(Task task) {
    return task.inHiMode() != null && !task.inHiMode().budgets().isEmpty();
  }

  /** Warns of names that match no task, and of tasks that have no sample. */
  private List<Diagnostic> warnings(List<String> missing) {
    List<Diagnostic> found = new ArrayList<>();
    Position file = Position.wholeFile(measured.file());
    for (Measurements.Unknown unknown : measured.unknown()) {
      String what = "the system has no task " + Words.quoted(unknown.name());
      found.add(unknown(unknown.firstAt(), what, unknown.rows(), unknown.meant()));
    }
    if (measured.otherUnknownRows() > 0) {
      found.add(unknown(file, "further names match no task", measured.otherUnknownRows(), null));
    }
    if (!missing.isEmpty()) {
      found.add(Diagnostic.warning(Code.MEASURED_MISSING, file, missing(missing)));
    }
    return found;
  }

  private static Diagnostic overBudget(Measurements.TaskSamples tally) {
    Task task = tally.task();
    long budget = tally.budget().hi();
    String which = tally.budget().lo() == budget ? "budget" : "HI budget";
    String message =
        excess(tally, which, budget, tally.aboveHi())
            + "; raise the budget to at least "
            + Times.format(tally.longest() - sleep(tally))
            + " or make the task faster";
    return Diagnostic.error(Code.MEASURED_OVER_BUDGET, task.budgetPosition(true), message);
  }

  private static Diagnostic aboveLo(Measurements.TaskSamples tally) {
    String message =
        excess(tally, "LO budget", tally.budget().lo(), tally.aboveLo())
            + "; each such job switches its core to HI mode, so raise the LO budget if that is too"
            + " often";
    return Diagnostic.warning(Code.MEASURED_ABOVE_LO, tally.task().budgetPosition(false), message);
  }

  private static String excess(
      Measurements.TaskSamples tally, String which, long budget, long times) {
    String share = Ratio.of(times, tally.samples()).percent();
    String often = times + " of " + Words.count(tally.samples(), "sample") + " (" + share + ")";
    String longest = Times.format(tally.longest()) + Words.at(tally.longestAt());
    String more = Times.format(tally.longest() - budget);
    String limit = Times.format(budget - sleep(tally));
    limit += sleep(tally) == 0 ? "" : " and its suspension of " + Times.format(sleep(tally));
    return "%s ran past its %s of %s in %s; the longest took %s, %s more"
        .formatted(tally.task().quoted(), which, limit, often, longest, more);
  }

  private static Diagnostic unknown(Position at, String what, long rows, @Nullable String meant) {
    String hint =
        meant == null
            ? "names must be spelt as in the system file"
            : "did you mean " + Words.quoted(meant) + "?";
    String message = what + ", which leaves " + Words.count(rows, "row") + " unchecked; " + hint;
    return Diagnostic.warning(Code.MEASURED_UNKNOWN, at, message);
  }

  private static String missing(List<String> names) {
    List<String> shown = names.stream().limit(MOST_NAMES_IN_A_MESSAGE).map(Words::quoted).toList();
    int rest = names.size() - shown.size();
    return "no measurement backs the budget of "
        + Words.count(names.size(), "task")
        + ": "
        + String.join(", ", shown)
        + (rest > 0 ? " and " + rest + " more, which the JSON and HTML reports list" : "");
  }
}
