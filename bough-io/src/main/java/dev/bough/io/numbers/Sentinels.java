package dev.bough.io.numbers;

import dev.bough.io.report.Report;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Watches a column for stand-ins such as -9999, which data sets write where they have no value.
 * Doubles are good enough here: they decide on a note, never on an answer.
 */
public final class Sentinels {
  private static final double[] TENTHS = new double[19];

  /** The ends of the integer types that rasters use. Runs of nines are told by their digits. */
  private static final Set<String> LIMITS =
      Set.of("-32768", "-32767", "32767", "65535", "-2147483648", "2147483647");

  static {
    for (int scale = 0; scale < TENTHS.length; scale++) {
      TENTHS[scale] = Math.pow(10, -scale);
    }
  }

  /** The first line of each suspect that lay outside the other values when it came. */
  private final Map<BigDecimal, Long> suspects = new TreeMap<>();

  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  /** Looks at {@code unscaled} &times; 10<sup>-scale</sup>. */
  public void watch(long unscaled, int scale, long line) {
    double value = scale == 0 ? (double) unscaled : (double) unscaled * tenths(scale);
    if (value < least || value > greatest) {
      watchExtreme(value, unscaled, scale, line);
    }
  }

  private static double tenths(int scale) {
    return scale >= 0 && scale < TENTHS.length ? TENTHS[scale] : Math.pow(10, -scale);
  }

  private void watchExtreme(double value, long unscaled, int scale, long line) {
    // Every value of a sorted column comes here, so most are cleared without making an object.
    long digits = Math.abs(unscaled);
    boolean possible = digits % 9 == 0 || (Math.abs(value) > 32_000 && isNearPowerOfTwo(value));
    if (possible && Math.abs(value) > 98 && isSuspect(BigDecimal.valueOf(unscaled, scale))) {
      suspects.putIfAbsent(BigDecimal.valueOf(unscaled, scale).stripTrailingZeros(), line);
    } else {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
  }

  private static boolean isNearPowerOfTwo(double value) {
    return Long.bitCount((Math.round(Math.abs(value)) + 1) >> 1) == 1;
  }

  private static boolean isSuspect(BigDecimal value) {
    String text = value.stripTrailingZeros().toPlainString();
    String others = text.replace("9", "");
    return LIMITS.contains(text)
        || others.equals("-")
        || others.equals("-.")
        || (text.startsWith("999") && (others.isEmpty() || others.equals(".")));
  }

  /** Notes a suspect that is farther from the other values than those are from one another. */
  public void tell(Report report) {
    for (Map.Entry<BigDecimal, Long> suspect : suspects.entrySet()) {
      double value = suspect.getKey().doubleValue();
      boolean onlyNegative = value < 0 && least >= 0;
      if (least <= greatest
          && (onlyNegative || Math.max(least - value, value - greatest) > greatest - least)) {
        String mark = suspect.getKey().toPlainString();
        report.note(
            "sentinel " + mark,
            mark
                + " on "
                + report.place(suspect.getValue())
                + " lies far from the other values, and was read as a number; if it means \"no"
                + " value\", give --missing "
                + mark);
      }
    }
  }
}
