package dev.bough;

import dev.bough.number.DecimalArray;
import java.math.BigDecimal;
import java.util.Objects;

/**
 * An immutable list of exact decimals, for weights or lengths, stored without an object for each.
 *
 * <p>A {@code double} or {@code float} stands for its shortest decimal form. Whatever takes a
 * number throws {@link IllegalArgumentException} if it is not finite or has more than 400 digits on
 * one side of the point.
 */
public final class Decimals {
  final DecimalArray values;

  Decimals(DecimalArray values) {
    this.values = values;
  }

  /** Returns the given integers. */
  public static Decimals of(long... values) {
    Builder builder = builder(values.length);
    for (long value : values) {
      builder.addScaled(value, 0);
    }
    return builder.build();
  }

  /** Returns the shortest decimal form of each double. */
  public static Decimals of(double... values) {
    DecimalArray decimals = new DecimalArray(values.length);
    decimals.addAll(values);
    return new Decimals(decimals);
  }

  /**
   * Returns the shortest decimal form of each float, which is not that of the float as a double.
   */
  public static Decimals of(float... values) {
    DecimalArray decimals = new DecimalArray(values.length);
    decimals.addAll(values);
    return new Decimals(decimals);
  }

  /** Returns the given decimals. */
  public static Decimals of(BigDecimal... values) {
    Builder builder = builder(values.length);
    for (BigDecimal value : values) {
      builder.add(value);
    }
    return builder.build();
  }

  /**
   * Returns an empty builder with room for some numbers. It grows as needed.
   *
   * @throws IllegalArgumentException if the size is negative, or more than an array holds
   */
  public static Builder builder(int expectedSize) {
    if (expectedSize < 0 || expectedSize > DecimalArray.MAX_SIZE) {
      throw new IllegalArgumentException(
          "the expected size must be from 0 to " + DecimalArray.MAX_SIZE + ", not " + expectedSize);
    }
    return new Builder(expectedSize);
  }

  /** Returns how many numbers there are. */
  public int size() {
    return values.size();
  }

  /** Returns the number at an index from 0. */
  public BigDecimal get(int index) {
    return values.get(index);
  }

  /** Tells whether {@link #unscaled} can give a number's digits, as it can up to 18 of them. */
  public boolean isCompact(int index) {
    return values.isCompact(index);
  }

  /**
   * Returns the unscaled value of what {@link #get} gives, without making an object.
   *
   * @throws ArithmeticException if the number is not {@linkplain #isCompact compact}
   */
  public long unscaled(int index) {
    if (!values.isCompact(index)) {
      throw new ArithmeticException("number " + index + " has too many digits; call get()");
    }
    return values.unscaled(index);
  }

  /** Returns the scale of what {@link #get} gives, without making an object. */
  public int scale(int index) {
    return values.scale(Objects.checkIndex(index, size()));
  }

  /** Collects decimals one at a time. It is not thread-safe. */
  public static final class Builder {
    private final DecimalArray values;

    private Builder(int expectedSize) {
      values = new DecimalArray(expectedSize);
    }

    /** Appends a number. */
    public Builder add(Number value) {
      values.add(value);
      return this;
    }

    /** Appends {@code unscaled} &times; 10<sup>-scale</sup>, without making an object. */
    public Builder addScaled(long unscaled, int scale) {
      values.add(unscaled, scale);
      return this;
    }

    /** Appends the numbers of a list from one index, inclusive, to another, exclusive. */
    public Builder addRange(Decimals source, int from, int to) {
      values.addRange(source.values, from, to);
      return this;
    }

    /** Returns the numbers so far. The builder can still be used. */
    public Decimals build() {
      return new Decimals(values.snapshot());
    }
  }
}
