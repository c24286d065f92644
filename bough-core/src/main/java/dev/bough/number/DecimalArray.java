package dev.bough.number;

import dev.bough.work.Workers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A list of exact decimals that only grows, at 8 bytes each for integers and 10 for other numbers
 * of up to 18 digits. Entry i is {@code digits[i] * 10^-scales[i]}.
 */
public final class DecimalArray {
  public static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  /** Digits are below this in magnitude, as {@link WideIntArray#addProduct} needs. */
  private static final long DIGITS_LIMIT = 1L << 61;

  private static final int MAX_LONG_DIGITS = 19;

  private static final int GATHER_BATCH = 256;

  private long[] digits;

  /** Absent while every scale is zero. */
  private short @Nullable [] scales;

  /** The digits of entries that are too long for {@link #digits}; absent while there are none. */
  private @Nullable BigInteger @Nullable [] longDigits;

  private int size;

  public DecimalArray(int capacity) {
    digits = new long[capacity];
  }

  /** Returns a view of the present entries that later additions do not change. */
  public DecimalArray snapshot() {
    DecimalArray snapshot = new DecimalArray(0);
    snapshot.digits = digits;
    snapshot.scales = scales;
    snapshot.longDigits = longDigits;
    snapshot.size = size;
    return snapshot;
  }

  public int size() {
    return size;
  }

  /** Appends {@code unscaled * 10^-scale}. */
  public void add(long unscaled, int scale) {
    boolean compact = unscaled > -DIGITS_LIMIT && unscaled < DIGITS_LIMIT;
    if (compact && scale <= Numbers.MAX_DIGITS && scale >= MAX_LONG_DIGITS - Numbers.MAX_DIGITS) {
      append(unscaled, scale);
    } else {
      add(BigDecimal.valueOf(unscaled, scale));
    }
  }

  public void add(Number number) {
    BigDecimal value = Numbers.decimal(number);
    BigInteger unscaled = value.unscaledValue();
    if (unscaled.bitLength() < Numbers.bits(DIGITS_LIMIT - 1)) {
      append(unscaled.longValue(), value.scale());
      return;
    }
    append(unscaled.signum(), value.scale());
    if (longDigits == null) {
      longDigits = new BigInteger[digits.length];
    }
    longDigits[size - 1] = unscaled;
  }

  /** Appends the shortest decimal form of each double. */
  public void addAll(double[] values) {
    ShortestDecimal shortest = new ShortestDecimal();
    for (double value : values) {
      shortest.find(value);
      append(shortest.digits, shortest.scale);
    }
  }

  /** Appends the shortest decimal form of each float. */
  public void addAll(float[] values) {
    ShortestDecimal shortest = new ShortestDecimal();
    for (float value : values) {
      shortest.find(value);
      append(shortest.digits, shortest.scale);
    }
  }

  /** Appends the entries {@code [from, to)} of another list. */
  public void addRange(DecimalArray source, int from, int to) {
    Objects.checkFromToIndex(from, to, source.size);
    if (source.areShortIntegers() && to - from <= digits.length - size) {
      System.arraycopy(source.digits, from, digits, size, to - from);
      size += to - from;
      return;
    }
    for (int index = from; index < to; index++) {
      if (source.longDigits(index) == null) {
        append(source.digits[index], source.scale(index));
      } else {
        add(source.get(index));
      }
    }
  }

  /** Returns each entry times a factor of its own. */
  public DecimalArray times(long[] factors) {
    DecimalArray products = new DecimalArray(size);
    for (int index = 0; index < size; index++) {
      long product = digits[index] * factors[index];
      if (longDigits(index) == null
          && Math.multiplyHigh(digits[index], factors[index]) == product >> 63) {
        products.add(product, scale(index));
      } else {
        products.add(get(index).multiply(BigDecimal.valueOf(factors[index])));
      }
    }
    return products;
  }

  private void append(long unscaled, int scale) {
    if (size == digits.length) {
      grow();
    }
    if (scale != 0 && unscaled != 0) {
      if (scales == null) {
        scales = new short[digits.length];
      }
      scales[size] = (short) scale;
    }
    digits[size++] = unscaled;
  }

  private void grow() {
    int capacity = (int) Math.min(MAX_SIZE, size + size / 2 + 16L);
    digits = Arrays.copyOf(digits, capacity);
    if (scales != null) {
      scales = Arrays.copyOf(scales, capacity);
    }
    if (longDigits != null) {
      longDigits = Arrays.copyOf(longDigits, capacity);
    }
  }

  public BigDecimal get(int index) {
    BigInteger unscaled = longDigits(Objects.checkIndex(index, size));
    return unscaled == null
        ? BigDecimal.valueOf(digits[index], scale(index))
        : new BigDecimal(unscaled, scale(index));
  }

  /** Returns the first entry whose sign (-1, 0 or 1) is below {@code sign}, or -1. */
  public int firstWithSignBelow(int sign) {
    for (int index = 0; index < size; index++) {
      if (digits[index] < sign) {
        return index;
      }
    }
    return -1;
  }

  /**
   * Returns a zero and then {@code count - 1} entries, each from the index that a function gives
   * for its place.
   */
  DecimalArray gather(int count, IntUnaryOperator indices) {
    DecimalArray gathered = new DecimalArray(count);
    gathered.size = count;
    gathered.scales = scales == null ? null : new short[count];
    Workers.inRanges(count, (from, to) -> gatherRange(Math.max(1, from), to, indices, gathered));
    if (longDigits != null) {
      gathered.longDigits = new BigInteger[count];
      Arrays.setAll(gathered.longDigits, at -> at == 0 ? null : longDigits(indices.applyAsInt(at)));
    }
    return gathered;
  }

  private void gatherRange(int first, int end, IntUnaryOperator indices, DecimalArray gathered) {
    int[] batch = new int[Math.min(GATHER_BATCH, end)];
    for (int from = first; from < end; from += batch.length) {
      int length = Math.min(batch.length, end - from);
      for (int at = 0; at < length; at++) {
        batch[at] = indices.applyAsInt(from + at);
      }
      // With no call in these loops, their cache misses overlap.
      for (int at = 0; at < length; at++) {
        gathered.digits[from + at] = digits[batch[at]];
      }
      for (int at = 0; scales != null && gathered.scales != null && at < length; at++) {
        gathered.scales[from + at] = scales[batch[at]];
      }
    }
  }

  /** Returns the live digits, brought to one scale. They must all fit a long there. */
  long[] scaleInPlace(int decimals) {
    for (int index = 0; scales != null && index < size; index++) {
      for (int scale = scales[index]; scale < decimals; scale++) {
        digits[index] *= 10;
      }
    }
    return digits;
  }

  private boolean areShortIntegers() {
    return scales == null && longDigits == null;
  }

  /** Returns the most decimals that an entry has, and at least 0. */
  int greatestScale() {
    int greatest = 0;
    for (int index = 0; scales != null && index < size; index++) {
      greatest = Math.max(greatest, scales[index]);
    }
    return greatest;
  }

  /** Returns enough bits for the magnitude of any entry times 10 to a power. */
  int bitsWhenScaledTo(int decimals) {
    if (areShortIntegers()) {
      long used = 0;
      for (int index = 0; index < size; index++) {
        used |= Math.abs(digits[index]);
      }
      return Numbers.bits(used) + bitsInPowerOfTen(decimals);
    }
    int most = 0;
    for (int index = 0; index < size; index++) {
      BigInteger unscaled = longDigits(index);
      int bits =
          unscaled == null ? Numbers.bits(Math.abs(digits[index])) : unscaled.bitLength() + 1;
      most = Math.max(most, bits == 0 ? 0 : bits + bitsInPowerOfTen(decimals - scale(index)));
    }
    return most;
  }

  /** 1701 / 512 is just above log2(10). */
  private static int bitsInPowerOfTen(int exponent) {
    return (exponent * 1701 + 511) / 512;
  }

  /**
   * Returns the live array that has the digits of each short entry, and the sign of each long one.
   */
  long[] digits() {
    return digits;
  }

  /** Tells whether an entry is its {@link #unscaled} digits over 10 to the power of its scale. */
  public boolean isCompact(int index) {
    return longDigits(Objects.checkIndex(index, size)) == null;
  }

  public long unscaled(int index) {
    return digits[index];
  }

  public int scale(int index) {
    return scales == null ? 0 : scales[index];
  }

  @Nullable BigInteger longDigits(int index) {
    return longDigits == null ? null : longDigits[index];
  }
}
