package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static dev.bough.io.Fixtures.assertRefused;
import static dev.bough.io.Fixtures.describe;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Sequence;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** FASTA and bedGraph. */
class GenomeTest {
  @Test
  void fastaWeighsLettersAndBreaksAtN() throws IOException {
    String text = ";old comment\n>one\u00a0first record\r\nGa\n\nsR \rnc\n>empty\n> \nT";
    assertThat(describe(text)).isEqualTo("one 0-4[1, 0, 1, 0] 5-6[1] | empty | 3 0-1[0]");
    assertThat(describe(text, DEFAULTS.letters("at").gapsAsZero()))
        .isEqualTo("one 0-6[0, 1, 0, 0, 0, 0] | empty | 3 0-1[1]");
    assertThat(describe(">x\nANA", DEFAULTS.letters("N"))).isEqualTo("x 0-3[0, 1, 0]");
    assertRefused(">x\nAC\nG7T\n", "line 3", "column 2", "'7'");
    assertRefused(">x\nAC\n", DEFAULTS.letters("G,C"), "--letters");
    assertRefused("ACGT\n", DEFAULTS.inputFormat(Format.FASTA), "header");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 60, 64, 200_000})
  void fastaLinesMayHaveAnyLength(int width) throws IOException {
    String letters =
        new Random(width)
            .ints(200_000, 0, 4)
            .mapToObj(base -> "ACGT".substring(base, base + 1))
            .collect(Collectors.joining());
    String text = ">x\n" + letters.replaceAll("(.{" + width + "})", "$1\n");
    Sequence sequence =
        ((SequenceEntry) Fixtures.read(text.getBytes(UTF_8), DEFAULTS).get(0)).sequence();
    assertThat(
            sequence.segment(0, sequence.size()).weights().stream()
                .mapToInt(BigDecimal::intValueExact)
                .toArray())
        .isEqualTo(letters.chars().map(letter -> letter == 'C' || letter == 'G' ? 1 : 0).toArray());
  }

  @Test
  void bedGraphKeepsIntervalsWholeAndInOrder() throws IOException {
    String text =
        "browser position c:1-9\n"
            + "track type=bedGraph name=\"a b\"\n"
            + "# note\n"
            + "c 30 1.86e+08 0.5\n"
            + "d\t5\t6\t-1\n"
            + "c 10 20 2\n"
            + "c 0 10 NA\n";
    assertThat(describe(text)).isEqualTo("c 10-20[20] 30-186000000[92999985] | d 5-6[-1]");
    assertThat(describe(text, DEFAULTS.gapsAsZero()))
        .isEqualTo("c 0-186000000[0, 20, 0, 92999985] | d 5-6[-1]");
    assertThat(describe("1\t0\t10\t1\n1\t20\t30\t3\n")).isEqualTo("1 0-10[10] 20-30[30]");
    assertThat(describe("chrom start end value\nc 0 2 1\n")).isEqualTo("c 0-2[2]");
  }

  @Test
  void bedGraphFaultsNameTheirPlace() {
    String rows = "c 10 20 1\nd 0 5 1\n";
    assertRefused(rows + "c 0 11 1\n", "line 1", "line 3", "overlaps");
    assertRefused(rows + "c 30 30 1\n", "line 3", "zero-based");
    assertRefused(rows + "c 30.5 40 1\n", "line 3", "'30.5'");
    assertRefused(rows + "c 30 40", "line 3", "3 fields");
  }

  @Test
  void whatIsAGapDependsOnTheAlphabet() throws IOException {
    assertThat(describe(">a\nG-C.G*CXG")).isEqualTo("a 0-1[1] 2-3[1] 4-5[1] 6-7[1] 8-9[1]");
    assertThat(describe(">a\nG--C", DEFAULTS.letters("-"))).isEqualTo("a 0-4[0, 1, 1, 0]");
    assertThat(describe(">p\nLNEXF", DEFAULTS.letters("LF"))).isEqualTo("p 0-3[1, 0, 0] 4-5[1]");
    assertThat(describe(">a\nNG--NCN", DEFAULTS.gapsSkipped())).isEqualTo("a 1-6[1, 1]");
  }
}
