package dev.corefit.checks;

import dev.corefit.baseline.Growth;
import dev.corefit.checks.CheckResult.Case;
import dev.corefit.checks.CheckResult.Finding;
import dev.corefit.data.Data;
import dev.corefit.data.Figures;
import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.Ratio;
import dev.corefit.model.Allowance;
import dev.corefit.model.Criticality;
import dev.corefit.model.Section;
import dev.corefit.model.Supplier;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.plan.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Holds each included file to its allowance. A breach depends on that file alone, never on the
 * placement, so one supplier's change cannot put another in breach.
 */
public final class Allowances implements PlanCheck {
  private final SystemSpec system;
  private final Map<String, Task> byName;
  private final Growth growth;

  public Allowances(SystemSpec system, Growth growth) {
    this.system = system;
    this.byName = system.tasksByName();
    this.growth = growth;
  }

  @Override
  public CheckResult check(Plan plan) {
    List<SupplierUse> uses = uses(plan.placement());
    List<Case> cases = new ArrayList<>();
    for (SupplierUse use : uses) {
      if (use.supplier().allowance() != null) {
        cases.add(new Case(use.supplier().file(), "allowance", use.breaches(), null, false));
      }
    }
    Data json = new Data().withEach("suppliers", uses, SupplierUse::json);
    Figures table = SupplierUse.table(uses);
    return new CheckResult("Suppliers", cases, List.of(), json, "Suppliers", table, false);
  }

  @Override
  public boolean accepts(
      SystemSpec changed, java.util.function.Supplier<@Nullable Plan> admittedPlan) {
    List<SupplierUse> uses = new Allowances(changed, new Growth(changed, null)).uses(Map.of());
    return uses.stream().allMatch(use -> use.breaches().isEmpty());
  }

  List<SupplierUse> uses(Map<String, Core> placement) {
    return system.suppliers().stream().map(supplier -> use(supplier, placement)).toList();
  }

  /** Returns a supplier's tasks: those that grew since they were locked, then the heaviest. */
  public List<Task> suspects(Supplier supplier) {
    return growth.grownFirst(
        tasksOf(supplier).stream()
            .map(task -> Map.entry(task, claim(task)))
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(Map.Entry::getKey)
            .toList());
  }

  /**
   * Returns the share of a core that the analysis sets aside for a task wherever it runs. Sleep
   * counts as work, and a LO job can enter its longest section just as its budget ends. What a LO
   * task keeps in HI mode is never more than that. Nothing is set aside for a background task,
   * whose sections only block.
   */
  private Ratio claim(Task task) {
    if (task.isBackground()) {
      return Ratio.ZERO;
    }
    long section = 0;
    for (Section use : task.isHi() ? List.<Section>of() : task.uses()) {
      section = Math.max(section, use.length());
    }
    long budget = task.budgetOn(task.slowestCore(system.board())).hi();
    return Ratio.of(budget + task.suspension().length() + section, task.period());
  }

  private String describeClaim(Task task) {
    List<String> extras = new ArrayList<>();
    if (task.suspension().count() > 0) {
      extras.add("its suspension");
    }
    if (!task.isHi() && !task.uses().isEmpty()) {
      extras.add("a section past its budget");
    }
    String with = extras.isEmpty() ? "" : " with " + Words.allOf(extras);
    return task.quoted() + " takes " + claim(task).percent() + with;
  }

  private List<Task> tasksOf(Supplier supplier) {
    return supplier.tasks().stream().map(name -> Objects.requireNonNull(byName.get(name))).toList();
  }

  private SupplierUse use(Supplier supplier, Map<String, Core> placement) {
    Allowance allowance = supplier.allowance();
    List<Ratio> loads = new ArrayList<>();
    Criticality highest = Criticality.LO;
    TreeSet<Integer> cores = new TreeSet<>();
    List<Finding> breaches = new ArrayList<>();
    for (Task task : tasksOf(supplier)) {
      loads.add(claim(task));
      highest = task.isHi() ? Criticality.HI : highest;
      Core core = placement.get(task.name());
      if (core != null) {
        cores.add(core.index());
      }
      if (allowance != null) {
        checkCriticality(task, allowance, breaches);
        checkCores(task, allowance, breaches);
      }
    }
    Ratio load = Ratio.sum(loads);
    if (allowance != null && allowance.load() != null && load.exceeds(allowance.load())) {
      breaches.add(0, overload(supplier, load, allowance.load(), allowance.origin().at("load")));
    }
    return new SupplierUse(supplier, load, highest, List.copyOf(cores), breaches);
  }

  private Finding overload(Supplier supplier, Ratio load, Ratio allowed, Position limit) {
    Task suspect = suspects(supplier).get(0);
    String claim =
        "%s claims a load of %s, which is %s of a core more than its allowance of "
            .formatted(supplier.file(), load.percent(), load.subtract(allowed).percent());
    String cause = describeClaim(suspect);
    String why = growth.hasGrown(suspect) ? "and " + growth.describe(suspect) : "the most";
    String message =
        "%s%s%s; %s, %s; lower the budgets or agree a larger allowance"
            .formatted(claim, SupplierUse.percent(allowed), Words.at(limit), cause, why);
    return breach(Code.ALLOWANCE_LOAD, suspect.budgetPosition(true), message, limit);
  }

  private static void checkCriticality(Task task, Allowance allowance, List<Finding> out) {
    if (task.isHi() && allowance.criticality() == Criticality.LO) {
      Position limit = allowance.origin().at("criticality");
      boolean given = !task.origin().defaults().contains("criticality");
      String message =
          task.quoted()
              + (task.external()
                  ? " is external and so is HI"
                  : given ? " is HI" : " gives no criticality and so is HI")
              + ", but its file's allowance"
              + Words.at(limit)
              + " is for LO tasks only; "
              + (task.external() ? "move the task to the system file" : "make the task LO")
              + " or agree a higher allowance";
      Position at = task.origin().at(task.external() ? "external" : "criticality");
      out.add(breach(Code.ALLOWANCE_CRITICALITY, at, message, limit));
    }
  }

  private void checkCores(Task task, Allowance allowance, List<Finding> out) {
    long outside = task.usableCores(system.board()) & ~allowance.cores();
    if (outside != 0) {
      Position limit = allowance.origin().at("cores");
      String claim = task.quoted() + " claims " + Words.cores(outside);
      String message =
          "%s, but its file's allowance%s is for %s only; keep the task within that or agree a wider allowance"
              .formatted(claim, Words.at(limit), Words.cores(allowance.cores()));
      out.add(breach(Code.ALLOWANCE_CORES, task.origin().at("cores"), message, limit));
    }
  }

  private static Finding breach(Code code, Position at, String message, Position limit) {
    return new Finding(Diagnostic.error(code, at, message), limit, "allowance");
  }
}
