package dev.corefit.whatif.margins;

import dev.corefit.checks.Review;
import dev.corefit.model.Budget;
import dev.corefit.model.Task;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Progress;
import dev.corefit.resolve.SystemDraft;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * How much room a plan leaves. Every figure has been admitted.
 *
 * @param step the step of the maxima
 * @param scale the largest factor for all budgets at once, in thousandths, with the tasks placed
 *     afresh. It is below 1 for a rejected system, and null where no factor helps.
 * @param scaleInPlace the same with the placement kept; null for a rejected system
 * @param minCores the fewest cores that admit the system; where it is empty, a note says why
 * @param tasks in input order, without the background ones
 * @param exact false where a work limit ended a search, so that a figure may be too cautious
 * @param notes sentences on the figures that are missing or not exact
 */
public record Margins(
    Plan plan,
    long step,
    @Nullable BigDecimal scale,
    @Nullable BigDecimal scaleInPlace,
    OptionalInt minCores,
    List<TaskMargin> tasks,
    boolean exact,
    List<String> notes) {

  /** Finds the margins of a plan, on every processor and within a bounded number of steps. */
  public static Margins of(Review review, SystemDraft draft, Progress progress) {
    MarginSearch search = new MarginSearch(review.plan(), progress);
    return review.needsMoves() ? search.withheld() : search.run(draft);
  }

  /** One task's room, which is null in a rejected system. */
  public record TaskMargin(Task task, @Nullable Room room) {}

  /**
   * The largest value of each budget, taken alone, that every core and every chain admits.
   *
   * @param maxLo may pass the HI budget, which then rises with it
   * @param maxHi equal to {@code maxLo} for a LO task and for an external one
   */
  public record Room(int core, Budget budget, long maxLo, long maxHi) {}
}
