package dev.corefit.resolve;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import org.jspecify.annotations.Nullable;

/**
 * Rounds exact times to whole steps. The safe way lengthens costs and shortens intervals; the other
 * way, to nanoseconds, favours the user and so bounds what any scheduler could do.
 */
final class Rounding {
  private final boolean safe;
  private final Faults faults;
  private boolean changedAny;

  Rounding(boolean safe, Faults faults) {
    this.safe = safe;
    this.faults = faults;
  }

  boolean isSafe() {
    return safe;
  }

  /** Returns whether some time was not a whole number of steps. */
  boolean changedAny() {
    return changedAny;
  }

  /** Rounds a period or a deadline; 0 after an error. */
  long interval(Written<Ratio> time, long step) {
    long rounded = round(time.value(), step, !safe);
    if (rounded == 0) {
      String what =
          "is shorter than the resolution of %s and would round down to zero; check the unit";
      String finer = step > 1 ? ", or give a finer 'resolution'" : "";
      faults.reject(time, Code.OUT_OF_RANGE, what + finer, Times.format(step));
    }
    return rounded;
  }

  /** Rounds a budget, a delay or an overhead; {@code otherwise} where it is left out. */
  long cost(@Nullable Written<Ratio> time, long step, long otherwise) {
    if (time == null) {
      return otherwise;
    }
    long rounded = round(time.value(), step, safe);
    if (rounded > Times.MAX) {
      String what = "passes the limit of 24 hours when rounded up to the resolution of %s";
      faults.reject(time, Code.OUT_OF_RANGE, what + "; check the unit", Times.format(step));
    }
    return rounded;
  }

  private long round(Ratio exact, long step, boolean up) {
    long floor = exact.floor().longValueExact();
    long ceiling = exact.ceil().longValueExact();
    changedAny |= floor != ceiling || floor % step != 0;
    long unit = safe ? step : 1;
    return up ? Times.roundUp(ceiling, unit) : Times.roundDown(floor, unit);
  }
}
