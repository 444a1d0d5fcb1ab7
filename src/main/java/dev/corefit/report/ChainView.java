package dev.corefit.report;

import dev.corefit.data.Figures;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.Times;
import dev.corefit.model.Chain;
import dev.corefit.model.Chain.Measure;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.ChainBounds.Latencies;
import dev.corefit.model.ChainBounds.Link;
import dev.corefit.model.Task;
import dev.corefit.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A chain's bounds as every report tells them. */
public record ChainView(ChainBounds bounds) {
  /** Returns none unless every core has passed. */
  public static List<ChainView> of(Plan plan) {
    return plan.chains().stream().map(ChainView::new).toList();
  }

  /** Returns the table of bounds and limits, if there is a chain to show. */
  public static List<PlanTable> summary(List<ChainView> chains) {
    Figures table =
        new Figures("llrrrrr", "chain,mode,reaction,limit,age,limit,verdict".split(","));
    for (ChainView view : chains) {
      Latencies inAnyMode = view.bounds.inAnyMode();
      view.addRow(table, view.chain().name(), view.bounds.inLoMode(), "LO", inAnyMode == null);
      if (inAnyMode != null) {
        view.addRow(table, "", inAnyMode, "any", true);
      } else {
        table.notes().add(view.loModeOnly());
      }
    }
    return chains.isEmpty()
        ? List.of()
        : List.of(new PlanTable("Chains", "and their longest latencies", table));
  }

  private void addRow(Figures table, String name, Latencies of, String mode, boolean isLimited) {
    boolean isBroken = isLimited && !bounds.broken().isEmpty();
    table.addWithBar(
        null,
        isBroken,
        name,
        mode,
        Times.format(of.reaction()),
        isLimited ? time(chain().reaction()) : null,
        Times.format(of.age()),
        isLimited ? time(chain().age()) : null,
        isBroken ? "BROKEN" : isLimited && chain().hasLimit() ? "kept" : null);
  }

  private static @Nullable String time(OptionalLong limit) {
    return limit.isPresent() ? Times.format(limit.getAsLong()) : null;
  }

  private String loModeOnly() {
    String name = "chain " + chain().quoted();
    return (chain().hasLimit()
            ? "A limit on " + name + " holds"
            : "The bounds of " + name + " hold")
        + " in LO mode only, since HI mode drops "
        + Words.allOf(dropped())
        + ".";
  }

  public Chain chain() {
    return bounds.chain();
  }

  /** Returns the names of its tasks that HI mode drops. */
  public List<String> dropped() {
    return links().stream()
        .map(Link::task)
        .filter(task -> !task.isKept())
        .map(Task::name)
        .distinct()
        .toList();
  }

  /** Returns the links in the mode that the limits apply to. */
  public List<Link> links() {
    return bounds.limited().links();
  }

  /** Returns what the costs add up to: the age if its limit alone is given, or is broken. */
  private Measure measure() {
    boolean isAge =
        chain().age().isPresent()
            && (chain().reaction().isEmpty() || bounds.broken().equals(List.of(Measure.AGE)));
    return isAge ? Measure.AGE : Measure.REACTION;
  }

  /** Returns that sum, such as {@code a data age of 21ms in any mode}. */
  public String total() {
    return measure().noun
        + " of "
        + Times.format(bounds.limited().of(measure()))
        + (bounds.inAnyMode() == null ? " in LO mode" : " in any mode");
  }

  /** Returns each link's part of the {@link #total}, with the first of the dearest marked. */
  public List<Step> steps() {
    Latencies all = bounds.limited();
    Measure measure = measure();
    int dearest = all.dearest(measure);
    List<Step> steps = new ArrayList<>();
    for (Link link : all.links()) {
      int i = steps.size();
      steps.add(new Step(link, all.cost(i, measure) - link.delay(), i == dearest));
    }
    return steps;
  }

  /** Returns the steps as a table, for a report that cannot draw them. */
  public PlanTable table() {
    String headings = "task,core,between arrivals,until passed on,cost,";
    Figures table = new Figures("lrrrrl", headings.split(",", -1));
    for (Step step : steps()) {
      table.add(
          step.link.task().name(),
          step.link.core(),
          step.gap == 0 ? null : Times.format(step.gap),
          Times.format(step.link.delay()),
          Times.format(step.cost()),
          step.isDearest ? "costs most" : "");
    }
    return new PlanTable("Chain " + chain().name(), "with " + total(), table);
  }

  /** A link, and its gap where that counts; 0 where not. */
  public record Step(Link link, long gap, boolean isDearest) {
    public long cost() {
      return gap + link.delay();
    }
  }
}
