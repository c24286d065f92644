package dev.bough.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bough.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.1",
        "2E23",
        "1E23",
        "-2E-3",
        "5E-324",
        "1.7976931348623157E308",
        "5.684341886080802E-14",
        "9007199254740992",
        "0",
        "2.2250738585072014E-308"
      })
  void aDoubleIsItsShortestDecimal(String decimal) {
    assertThat(Numbers.decimal(Double.parseDouble(decimal))).isEqualByComparingTo(decimal);
  }

  void noShorterOrNearerDecimalReadsBack() {
    Random random = new Random(4);
    double[] values = new double[12_000];
    float[] floats = new float[values.length];
    for (int round = 0; round < values.length; round++) {
      // The powers of two, whose neighbours are unevenly far; any size; then the sizes that need no
      // BigInteger.
      values[round] =
          round <= 2097
              ? Math.scalb(1.0, round - 1074)
              : round < 5000
                  ? Math.scalb(random.nextDouble(), random.nextInt(2000) - 1000)
                  : round % 3 == 0
                      ? random.nextInt() / Math.pow(10, random.nextInt(16))
                      : Math.scalb(random.nextDouble() - 0.5, random.nextInt(110) - 45);
      floats[round] = round < 5000 ? Math.scalb(1f, round % 277 - 149) : (float) values[round];
    }
    Decimals ofDoubles = Decimals.of(values);
    Decimals ofFloats = Decimals.of(floats);
    for (int round = 0; round < values.length; round++) {
      double value = values[round];
      float single = floats[round];
      assertThat(ofDoubles.get(round))
          .isEqualByComparingTo(shortest(value, text -> Double.parseDouble(text) == value));
      assertThat(ofFloats.get(round))
          .isEqualByComparingTo(shortest(single, text -> Float.parseFloat(text) == single));
    }
  }

  private static BigDecimal shortest(double value, Predicate<String> readsBack) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      for (RoundingMode side :
          List.of(RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN)) {
        BigDecimal rounded = exact.round(new MathContext(digits, side));
        if (readsBack.test(rounded.toString())) {
          return rounded;
        }
      }
    }
  }

  @Test
  void aFloatIsItsOwnShortestDecimal() {
    assertThat(Numbers.decimal(0.1f)).isEqualByComparingTo("0.1");
    assertThat(Numbers.decimal(Float.MAX_VALUE)).isEqualByComparingTo("3.4028235E38");
  }

  @Test
  void refusesWhatIsNotAModestDecimal() {
    assertThatThrownBy(() -> Numbers.decimal(Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> Numbers.decimal(new BigDecimal("1E400")))
        .hasMessageContaining("400 digits");
    assertThatThrownBy(() -> Numbers.decimal(new BigDecimal("1E-999999999")))
        .hasMessageContaining("400 digits");
    assertThat(Numbers.decimal(new BigDecimal("1E399"))).isEqualByComparingTo("1E399");
  }

  @Test
  void aMeanIsWhatBigDecimalDividesTo() {
    Random random = new Random(5);
    for (int round = 0; round < 20_000; round++) {
      BigDecimal total =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(30) - 5);
      // Small powers of two make exact halves.
      long digits =
          round % 3 == 0
              ? 1L << random.nextInt(40)
              : 1 + (random.nextLong() >>> (2 + random.nextInt(62)));
      BigDecimal count = BigDecimal.valueOf(digits, random.nextInt(8));
      assertThat(Numbers.ratio(total, count))
          .isEqualTo(
              Numbers.plain(total.divide(count, new MathContext(17, RoundingMode.HALF_EVEN))));
    }
  }
}
