package dev.corefit.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction. It is not kept in lowest terms: with thousands of unrelated periods the
 * reduction costs far more than it saves. Its denominator is positive.
 */
public record Ratio(BigInteger numerator, BigInteger denominator) implements Comparable<Ratio> {
  public static final Ratio ZERO = of(0, 1);
  public static final Ratio ONE = of(1, 1);

  public Ratio {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    numerator = denominator.signum() < 0 ? numerator.negate() : numerator;
    denominator = denominator.abs();
  }

  public static Ratio of(long numerator, long denominator) {
    return new Ratio(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Ratio of(BigInteger numerator, BigInteger denominator) {
    return new Ratio(numerator, denominator);
  }

  /** Adds in halves, which keeps the operands of like size. */
  public static Ratio sum(List<Ratio> terms) {
    int size = terms.size();
    if (size <= 1) {
      return size == 0 ? ZERO : terms.get(0);
    }
    return sum(terms.subList(0, size / 2)).add(sum(terms.subList(size / 2, size)));
  }

  public static <T> Ratio sum(Collection<T> items, Function<T, Ratio> term) {
    List<Ratio> terms = new ArrayList<>(items.size());
    for (T item : items) {
      terms.add(term.apply(item));
    }
    return sum(terms);
  }

  public Ratio add(Ratio that) {
    if (denominator.bitLength() < Long.SIZE && that.denominator.bitLength() < Long.SIZE) {
      long common = Times.gcd(denominator.longValue(), that.denominator.longValue());
      BigInteger mine = BigInteger.valueOf(that.denominator.longValue() / common);
      BigInteger theirs = BigInteger.valueOf(denominator.longValue() / common);
      return new Ratio(
          numerator.multiply(mine).add(that.numerator.multiply(theirs)),
          denominator.multiply(mine));
    }
    return new Ratio(
        numerator.multiply(that.denominator).add(that.numerator.multiply(denominator)),
        denominator.multiply(that.denominator));
  }

  public Ratio subtract(Ratio that) {
    return add(new Ratio(that.numerator.negate(), that.denominator));
  }

  public Ratio multiply(Ratio that) {
    return new Ratio(numerator.multiply(that.numerator), denominator.multiply(that.denominator));
  }

  public Ratio divide(Ratio that) {
    return new Ratio(numerator.multiply(that.denominator), denominator.multiply(that.numerator));
  }

  public BigInteger floor() {
    return isOverOne()
        ? numerator
        : numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  public BigInteger ceil() {
    return isOverOne()
        ? numerator
        : numerator.add(numerator.negate().mod(denominator)).divide(denominator);
  }

  /** Most times are whole, and a division of big numbers is slow to warm up. */
  private boolean isOverOne() {
    return denominator.equals(BigInteger.ONE);
  }

  public Ratio max(Ratio that) {
    return that.exceeds(this) ? that : this;
  }

  public boolean exceeds(Ratio that) {
    return compareTo(that) > 0;
  }

  public BigDecimal toDecimal(int places, RoundingMode rounding) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), places, rounding);
  }

  /** Returns a load such as {@code 70.1%}, rounded up so that an overload never reads 100.0%. */
  public String percent() {
    return toDecimal(3, RoundingMode.CEILING).movePointRight(2).toPlainString() + "%";
  }

  @Override
  public int compareTo(Ratio that) {
    return denominator.equals(that.denominator)
        ? numerator.compareTo(that.numerator)
        : numerator.multiply(that.denominator).compareTo(that.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ratio that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return toDecimal(9, RoundingMode.FLOOR).hashCode();
  }

  @Override
  public String toString() {
    return numerator + "/" + denominator;
  }
}
