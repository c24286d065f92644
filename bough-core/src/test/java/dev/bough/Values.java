package dev.bough;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;

/** Kinds of weight, each hard in its own way. */
public enum Values {
  ZERO,
  SIGNS,
  SMALL,
  POSITIVE,
  LARGE,
  /** Fill a long, so that sums overflow it. */
  LONGS,
  DOUBLES,
  TWENTY_DECIMALS,
  /** Sums that tie, or differ only far below the coarse grid. */
  NEAR_TIES,
  /** A few values so large that the rest vanish from the coarse grid. */
  OUTLIERS;

  public BigDecimal[] draw(Random random, int count) {
    BigDecimal[] values = new BigDecimal[count];
    Arrays.setAll(values, index -> draw(random));
    return values;
  }

  private BigDecimal draw(Random random) {
    return switch (this) {
      case ZERO -> BigDecimal.ZERO;
      case SIGNS -> BigDecimal.valueOf(random.nextBoolean() ? 1 : -1);
      case SMALL -> BigDecimal.valueOf(random.nextInt(9) - 4, random.nextInt(2));
      case POSITIVE -> BigDecimal.valueOf(random.nextInt(1000));
      case LARGE -> BigDecimal.valueOf(random.nextLong() >> 20);
      case LONGS -> BigDecimal.valueOf(random.nextLong());
      case DOUBLES -> BigDecimal.valueOf(random.nextGaussian()).movePointLeft(random.nextInt(9));
      case TWENTY_DECIMALS -> new BigDecimal(new BigInteger(67, random), 20);
      case NEAR_TIES ->
          BigDecimal.valueOf(random.nextInt(4) - 1)
              .add(BigDecimal.valueOf(random.nextInt(3) - 1, 45));
      case OUTLIERS -> BigDecimal.valueOf(random.nextInt(7) - 3, random.nextInt(30) == 0 ? -60 : 0);
    };
  }
}
