package dev.corefit.report.text;

import dev.corefit.data.Figures;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.plan.Plan;
import dev.corefit.report.Findings.Verdict;
import dev.corefit.whatif.margins.Margins;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Margins, for people. */
public final class MarginsText {
  private MarginsText() {}

  public static String of(Margins margins) {
    Plan plan = margins.plan();
    String verdict = plan.system().name() + ": " + Verdict.of(plan).id();
    String cores = Words.count(plan.cores().size(), "core");
    Page page = new Page().line(verdict + " on " + cores + " by " + plan.system().admission().id());
    page.line("").table(summary(margins));
    if (plan.isAdmitted() && !margins.tasks().isEmpty()) {
      String heading =
          "The largest value of each budget, taken alone, that every core admits (to %s):";
      page.heading(heading.formatted(Times.format(margins.step()))).table(tasks(margins));
    }
    return page.paragraph(margins.notes()).toString();
  }

  /** Returns how much more the maximum is, rounded down, such as {@code +12.5%}. */
  public static String room(long budget, long maximum) {
    int places = maximum < 2 * budget ? 3 : 2;
    BigDecimal more = Ratio.of(maximum - budget, budget).toDecimal(places, RoundingMode.FLOOR);
    return "+" + more.movePointRight(2).toPlainString() + "%";
  }

  private static Figures summary(Margins margins) {
    Figures table = new Figures("lrl");
    if (margins.plan().isAdmitted()) {
      table.add("scale", margins.scale(), "all budgets can grow by this factor");
      table.add("in place", margins.scaleInPlace(), "or by this, if no task may change core");
    } else {
      table.add("scale", margins.scale(), "all budgets must shrink by this factor");
    }
    Integer cores = margins.minCores().isPresent() ? margins.minCores().getAsInt() : null;
    table.add("min cores", cores, "the fewest that admit the system");
    return table;
  }

  private static Figures tasks(Margins margins) {
    String headings = "task,crit,core,budget LO,max LO,room,budget HI,max HI,room";
    Figures table = new Figures("llrrrrrrr", headings.split(","));
    for (Margins.TaskMargin margin : margins.tasks()) {
      Margins.Room room = margin.room();
      if (room != null) {
        boolean hi = margin.task().isHi();
        table.add(
            margin.task().name(),
            margin.task().criticality(),
            room.core(),
            Times.format(room.budget().lo()),
            Times.format(room.maxLo()),
            room(room.budget().lo(), room.maxLo()),
            hi ? Times.format(room.budget().hi()) : null,
            hi ? Times.format(room.maxHi()) : null,
            hi ? room(room.budget().hi(), room.maxHi()) : null);
      }
    }
    return table;
  }
}
