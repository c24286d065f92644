package dev.bough.number;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Signed integers of one fixed width, kept as one array a limb.
 *
 * <p>Limb 0 is the most significant and carries the sign; the others hold {@value #LIMB_BITS}
 * unsigned bits each. Limb 0 alone is therefore the value rounded down to a coarse grid, and is the
 * whole value when the width is 1. The spare bits let a few values be added limb by limb before any
 * carry is moved.
 *
 * <p>A constant of the same layout is a {@code long[]} made by {@link #split}.
 */
public final class WideIntArray {
  /** Bits in each limb but the first. */
  public static final int LIMB_BITS = 56;

  /** Bits of magnitude in the first limb of a stored value. */
  public static final int TOP_BITS = 58;

  private static final long LIMB_MASK = (1L << LIMB_BITS) - 1;

  private long[][] limbs;

  /** Makes an array of zeros. */
  public WideIntArray(int width, int capacity) {
    limbs = new long[width][capacity];
  }

  private WideIntArray(long[][] limbs) {
    this.limbs = limbs;
  }

  /** Makes an array that owns the given values as its first limb. Any other limbs are zero. */
  public WideIntArray(int width, long[] firstLimb) {
    limbs = new long[width][];
    limbs[0] = firstLimb;
    for (int limb = 1; limb < width; limb++) {
      limbs[limb] = new long[firstLimb.length];
    }
  }

  /** Returns the least width that holds magnitudes of this many bits. */
  public static int widthFor(int bits) {
    return 1 + Math.max(0, bits - TOP_BITS + LIMB_BITS - 1) / LIMB_BITS;
  }

  /** Returns the left shift that makes magnitudes of this many bits fill the first limb. */
  public static int shiftToFill(int bits) {
    int width = widthFor(bits);
    return width == 1 ? 0 : TOP_BITS + (width - 1) * LIMB_BITS - bits;
  }

  /** Returns the limbs of a constant. Bits that do not fit the first limb are dropped. */
  public static long[] split(BigInteger value, int width) {
    long[] split = new long[width];
    BigInteger rest = value;
    for (int limb = width - 1; limb > 0; limb--) {
      split[limb] = rest.longValue() & LIMB_MASK;
      rest = rest.shiftRight(LIMB_BITS);
    }
    split[0] = rest.longValue();
    return split;
  }

  /** Returns the value of a constant. */
  public static BigInteger join(long[] constant) {
    BigInteger value = BigInteger.ZERO;
    for (long limb : constant) {
      value = value.shiftLeft(LIMB_BITS).add(BigInteger.valueOf(limb));
    }
    return value;
  }

  public int width() {
    return limbs.length;
  }

  /** Returns the live array of one limb. */
  public long[] limb(int limb) {
    return limbs[limb];
  }

  /** Makes room for reuse. The contents are undefined afterwards. */
  public void reshape(int width, int capacity) {
    if (width != limbs.length || capacity > limbs[0].length) {
      limbs = new long[width][capacity];
    }
  }

  /** Makes room in one limb, whose contents are undefined afterwards, and returns its array. */
  public long[] reserve(int limb, int capacity) {
    if (capacity > limbs[limb].length) {
      limbs[limb] = new long[capacity];
    }
    return limbs[limb];
  }

  /** Returns a copy of the first rows. */
  public WideIntArray copyOf(int rows) {
    long[][] copies = new long[limbs.length][];
    for (int limb = 0; limb < limbs.length; limb++) {
      copies[limb] = Arrays.copyOf(limbs[limb], rows);
    }
    return new WideIntArray(copies);
  }

  public BigInteger get(int row) {
    BigInteger value = BigInteger.valueOf(limbs[0][row]);
    for (int limb = 1; limb < limbs.length; limb++) {
      value = value.shiftLeft(LIMB_BITS).add(BigInteger.valueOf(limbs[limb][row]));
    }
    return value;
  }

  /** Returns a row as a constant. */
  public long[] constant(int row) {
    long[] constant = new long[limbs.length];
    for (int limb = 0; limb < limbs.length; limb++) {
      constant[limb] = limbs[limb][row];
    }
    return constant;
  }

  /** Returns the sum of a row and a row of an array of the same width, as a constant. */
  public long[] sum(int row, WideIntArray other, int otherRow) {
    long[] sum = new long[limbs.length];
    sum(row, other, otherRow, sum);
    return sum;
  }

  /** Writes that sum into a constant. */
  public void sum(int row, WideIntArray other, int otherRow, long[] sum) {
    long carry = 0;
    for (int limb = limbs.length - 1; limb >= 0; limb--) {
      carry += limbs[limb][row] + other.limbs[limb][otherRow];
      sum[limb] = limb == 0 ? carry : carry & LIMB_MASK;
      carry >>= LIMB_BITS;
    }
  }

  /** Sets a row to a constant. */
  public void set(int row, long[] constant) {
    for (int limb = 0; limb < limbs.length; limb++) {
      limbs[limb][row] = constant[limb];
    }
  }

  /** Sets a row to a row of an array of the same width. */
  public void copy(int row, WideIntArray source, int sourceRow) {
    for (int limb = 0; limb < limbs.length; limb++) {
      limbs[limb][row] = source.limbs[limb][sourceRow];
    }
  }

  /** Adds a constant to a row. */
  public void add(int row, long[] constant) {
    long carry = 0;
    for (int limb = limbs.length - 1; limb > 0; limb--) {
      carry += limbs[limb][row] + constant[limb];
      limbs[limb][row] = carry & LIMB_MASK;
      carry >>= LIMB_BITS;
    }
    limbs[0][row] += constant[0] + carry;
  }

  /**
   * Adds {@code factor * constant} to a row. The factor must be below 2^61 in magnitude. The first
   * limb wraps, so a run of additions is right whenever its final result fits.
   */
  public void addProduct(int row, long factor, long[] constant) {
    long carry = 0;
    for (int limb = limbs.length - 1; limb > 0; limb--) {
      long low = factor * constant[limb];
      long high = Math.multiplyHigh(factor, constant[limb]);
      carry += limbs[limb][row] + (low & LIMB_MASK);
      limbs[limb][row] = carry & LIMB_MASK;
      carry = (carry >> LIMB_BITS) + aboveLimb(high, low);
    }
    limbs[0][row] += factor * constant[0] + carry;
  }

  /**
   * Adds {@code factor} times a row of an array that is no wider, as {@link #addProduct} does. That
   * may be another row of this one.
   */
  public void addTimes(int row, long factor, WideIntArray source, int sourceRow) {
    int padding = limbs.length - source.limbs.length;
    long carry = 0;
    for (int limb = limbs.length - 1; limb > 0; limb--) {
      long value = limb < padding ? 0 : source.limbs[limb - padding][sourceRow];
      long low = factor * value;
      carry += limbs[limb][row] + (low & LIMB_MASK);
      limbs[limb][row] = carry & LIMB_MASK;
      carry = (carry >> LIMB_BITS) + aboveLimb(Math.multiplyHigh(factor, value), low);
    }
    limbs[0][row] += carry + (padding > 0 ? 0 : factor * source.limbs[0][sourceRow]);
  }

  /** Returns one limb of a row plus {@code factor} times that row of an array of the same width. */
  public long limbOfSum(int wanted, int row, long factor, WideIntArray other) {
    long carry = 0;
    for (int limb = limbs.length - 1; limb > 0; limb--) {
      long low = factor * other.limbs[limb][row];
      carry += limbs[limb][row] + (low & LIMB_MASK);
      if (limb == wanted) {
        return carry & LIMB_MASK;
      }
      carry =
          (carry >> LIMB_BITS) + aboveLimb(Math.multiplyHigh(factor, other.limbs[limb][row]), low);
    }
    return limbs[0][row] + factor * other.limbs[0][row] + carry;
  }

  /** Returns what a product of 128 bits has beyond one limb. */
  private static long aboveLimb(long high, long low) {
    return (high << (Long.SIZE - LIMB_BITS)) | (low >>> LIMB_BITS);
  }

  /** Sets the first rows to zero. */
  public void clear(int rows) {
    for (long[] limb : limbs) {
      Arrays.fill(limb, 0, rows, 0);
    }
  }

  /** Adds {@code multiplier * source} to the first rows. The widths may differ. */
  public void addMultiple(WideIntArray source, BigInteger multiplier, int rows) {
    for (int limb = 0; limb < source.width(); limb++) {
      int position = (source.width() - 1 - limb) * LIMB_BITS;
      long[] constant = split(multiplier.shiftLeft(position), width());
      long[] factors = source.limbs[limb];
      for (int row = 0; row < rows; row++) {
        addProduct(row, factors[row], constant);
      }
    }
  }

  /**
   * Shifts the first rows left by less than a limb, and keeps only the last limbs, which must hold
   * them.
   */
  void shiftInPlace(int bits, int width, int rows) {
    int first = limbs.length - width;
    long[] top = limbs[first];
    // The dropped limbs add only what wraps to the sign and the high bits of the new first limb.
    for (int row = 0; first > 0 && row < rows; row++) {
      top[row] += limbs[first - 1][row] << LIMB_BITS;
    }
    limbs = Arrays.copyOfRange(limbs, first, limbs.length);
    for (int limb = 0; limb < width; limb++) {
      long[] values = limbs[limb];
      long mask = limb == 0 ? -1 : LIMB_MASK;
      for (int row = 0; row < rows; row++) {
        long risen = limb + 1 < width ? limbs[limb + 1][row] >>> (LIMB_BITS - bits) : 0;
        values[row] = ((values[row] << bits) & mask) | risen;
      }
    }
  }

  /** Negates a constant. */
  public static void negate(long[] constant) {
    for (int limb = 0; limb < constant.length; limb++) {
      constant[limb] = -constant[limb];
    }
    carry(constant);
  }

  /** Negates the first rows. */
  public void negate(int rows) {
    for (long[] limb : limbs) {
      for (int row = 0; row < rows; row++) {
        limb[row] = -limb[row];
      }
    }
    carry(rows);
  }

  /** Restores the layout of a constant after its limbs were written one by one. */
  static void carry(long[] constant) {
    for (int limb = constant.length - 1; limb > 0; limb--) {
      constant[limb - 1] += constant[limb] >> LIMB_BITS;
      constant[limb] &= LIMB_MASK;
    }
  }

  /** Restores the layout of the first rows after their limbs were written one by one. */
  public void carry(int rows) {
    for (int limb = limbs.length - 1; limb > 0; limb--) {
      long[] lower = limbs[limb];
      long[] upper = limbs[limb - 1];
      for (int row = 0; row < rows; row++) {
        upper[row] += lower[row] >> LIMB_BITS;
        lower[row] &= LIMB_MASK;
      }
    }
  }

  /** Compares a row with a row of an array of the same width. */
  public int compare(int row, WideIntArray other, int otherRow) {
    int order = 0;
    for (int limb = 0; order == 0 && limb < limbs.length; limb++) {
      order = Long.compare(limbs[limb][row], other.limbs[limb][otherRow]);
    }
    return order;
  }

  /** Compares a row with a constant. */
  public int compare(int row, long[] constant) {
    int order = 0;
    for (int limb = 0; order == 0 && limb < limbs.length; limb++) {
      order = Long.compare(limbs[limb][row], constant[limb]);
    }
    return order;
  }

  /** Returns the greatest of the first rows for a sign of 1, and the least for -1. */
  public int extreme(int rows, int sign) {
    long[] first = limbs[0];
    int extreme = 0;
    for (int row = 1; row < rows; row++) {
      if (sign * first[row] >= sign * first[extreme] && sign * compare(row, this, extreme) > 0) {
        extreme = row;
      }
    }
    return extreme;
  }

  /** Compares the sum of a row and a row of an array of the same width with a constant. */
  public int compareSum(int row, WideIntArray other, int otherRow, long[] constant) {
    long carry = 0;
    long remainder = 0;
    for (int limb = limbs.length - 1; limb > 0; limb--) {
      carry += limbs[limb][row] + other.limbs[limb][otherRow] - constant[limb];
      remainder |= carry & LIMB_MASK;
      carry >>= LIMB_BITS;
    }
    long top = limbs[0][row] + other.limbs[0][otherRow] - constant[0] + carry;
    return Long.signum(top == 0 ? remainder : top);
  }

  /** Returns a number of bits that holds the magnitude of each of the first rows. */
  public int bits(int rows) {
    long[] top = limbs[0];
    for (int limb = 0; limb < limbs.length; limb++) {
      long[] values = limbs[limb];
      long mask = limb == 0 ? -1 : LIMB_MASK;
      long used = 0;
      for (int row = 0; row < rows; row++) {
        // Complementing a negative value leaves its magnitude less one.
        used |= (values[row] ^ (top[row] >> 63)) & mask;
      }
      if (used != 0) {
        return Numbers.bits(used) + (limbs.length - 1 - limb) * LIMB_BITS;
      }
    }
    return 0;
  }
}
