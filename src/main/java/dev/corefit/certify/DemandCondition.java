package dev.corefit.certify;

import static dev.corefit.certify.NotCertifiedException.require;

import dev.corefit.math.Ratio;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * The condition Σ dbf(l) + b(l) ≤ sbf(l) wherever that sum is positive, where sbf(l) = max over x ≤
 * l of x − I(x). There are too many lengths to try each, so it goes down from a horizon and passes
 * over those that follow from the one just tried.
 */
final class DemandCondition {
  /** Leaves room to add up two demands. No fast test looks further than 2^61. */
  private static final BigInteger LONGEST = BigInteger.valueOf(3L << 60);

  /** A hundred times what a fast test may take, so only a false claim can get here. */
  private static final long MOST_TERMS = 20_000_000_000L;

  final List<Dbf> demand;
  private final LongUnaryOperator b;
  private final long Z;
  private final List<Dbf> interference;
  private final List<Dbf> all;
  private final Ratio spare;
  private final BigInteger hyperperiod;
  private long termsLeft = MOST_TERMS;

  /** The blocking b must never rise with l, nor fall by more than the demand rises. */
  DemandCondition(List<Dbf> demand, LongUnaryOperator b, long Z, List<Dbf> interference) {
    this.b = b;
    this.Z = Z;
    this.demand = demand;
    this.interference = interference;
    all = Stream.concat(demand.stream(), interference.stream()).toList();
    spare = Ratio.ONE.subtract(Ratio.sum(all, f -> Ratio.of(f.C(), f.T())));

    BigInteger multiple = BigInteger.ONE;
    for (Dbf f : all) {
      BigInteger T = BigInteger.valueOf(f.T());
      multiple = multiple.divide(multiple.gcd(T)).multiply(T).min(LONGEST);
    }
    hyperperiod = multiple;
  }

  /** All else here may be asked only if it does. */
  boolean utilisationFits() {
    return !Ratio.ZERO.exceeds(spare);
  }

  boolean holds() {
    return utilisationFits() && lastFailure(horizon(0, 0, 1)).isEmpty();
  }

  /**
   * Returns a length past which no first failure lies: where the straight lines, with some extra
   * demand, fall below l; or, if that is sooner, so many hyperperiods after a start.
   */
  long horizon(long extra, long start, int hyperperiods) {
    long lead = extra + b.applyAsLong(0) + Z + sum(all, f -> f.line(0));
    BigInteger end =
        hyperperiod.multiply(BigInteger.valueOf(hyperperiods)).add(BigInteger.valueOf(start));
    if (lead == 0 || spare.exceeds(Ratio.ZERO)) {
      end = end.min(lead == 0 ? BigInteger.ZERO : Ratio.of(lead, 1).divide(spare).floor());
    }
    require(end.compareTo(LONGEST) < 0, "a core's demand has a horizon");
    return end.longValueExact();
  }

  /** Returns the largest length, up to the given one, at which the condition fails. */
  OptionalLong lastFailure(long upTo) {
    for (long l = upTo, stride = 0; l >= 0; ) {
      // Demand never falls, so a window that supplies it serves every length from its own to l.
      long from = window(demandAt(l), l);
      if (from > l) {
        return OptionalLong.of(l);
      }
      // Down a ramp the demand falls at least as fast as the supply.
      for (Dbf f : demand) {
        if (f.ramp() > 0 && l >= f.d() && l - f.lastJump(l) <= f.ramp()) {
          from = Math.min(from, f.lastJump(l));
        }
      }
      long leap = Math.max(0, l - 2 * stride);
      from = leap < from && linesFit(leap, l) ? leap : from;
      stride = l - from + 1;
      l = from - 1;
    }
    return OptionalLong.empty();
  }

  /**
   * Bounds each term on [from, to] by its line or by its last value. The sum has a slope of at most
   * 1, so if it fits at the start it fits all along.
   */
  private boolean linesFit(long from, long to) {
    return b.applyAsLong(from) + Z + sum(all, f -> Math.min(f.line(from), f.at(to))) <= from;
  }

  /** Returns an x ≤ l with x − I(x) ≥ work, or some x > l if the work is more than sbf(l). */
  long window(long work, long l) {
    long x = work == 0 ? 0 : work + I(l);
    if (x > l) {
      x = work;
      while (x <= l && x - I(x) < work) {
        x = work + I(x);
      }
    }
    return x;
  }

  private long demandAt(long l) {
    long sum = sum(demand, f -> f.at(l));
    return sum == 0 ? 0 : sum + b.applyAsLong(l);
  }

  private long I(long x) {
    return Z + sum(interference, f -> f.at(x));
  }

  <T> long sum(List<T> terms, ToLongFunction<T> each) {
    termsLeft -= terms.size() + 1;
    require(termsLeft > 0, "a core's demand fits, within the certifier's work limit");
    long sum = 0;
    for (T term : terms) {
      sum += each.applyAsLong(term);
    }
    return sum;
  }
}
