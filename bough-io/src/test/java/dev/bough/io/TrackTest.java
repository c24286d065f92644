package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static dev.bough.io.Fixtures.assertRefused;
import static dev.bough.io.Fixtures.describe;
import static dev.bough.io.Fixtures.notes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** BED, depth, and the lines that announce a track. */
class TrackTest {
  @ParameterizedTest
  @ValueSource(strings = {"\t", " ", ",", ";"})
  void tracksAreRecognisedWithAnySeparator(String separator) throws IOException {
    assertThat(describe("chr1 5 30\nchr1 6 31\nchr1 9 2\nchrX 1 4\n".replace(" ", separator)))
        .isEqualTo("chr1 4-6[30, 31] 8-9[2] | chrX 0-1[4]");
    assertThat(describe("chr1 0 10 2 a\nchr1 10 15 1 b\n".replace(" ", separator)))
        .isEqualTo("chr1 0-15[20, 5]");
  }

  @Test
  void piledReadsAreNoDepths() {
    assertRefused("chr1 1 101\nchr1 2 102\nchr1 3 103\nchr1 4 104\n", "BED", "no value");
    assertRefused("chr1 1 90 r1 60 +\nchr1 2 102 r2 60 -\n", "BED", "column 4");
  }

  @Test
  void whatASpreadsheetAddsIsRefused() {
    assertRefused("chr1\t1,001\t5\nchr1\t1,002\t7\n", "line 1", "digits alone");
    assertRefused("chr1\t8\t5\nTotal\t3\t12\nchr1\t9\t7\n", "line 2", "total");
  }

  @Test
  void aStarIsStillATree() throws IOException {
    assertThat(describe("hub,1,5\nhub,2,7\nhub,3,9\n")).isEqualTo("hub>1=5 hub>2=7 hub>3=9");
    assertThat(describe("1 2 5\n1 3 7\n1 4 9\n")).isEqualTo("1>2=5 1>3=7 1>4=9");
    assertThat(describe("chr1 2 5\nchr1 3 7\n", DEFAULTS.inputFormat(Format.TABLE)))
        .isEqualTo("chr1>2=5 chr1>3=7");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"track,from,to,weight", "ref,start_node,end_node,weight", "chrom\tu\tv\tweight"})
  void aWellKnownPairOfEndsIsNoTrack(String header) throws IOException {
    String rows = "\nchr1,1,2,5\nchr1,2,3,7\n".replace(',', header.contains(",") ? ',' : '\t');
    assertThat(describe(header + rows)).isEqualTo("1>2=5 2>3=7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "id,parent,weight\n"})
  void nodesMayBeNamedLikeChromosomes(String header) throws IOException {
    assertThat(describe(header + "seq1,7,3\nseq2,8,5\n7,8,2\n"))
        .isEqualTo("seq1>7=3 seq2>8=5 7>8=2");
  }

  @Test
  void theValueIsChosenByNameOrNumber() throws IOException {
    String depth = "#CHROM\tPOS\ta.bam\tb.bam\nc\t1\t3\t4\nc\t2\t5\t6\n";
    assertThat(describe(depth, DEFAULTS.weight("b.bam"))).isEqualTo("c 0-2[4, 6]");
    assertThat(notes(depth, DEFAULTS))
        .singleElement()
        .asString()
        .contains("a.bam", "b.bam", "--weight");
    String bed = "chr1\t0\t2\tgene a\t7\t+\n";
    assertThat(describe(bed, DEFAULTS.weight("score"))).isEqualTo("chr1 0-2[14]");
    assertRefused(bed, "column 4", "--weight", "such as 5");
    assertRefused(bed, DEFAULTS.weight("end"), "where a row lies");
  }

  @Test
  void eachTrackLineStartsItsOwnSequences() throws IOException {
    String text =
        "track name=\"a, b\" description=\" \"\n"
            + "c 0 2 1\n"
            + "track name='it\"s' color=0,0,255\n"
            + "c 0 2 5\n"
            + "track\n"
            + "c 1 2 7\n";
    assertThat(describe(text)).isEqualTo("c 0-2[2] | c 0-2[10] | c 1-2[7]");
    assertThat(Fixtures.read(text.getBytes(UTF_8), DEFAULTS))
        .extracting(entry -> ((SequenceEntry) entry).track().orElseThrow())
        .containsExactly("a, b", "it\"s", "3");
  }

  @Test
  void intervalsThatLookOneBasedAreTold() throws IOException {
    assertThat(notes("chr1 1 10 1\nchr1 11 20 2\nchr1 21 30 2\n", DEFAULTS))
        .anyMatch(note -> note.contains("1-based"));
    assertThat(notes("chr1 0 10 1\nchr1 10 20 2\nchr1 21 30 2\n", DEFAULTS))
        .noneMatch(note -> note.contains("1-based"));
  }

  @Test
  void depthMustRiseAndKeepAChromosomeTogether() {
    ReadOptions depth = DEFAULTS.inputFormat(Format.DEPTH);
    assertRefused("a 1 1\na 3 1\na 2 1\n", depth, "line 3", "sort");
    assertRefused("a 1 1\nb 1 1\na 2 1\n", depth, "line 3", "comes back");
    assertRefused("a 0 1\n", depth, "line 1", "counts from 1");
  }

  @Test
  void aChromosomeOfDepthIsGivenBeforeTheNextIsRead() throws IOException {
    String rows =
        IntStream.rangeClosed(1, 500)
            .mapToObj(base -> "chr1 " + base + " 7\n")
            .collect(Collectors.joining());
    try (Input input = Fixtures.open(rows + "chr2 1 1\nchr2 2 bad\n", DEFAULTS)) {
      assertThat(input.next().orElseThrow().size()).isEqualTo(500);
      assertThat(assertThrows(InputException.class, input::next)).hasMessageContaining("line 502");
    }
  }
}
