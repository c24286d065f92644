package dev.bough.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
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

  @Test
  void noShorterDecimalReadsBack() {
    Random random = new Random(4);
    for (int round = 0; round < 5000; round++) {
      double value =
          round <= 2097
              ? Math.scalb(1.0, round - 1074)
              : Math.scalb(random.nextDouble(), random.nextInt(2000) - 1000);
      BigDecimal decimal = Numbers.decimal(value);
      assertThat(Double.parseDouble(decimal.toString())).isEqualTo(value);
      int shorter = decimal.stripTrailingZeros().precision() - 1;
      for (RoundingMode side : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
        BigDecimal rounded =
            new BigDecimal(value).round(new MathContext(Math.max(1, shorter), side));
        assertThat(shorter == 0 || Double.parseDouble(rounded.toString()) != value)
            .as("%s", value)
            .isTrue();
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
}
