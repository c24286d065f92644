package dev.bough.region;

import java.math.BigInteger;
import java.util.Comparator;

/** A measure and a direction. As a comparator it puts better paths first. */
public record Objective(Measure measure, boolean greatest) implements Comparator<Totals> {
  public static final long NO_KEY = Long.MIN_VALUE;

  @Override
  public int compare(Totals one, Totals other) {
    int order =
        switch (measure) {
          case LENGTH -> one.length().compareTo(other.length());
          case SUM -> one.sum().compareTo(other.sum());
          case MEAN ->
              one.sum().multiply(other.length()).compareTo(other.sum().multiply(one.length()));
        };
    return greatest ? -order : order;
  }

  /** Returns a number that is less for better totals, or {@link #NO_KEY} if none fits a long. */
  public long key(Totals totals) {
    BigInteger value = measure == Measure.LENGTH ? totals.length() : totals.sum();
    if (measure == Measure.MEAN || value.bitLength() >= Long.SIZE - 1) {
      return NO_KEY;
    }
    return greatest ? -value.longValue() : value.longValue();
  }

  /** Compares two totals, by their keys if both have one. */
  public int compare(long oneKey, Totals one, long otherKey, Totals other) {
    return oneKey == NO_KEY || otherKey == NO_KEY
        ? compare(one, other)
        : Long.compare(oneKey, otherKey);
  }

  /** Returns the part of a region that is at least as good as one of its points. */
  public Region matching(Region region, Totals point) {
    return tightened(region, point, BigInteger.ZERO);
  }

  /** Returns the part of a region that is better than one of its points. */
  public Region beating(Region region, Totals point) {
    return tightened(region, point, BigInteger.ONE);
  }

  private Region tightened(Region region, Totals point, BigInteger margin) {
    return switch (measure) {
      case LENGTH -> region.withLength(tightened(region.length(), point.length(), margin));
      case SUM -> region.withSum(tightened(region.sum(), point.sum(), margin));
      case MEAN ->
          greatest
              ? region.withMinMean(region.halfPlane(point.sum().negate(), point.length(), margin))
              : region.withMaxMean(region.halfPlane(point.sum(), point.length().negate(), margin));
    };
  }

  private Range tightened(Range range, BigInteger value, BigInteger margin) {
    return greatest ? range.from(value.add(margin)) : range.upTo(value.subtract(margin));
  }
}
