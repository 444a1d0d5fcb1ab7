package dev.corefit.input.value;

import dev.corefit.diagnostic.BadValue;
import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.UserText;
import dev.corefit.diagnostic.Written;
import dev.corefit.input.text.Limits;
import dev.corefit.input.value.Unit.Dimension;
import dev.corefit.math.Ratio;
import dev.corefit.model.Amount;
import dev.corefit.model.platform.Tick;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads values that have units, in the way of {@link Value}'s own methods. */
public final class Quantities {
  private Quantities() {}

  public static @Nullable Written<Amount> amount(Value value, TimeUse use) {
    Quantity quantity = value.quantity();
    if (quantity != null && quantity.isBare() && value.notation().unitAtFault()) {
      value.faults().consequence();
      return null;
    }
    try {
      return quantity == null ? null : value.written(use.amount(quantity, value.notation().unit()));
    } catch (BadValue fault) {
      value.faults().reject(value, fault);
      return null;
    }
  }

  /** Returns exact nanoseconds, for a use that has no cycles. */
  public static @Nullable Written<Ratio> time(Value value, TimeUse use) {
    Written<Amount> amount = amount(value, use);
    return amount == null ? null : value.written(amount.value().value());
  }

  /** Returns, without a report, whether a value is the number zero, in any unit. */
  public static boolean isZero(Value value) {
    Quantity quantity = Quantity.orNull(value.raw(), value.notation().mark());
    return quantity != null && quantity.number().signum() == 0;
  }

  /** Returns nanoseconds, rounded up; 0 where the value is left out or at fault. */
  public static long nanos(Value value, TimeUse use) {
    Written<Ratio> time = time(value, use);
    return time == null ? 0 : time.value().ceil().longValueExact();
  }

  public static @Nullable Tick tick(Value value) {
    // A bare 1000 is as likely to mean hertz as the file's unit of time.
    Quantity quantity = value.quantity();
    if (quantity != null && quantity.isBare()) {
      value.reject(Code.MISSING_UNIT, "has no unit; write a rate or a length, such as 1kHz or 1ms");
      return null;
    }
    Written<Ratio> time = time(value, TimeUse.PERIOD);
    if (time == null) {
      return null;
    }
    Ratio length = time.value();
    BigInteger common = length.numerator().gcd(length.denominator());
    BigInteger nanos = length.numerator().divide(common);
    if (Ratio.ONE.exceeds(length)) {
      value.reject(
          Code.OUT_OF_RANGE,
          "is shorter than the resolution of 1ns and would round down to zero; check the unit");
    } else if (nanos.bitLength() >= Long.SIZE) {
      value.reject(Code.OUT_OF_RANGE, "has too many digits; give it as a rate, such as 1024Hz");
    } else {
      return new Tick(nanos.longValueExact(), length.denominator().divide(common).longValueExact());
    }
    return null;
  }

  /** Returns a frequency in whole hertz, rounded down; 0 where it is left out or at fault. */
  public static long hertz(Value value) {
    Ratio rate = scaled(value, Dimension.RATE, null, "Hz, kHz, MHz or GHz");
    return within(value, rate, 1, Limits.CLOCK_HERTZ, "a rate from 1Hz to 100GHz")
        .floor()
        .longValueExact();
  }

  /**
   * Returns bytes, rounded up; 0 if left out or at fault. A bare number takes its column's unit.
   */
  public static long bytes(Value value, long least) {
    Unit column = value.notation().unit();
    Unit bare = column != null && column.kind() == Dimension.SIZE ? column : Unit.BYTES;
    Ratio size = scaled(inDecimal(value), Dimension.SIZE, bare, "B, KiB or MiB");
    String range = "a size from " + least + "B to 1024MiB";
    return within(value, size, least, Limits.STACK_BYTES, range).ceil().longValueExact();
  }

  private static Ratio within(Value value, @Nullable Ratio read, long min, long max, String range) {
    if (read != null && (Ratio.of(min, 1).exceeds(read) || read.exceeds(Ratio.of(max, 1)))) {
      value.reject(Code.OUT_OF_RANGE, "is out of range; give " + range);
      return Ratio.ZERO;
    }
    return read == null ? Ratio.ZERO : read;
  }

  /** Rewrites a size such as {@code 0x800}, which is how linker scripts give one. */
  private static Value inDecimal(Value value) {
    String text = UserText.clean(value.raw());
    boolean hex = text.regionMatches(true, 0, "0x", 0, 2) && text.matches("..\\p{XDigit}{1,15}");
    return hex ? value.part(Long.toString(Long.parseLong(text.substring(2), 16))) : value;
  }

  /** Returns a share of one core, from {@code 30%} or a fraction below one. */
  public static @Nullable Ratio load(Value value) {
    Quantity quantity = value.quantity();
    if (quantity != null && quantity.number().signum() < 0) {
      value.reject(Code.OUT_OF_RANGE, "is negative; give a share of one core, such as 30%");
      return null;
    }
    if (quantity != null && quantity.isBare() && Ratio.ONE.exceeds(quantity.times(1))) {
      return quantity.times(1);
    }
    Ratio percent = scaled(value, Dimension.SHARE, null, "%, where 100% is one whole core");
    return percent == null ? null : percent.divide(Ratio.of(100, 1));
  }

  private static @Nullable Ratio scaled(
      Value value, Dimension kind, @Nullable Unit bare, String units) {
    Quantity quantity = value.quantity();
    if (quantity == null) {
      return null;
    }
    Unit unit = quantity.unit(bare);
    if (unit != null && unit.kind() == kind) {
      return quantity.times(unit.factor());
    }
    if (quantity.isBare()) {
      value.reject(Code.MISSING_UNIT, "has no unit; add " + units);
    } else {
      String suffix = UserText.quote(quantity.suffix());
      value.reject(Code.UNKNOWN_UNIT, "cannot be given in %s; use %s", suffix, units);
    }
    return null;
  }
}
