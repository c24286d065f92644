package dev.bough.number;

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
  /** Digits are below this in magnitude, as {@link Column#addProduct} needs. */
  private static final long DIGITS_LIMIT = 1L << 61;

  private static final int MAX_LONG_DIGITS = 19;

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
    int capacity = (int) Math.min(Integer.MAX_VALUE - 8, size + size / 2 + 16L);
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

  /** Returns {@code count} entries, each taken from the index that a function gives. */
  public DecimalArray gather(int count, IntUnaryOperator indices) {
    DecimalArray gathered = new DecimalArray(count);
    gathered.size = count;
    gathered.scales = scales == null ? null : new short[count];
    gathered.longDigits = longDigits == null ? null : new BigInteger[count];
    for (int index = 0; index < count; index++) {
      gathered.copy(index, this, indices.applyAsInt(index));
    }
    return gathered;
  }

  private void copy(int index, DecimalArray source, int sourceIndex) {
    digits[index] = source.digits[sourceIndex];
    if (scales != null) {
      scales[index] = (short) source.scale(sourceIndex);
    }
    if (longDigits != null) {
      longDigits[index] = source.longDigits(sourceIndex);
    }
  }

  /** Returns the digits of a short entry, or the sign of a long one. */
  long digits(int index) {
    return digits[index];
  }

  int scale(int index) {
    return scales == null ? 0 : scales[index];
  }

  @Nullable BigInteger longDigits(int index) {
    return longDigits == null ? null : longDigits[index];
  }
}
