package dev.bough.io.swc;

import static java.util.Objects.requireNonNull;

import dev.bough.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The x, y and z of each point, side by side, and the distances between them. */
final class Coordinates {
  static final int AXES = 3;

  /** In place of a scale, marks a number that is too long for {@link #digits}. */
  private static final byte LONG = -1;

  private long[] digits;
  private byte[] scales;
  private final Map<Integer, BigDecimal> longOnes = new HashMap<>();
  private final long[] legs = new long[AXES];
  private int size;

  Coordinates(int expectedPoints) {
    digits = new long[AXES * expectedPoints];
    scales = new byte[digits.length];
  }

  void add(long unscaled, int scale) {
    if (size == digits.length) {
      digits = Arrays.copyOf(digits, (int) Math.min(Integer.MAX_VALUE - 8, size + size / 2L + 16));
      scales = Arrays.copyOf(scales, digits.length);
    }
    digits[size] = unscaled;
    scales[size++] = (byte) scale;
  }

  void add(BigDecimal value) {
    if (value.scale() >= 0
        && value.scale() <= Byte.MAX_VALUE
        && value.unscaledValue().bitLength() < Long.SIZE) {
      add(value.unscaledValue().longValue(), value.scale());
    } else {
      longOnes.put(size, value);
      add(0, LONG);
    }
  }

  List<BigDecimal> of(int point) {
    return List.of(get(AXES * point), get(AXES * point + 1), get(AXES * point + 2));
  }

  private BigDecimal get(int index) {
    return scales[index] == LONG
        ? requireNonNull(longOnes.get(index))
        : BigDecimal.valueOf(digits[index], digits[index] == 0 ? 0 : scales[index]);
  }

  /** Appends the distance between two points to a list. */
  void addDistance(int one, int other, Decimals.Builder distances) {
    int scale = Distance.DECIMALS;
    for (int axis = 0; axis < AXES; axis++) {
      scale = Math.max(scale, Math.max(scales[AXES * one + axis], scales[AXES * other + axis]));
    }
    for (int axis = 0; axis < AXES; axis++) {
      long first = at(scale, AXES * one + axis);
      long second = at(scale, AXES * other + axis);
      legs[axis] = first - second;
      if (first == Distance.TOO_LONG
          || second == Distance.TOO_LONG
          || Math.abs(legs[axis]) > Distance.MAX_LEG) {
        distances.add(Distance.between(of(one), of(other)));
        return;
      }
    }
    distances.addScaled(Distance.ofLegs(legs, scale), Distance.DECIMALS);
  }

  private long at(int scale, int index) {
    return scales[index] == LONG
        ? Distance.TOO_LONG
        : Distance.rescale(digits[index], scales[index], scale);
  }
}
