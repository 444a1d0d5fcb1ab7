package dev.corefit.input.value;

import dev.corefit.diagnostic.BadValue;
import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.UserText;
import dev.corefit.math.Ratio;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An exact number as people write it, and the text after it, which is empty for a bare one. */
public record Quantity(BigDecimal number, String suffix) {
  /** Far beyond any real value, and small enough for exact arithmetic to be quick. */
  private static final int MOST_DIGITS = 60;

  private static final int LONG_DIGITS = 18;

  private static final Pattern EXPONENT = Pattern.compile("[-+]?[0-9]+");
  private static final String GROUP_MARKS = " _'’";

  /** Thousands separators must be of one kind, and three digits apart. */
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(\\D)\\d{3}(\\1\\d{3})*");

  /** Reads {@code 1.5ms}, {@code 1,5 ms}, {@code 2E-3s}, {@code 12 000 cycles} and the like. */
  public static Quantity parse(String text, DecimalMark mark) throws BadValue {
    // Scanned without a pattern, as a file of measurements has millions of numbers.
    boolean negative = text.startsWith("-") || text.startsWith("−");
    int start = negative || text.startsWith("+") ? 1 : 0;
    int end = start;
    while (end < text.length() && isInNumber(text, end)) {
      end++;
    }
    String digits = text.substring(start, end);
    String exponent = exponentAt(text, end);
    boolean scaled = !exponent.isEmpty();
    String suffix = UserText.clean(text.substring(scaled ? end + 1 + exponent.length() : end));
    if (digits.length() > MOST_DIGITS
        || exponent.length() > 6
        || (scaled && Math.abs(Integer.parseInt(exponent)) > MOST_DIGITS)) {
      throw new BadValue(
          Code.OUT_OF_RANGE, "is out of all range; check the digits and the exponent");
    }
    BigDecimal number = decimal(digits, scaled, suffix, mark);
    number = scaled ? number.scaleByPowerOfTen(Integer.parseInt(exponent)) : number;
    return new Quantity(negative ? number.negate() : number, suffix);
  }

  public boolean isBare() {
    return suffix.isEmpty();
  }

  /** Returns the unit that the suffix names, or {@code bare} if there is none. */
  @Nullable Unit unit(@Nullable Unit bare) {
    return isBare() ? bare : Unit.named(suffix);
  }

  /** Returns the quantity, or null for text that spells none. */
  public static @Nullable Quantity orNull(String text, DecimalMark mark) {
    try {
      return parse(text, mark);
    } catch (BadValue e) {
      return null;
    }
  }

  Ratio times(long factor) {
    BigDecimal product = number.multiply(BigDecimal.valueOf(factor));
    return product.scale() > 0
        ? Ratio.of(product.unscaledValue(), BigInteger.TEN.pow(product.scale()))
        : Ratio.of(product.toBigInteger(), BigInteger.ONE);
  }

  private static boolean isInNumber(String text, int i) {
    char c = text.charAt(i);
    boolean beforeDigit = i + 1 < text.length() && UserText.isDigit(text.charAt(i + 1));
    return UserText.isDigit(c)
        || c == '.'
        || c == ','
        || (beforeDigit && GROUP_MARKS.indexOf(c) >= 0);
  }

  /** Returns the number after an {@code e} at that place; empty if there is none. */
  private static String exponentAt(String text, int at) {
    if (!text.regionMatches(true, at, "e", 0, 1)) {
      return "";
    }
    Matcher exponent = EXPONENT.matcher(text.substring(at + 1));
    return exponent.lookingAt() ? exponent.group() : "";
  }

  private static BigDecimal decimal(String digits, boolean scaled, String suffix, DecimalMark mark)
      throws BadValue {
    int at = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    if (at < 0 || digits.indexOf(digits.charAt(at)) != at) {
      String plain = ungroup(digits);
      return plain.length() > LONG_DIGITS
          ? new BigDecimal(plain)
          : BigDecimal.valueOf(Long.parseLong(plain));
    }
    String whole = digits.substring(0, at);
    String fraction = digits.substring(at + 1);
    if (!UserText.isDigits(fraction) && (whole.isEmpty() || !fraction.isEmpty())) {
      throw notANumber();
    }
    if (!scaled
        && !mark.is(digits.charAt(at))
        && whole.length() <= 3
        && GROUPED.matcher(digits).matches()) {
      // Either spelling that is offered reads the same with any decimal mark.
      String small = new BigDecimal(whole + "." + fraction).stripTrailingZeros().toPlainString();
      small += fraction.endsWith("0") ? "" : "0";
      throw new BadValue(
          Code.AMBIGUOUS_NUMBER,
          "is ambiguous: the %s may be a thousands separator or a decimal mark; write %s or %s",
          digits.charAt(at) == ',' ? "comma" : "point",
          whole + fraction + suffix,
          small + suffix);
    }
    return new BigDecimal((whole.isEmpty() ? "0" : ungroup(whole)) + "." + fraction);
  }

  /** Removes thousands separators. */
  private static String ungroup(String digits) throws BadValue {
    if (UserText.isDigits(digits)) {
      return digits;
    }
    if (!GROUPED.matcher(digits).matches()) {
      throw notANumber();
    }
    return digits.replaceAll("\\D", "");
  }

  private static BadValue notANumber() {
    return new BadValue(Code.BAD_NUMBER, "is not a number; write it in digits, such as 250 or 1.5");
  }
}
