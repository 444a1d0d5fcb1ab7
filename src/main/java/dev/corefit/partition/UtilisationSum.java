package dev.corefit.partition;

import dev.corefit.math.Ratio;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sum of utilisations that compares exactly. Bounds, rounded outwards, settle all but ties. Those
 * take fractions, which grow with every unrelated period, so a tie is remembered and the next one
 * adds up only the terms since.
 */
public final class UtilisationSum {
  private final @Nullable UtilisationSum rest;
  private final long cost;
  private final long period;
  private final double low;
  private final double high;

  /** A load that is known to be equal, or this one. */
  private UtilisationSum equal = this;

  private UtilisationSum(
      @Nullable UtilisationSum rest, long cost, long period, double low, double high) {
    this.rest = rest;
    this.cost = cost;
    this.period = period;
    this.low = low;
    this.high = high;
  }

  public static UtilisationSum zero() {
    return new UtilisationSum(null, 0, 1, 0, 0);
  }

  public UtilisationSum plus(long moreCost, long morePeriod) {
    if (moreCost == 0) {
      return this;
    }
    // Times are below 2^53, so the division alone rounds, and by less than one step.
    double share = (double) moreCost / (double) morePeriod;
    return new UtilisationSum(
        this,
        moreCost,
        morePeriod,
        Math.nextDown(low + Math.nextDown(share)),
        Math.nextUp(high + Math.nextUp(share)));
  }

  public int compare(UtilisationSum that) {
    if (high < that.low) {
      return -1;
    }
    if (that.high < low) {
      return 1;
    }
    int order = representative() == that.representative() ? 0 : minus(that).compareTo(Ratio.ZERO);
    if (order == 0) {
      that.representative().equal = representative();
    }
    return order;
  }

  public Ratio exact() {
    return minus(zero());
  }

  /** Takes terms off the larger of the two until what is left of both is known to be equal. */
  private Ratio minus(UtilisationSum that) {
    List<Ratio> terms = new ArrayList<>();
    UtilisationSum a = representative();
    UtilisationSum b = that.representative();
    while (a != b) {
      if (a.rest != null && a.low >= b.low) {
        terms.add(Ratio.of(a.cost, a.period));
        a = a.rest.representative();
      } else if (b.rest != null) {
        terms.add(Ratio.of(-b.cost, b.period));
        b = b.rest.representative();
      } else {
        break;
      }
    }
    return Ratio.sum(terms);
  }

  private UtilisationSum representative() {
    UtilisationSum load = this;
    while (load.equal != load) {
      load.equal = load.equal.equal;
      load = load.equal;
    }
    return load;
  }
}
