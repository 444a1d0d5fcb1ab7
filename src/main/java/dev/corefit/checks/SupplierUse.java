package dev.corefit.checks;

import dev.corefit.data.Data;
import dev.corefit.data.Figures;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.Ratio;
import dev.corefit.model.Allowance;
import dev.corefit.model.Criticality;
import dev.corefit.model.Supplier;
import dev.corefit.model.Task;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an included file takes of the board, and where that passes its allowance.
 *
 * @param load of its tasks, each at its own criticality on the slowest core that it may use, with
 *     its sleep and without overheads; 1 is one core
 * @param criticality the highest among its tasks
 * @param cores the indices of the cores that its tasks were placed on, rising
 */
public record SupplierUse(
    Supplier supplier,
    Ratio load,
    Criticality criticality,
    List<Integer> cores,
    List<CheckResult.Finding> breaches) {
  /** Returns an allowed load as it would be written, such as {@code 30%} or {@code 12.25%}. */
  public static String percent(Ratio allowed) {
    BigDecimal percent = allowed.toDecimal(8, RoundingMode.FLOOR).movePointRight(2);
    return percent.stripTrailingZeros().toPlainString() + "%";
  }

  Data json() {
    Data json = new Data().with("file", supplier.file()).with("tasks", supplier.tasks());
    json.withLoad("load", load);
    Ratio allowed = allowedLoad();
    if (allowed != null) {
      json.withLoad("allowed_load", allowed);
    }
    return json.with("criticality", criticality.name())
        .with("cores", cores)
        .with("within_allowance", breaches.isEmpty());
  }

  static Figures table(List<SupplierUse> uses) {
    String headings = "file tasks load allowed crit allowed cores allowed allowance";
    Figures table = new Figures("lrrrlwlwl", headings.split(" "));
    uses.forEach(use -> use.addTo(table));
    return table;
  }

  private void addTo(Figures table) {
    Allowance allowance = supplier.allowance();
    Ratio allowed = allowedLoad();
    long allowedCores = allowance == null ? Task.ANY_CORE : allowance.cores();
    table.addWithBar(
        allowed != null && allowed.exceeds(Ratio.ZERO) ? load.divide(allowed) : null,
        !breaches.isEmpty(),
        supplier.file(),
        supplier.tasks().size(),
        load.percent(),
        allowed == null ? null : percent(allowed),
        criticality,
        allowance == null ? null : allowance.criticality(),
        cores,
        allowedCores == Task.ANY_CORE ? null : Words.cores(allowedCores),
        allowance == null ? "none" : breaches.isEmpty() ? "kept" : "BROKEN");
  }

  private @Nullable Ratio allowedLoad() {
    return supplier.allowance() == null ? null : supplier.allowance().load();
  }
}
