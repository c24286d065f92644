package dev.bough.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Decimals;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class Utf8WriterTest {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Utf8Writer out = new Utf8Writer(bytes);

  @Test
  void decimalsAreWrittenAsBigDecimalWritesThem() throws IOException {
    Random random = new Random(1);
    Decimals.Builder numbers = Decimals.builder(0);
    StringJoiner expected = new StringJoiner(" ");
    for (int count = 0; count < 50_000; count++) {
      long unscaled =
          (random.nextLong() >> (8 + random.nextInt(56)))
              * List.of(1, 10, 100).get(random.nextInt(3));
      int scale = random.nextInt(50) == 0 ? 400 : random.nextInt(25) - 2;
      numbers.addScaled(unscaled, scale);
      expected.add(BigDecimal.valueOf(unscaled, scale).stripTrailingZeros().toPlainString());
    }
    out.write(numbers.build(), ' ');
    out.flush();
    assertThat(bytes.toString(UTF_8)).isEqualTo(expected.toString());
  }

  @Test
  void plainValuesKeepTheirDigits() throws IOException {
    Random random = new Random(2);
    StringBuilder expected = new StringBuilder();
    for (int count = 0; count < 50_000; count++) {
      long digits = random.nextLong() >> random.nextInt(64);
      Object value =
          count % 3 == 0 ? (Object) digits : BigDecimal.valueOf(digits, random.nextInt(80) - 4);
      out.writePlain(value);
      expected.append(ValueText.plain(value));
    }
    out.flush();
    assertThat(bytes.toString(UTF_8)).isEqualTo(expected.toString());
  }

  @Test
  void onlyTextThatNeedsNoEscapeIsPlain() throws IOException {
    StringBuilder expected = new StringBuilder();
    for (char character = 0; character < 0x300; character++) {
      boolean plain = character >= ' ' && character <= '~' && character != '"' && character != '\\';
      assertThat(out.writeIfPlain("a" + character)).isEqualTo(plain);
      expected.append(plain ? "a" + character : "");
    }
    out.flush();
    assertThat(bytes.toString(UTF_8)).isEqualTo(expected.toString());
  }
}
