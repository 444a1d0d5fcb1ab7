package dev.corefit.resolve;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.platform.Target;
import dev.corefit.model.platform.Tick;
import dev.corefit.model.platform.Timer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Holds periodic tasks to whole ticks, and works out what would fit where they are not. */
record TickRule(Tick tick, Target target, long resolution) {
  private static final long SECOND = 1_000_000_000L;

  /** The fastest tick to suggest for a target that sets no limit. */
  private static final long FASTEST_HERTZ = 1_000_000;

  /** How many rates or periods are tried in search of a round one. */
  private static final int MOST_TRIES = 1_000;

  /** A period or an offset, by its key: as written, and as rounded to the resolution. */
  record Period(String key, Written<Ratio> written, long nanos) {
    boolean isShortened() {
      return written.value().floor().longValueExact() != nanos;
    }
  }

  private long fastest() {
    return target.maxTickHertz() > 0 ? target.maxTickHertz() : FASTEST_HERTZ;
  }

  /** Reports each period that is not whole ticks, with one rate for all of them if there is one. */
  void check(List<Period> periods, Faults faults) {
    Long forAll = null;
    for (Period period : periods) {
      if (!faults.isFull() && tick.wholeTicks(period.nanos()).isEmpty()) {
        forAll = forAll == null ? suggestion(periods) : forAll;
        faults.reject(period.written(), Code.PERIOD_NOT_WHOLE_TICKS, complaint(period, forAll));
      }
    }
  }

  private String complaint(Period period, long forAll) {
    List<String> remedies = new ArrayList<>();
    long hertz = forAll > 0 ? forAll : suggestion(List.of(period));
    if (hertz > 0) {
      remedies.add(
          "set the tick to " + hertz + (forAll > 0 ? "Hz" : "Hz (for this " + period.key() + ")"));
    }
    long shorter = shorter(period.nanos());
    if (shorter > 0) {
      remedies.add("shorten the " + period.key() + " to " + Times.format(shorter));
    } else if (period.nanos() < tick.shortest()) {
      remedies.add("lengthen the " + period.key() + " to one tick");
    }
    if (target.hasRunTime() && target.has(Timer.ONE_SHOT)) {
      remedies.add("set 'rtos.timer' to one-shot");
    }
    if (period.key().equals("period")) {
      remedies.add("write 'release: sporadic' if an event releases the task");
    }
    String rounded = "is " + Times.format(period.nanos()) + " at this resolution, which ";
    return (period.isShortened() ? rounded : "")
        + "is not a whole number of ticks of "
        + Times.format(tick.shortest())
        + (tick.hertz().isPresent() ? " (" + tick.hertz().getAsLong() + "Hz)" : "")
        + (hertz > 0 ? "; " : ", nor at any usable rate up to " + fastest() + "Hz; ")
        + Words.oneOf(remedies);
  }

  /** Returns the slowest whole rate of which a period is whole ticks; 0 if that is too fast. */
  private long leastHertz(Period period) {
    // 3Hz is a third of a second, and whole ticks at 300Hz, unless the resolution has shortened it.
    long exact = period.isShortened() ? 0 : leastHertz(period.written().value());
    return exact > 0 ? exact : leastHertz(Ratio.of(period.nanos(), 1));
  }

  private long leastHertz(Ratio nanos) {
    BigInteger perSecond = nanos.denominator().multiply(BigInteger.valueOf(SECOND));
    BigInteger hertz = perSecond.divide(perSecond.gcd(nanos.numerator()));
    return hertz.compareTo(BigInteger.valueOf(fastest())) > 0 ? 0 : hertz.longValueExact();
  }

  /**
   * Returns a rate near the present one that fits the periods, or 0 if the target takes none. A
   * tick of whole milliseconds or microseconds is preferred, since a timer can make it from most
   * clocks.
   */
  private long suggestion(List<Period> periods) {
    long hertz = 1;
    for (Period period : periods) {
      long own = leastHertz(period);
      long factor = own / Times.gcd(hertz, own);
      if (factor == 0 || hertz > fastest() / factor) {
        return 0;
      }
      hertz *= factor;
    }
    long present = Times.ceilDiv(SECOND, tick.longest());
    long first = Math.min(Times.roundUp(present, hertz), Times.roundDown(fastest(), hertz));
    for (long perSecond : new long[] {1_000, 1_000_000}) {
      for (long rate = first;
          rate <= fastest() && rate < first + MOST_TRIES * hertz;
          rate += hertz) {
        if (perSecond % rate == 0) {
          return rate;
        }
      }
    }
    return target.tickUnit().admits(Tick.ofHertz(first)) ? first : 0;
  }

  /** Returns the longest whole number of ticks below a period, or 0. */
  private long shorter(long period) {
    long ticks = Ratio.of(period, 1).divide(tick.length()).floor().longValueExact();
    for (long k = ticks; k > 0 && k > ticks - MOST_TRIES; k--) {
      long nanos = tick.length().multiply(Ratio.of(k, 1)).floor().longValueExact();
      if (nanos % resolution == 0) {
        return nanos;
      }
    }
    return 0;
  }
}
