package dev.bough.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * How the integers of an {@link Axis} stand for decimals: one unit is {@code 10^-decimals *
 * 2^-shift}.
 *
 * <p>A value's <em>coarse</em> form is its first limb. Filters add coarse values and allow for
 * {@link #slack}; only what they cannot rule out is looked at exactly.
 *
 * @param width the limbs in a value
 * @param reach no path's coarse value is greater than this in magnitude
 */
public record Scale(int decimals, int shift, int width, long reach) {
  /** A path is u + v - 2 * ancestor, and each of those four terms was rounded down. */
  static final int WIDE_SLACK = 2;

  /** Small enough that two truncated values can be multiplied and a few products added. */
  private static final int TRUNCATED_BITS = 30;

  /** Returns the scale of whole numbers up to {@code reach} in magnitude. */
  public static Scale ofIntegers(long reach) {
    return new Scale(0, 0, 1, reach);
  }

  /** Returns a bound on the distance between a path's coarse value and its true one. */
  public int slack() {
    return width == 1 ? 0 : WIDE_SLACK;
  }

  /** Returns the bits of a value that its coarse form leaves out. */
  public int fineBits() {
    return (width - 1) * WideIntArray.LIMB_BITS;
  }

  /** Returns the right shift that makes coarse values safe to multiply. */
  public int truncation() {
    return Math.max(0, Numbers.bits(reach) - TRUNCATED_BITS);
  }

  /** Returns a bound, in units, on the magnitude of every path's value. */
  public BigInteger limit() {
    return BigInteger.valueOf(reach).shiftLeft(fineBits());
  }

  /** Returns the number of units in 1. */
  public BigInteger unitsPerOne() {
    return BigInteger.TEN.pow(decimals).shiftLeft(shift);
  }

  /** Returns a decimal in whole units. */
  public BigInteger toUnits(BigDecimal value, RoundingMode rounding) {
    return value.multiply(new BigDecimal(unitsPerOne())).setScale(0, rounding).unscaledValue();
  }

  /** Appends the decimal that a path's value stands for, given as limbs. */
  public void appendTo(DecimalArray values, long[] limbs) {
    if (limbs.length == 1) {
      values.add(limbs[0] >> shift, decimals);
    } else {
      values.add(toDecimal(WideIntArray.join(limbs)));
    }
  }

  /** Returns the decimal that a path's value stands for. */
  public BigDecimal toDecimal(BigInteger units) {
    return Numbers.plain(new BigDecimal(units.shiftRight(shift), decimals));
  }
}
