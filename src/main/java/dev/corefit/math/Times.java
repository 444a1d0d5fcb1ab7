package dev.corefit.math;

/** Arithmetic and spelling for times in nanoseconds. */
public final class Times {
  /** 24 hours, the longest time in any input. Below 2^47, so 65,000 times can be added up. */
  public static final long MAX = 86_400_000_000_000L;

  private static final String[] UNITS = {"ns", "us", "ms", "s"};

  private Times() {}

  /** Returns the quotient rounded up, for a positive divisor. */
  public static long ceilDiv(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }

  public static long roundUp(long time, long grain) {
    return ceilDiv(time, grain) * grain;
  }

  public static long roundDown(long time, long grain) {
    return Math.floorDiv(time, grain) * grain;
  }

  public static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Returns the least common multiple, or {@code cap} if that is less. */
  public static long lcm(long a, long b, long cap) {
    long factor = b / gcd(a, b);
    return factor > cap / a ? cap : a * factor;
  }

  /** Returns the exact time as a system file would spell it, such as {@code 1.5ms}. */
  public static String format(long time) {
    int unit = 0;
    long size = 1;
    for (; Math.abs(time) >= 1000 * size && unit < UNITS.length - 1; size *= 1000) {
      unit++;
    }
    int places = 3 * unit;
    long digits = time;
    for (; places > 0 && digits % 10 == 0; digits /= 10) {
      places--;
    }
    StringBuilder text = new StringBuilder().append(digits);
    return (places == 0 ? text : text.insert(text.length() - places, '.'))
        .append(UNITS[unit])
        .toString();
  }
}
