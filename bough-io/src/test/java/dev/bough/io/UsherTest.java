package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static dev.bough.io.Fixtures.describe;
import static dev.bough.io.Fixtures.read;
import static dev.bough.io.UsherFiles.SAMPLE;
import static dev.bough.io.UsherFiles.condensed;
import static dev.bough.io.UsherFiles.field;
import static dev.bough.io.UsherFiles.join;
import static dev.bough.io.UsherFiles.mutations;
import static dev.bough.io.UsherFiles.newick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsherTest {
  private static final String EDGES =
      "#0>#1=1 #1>a=2 #1>node_1_condensed_2_leaves=0 node_1_condensed_2_leaves>b=0"
          + " node_1_condensed_2_leaves>c=0 #0>C\u00f4te_d'Ivoire/[1]=3";

  @Test
  void anEdgeWeighsItsMutationsAndCondensedSamplesHangAtZero() throws IOException {
    assertThat(describe(read(SAMPLE, DEFAULTS))).isEqualTo(EDGES);
    assertThat(describe(read(SAMPLE, DEFAULTS.weight("none"))))
        .isEqualTo(EDGES.replaceAll("=\\d", "=1"));
    assertThat(describe(read(join(SAMPLE, field(9, new byte[3])), DEFAULTS))).isEqualTo(EDGES);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(SAMPLE);
    }
    assertThat(describe(read(packed.toByteArray(), DEFAULTS))).isEqualTo(EDGES);
  }

  @Test
  void aTreeOfAnyLengthOrDepthIsRecognised() throws IOException {
    for (int length = 1; length < 20_000; length += length < 300 ? 1 : 997) {
      String name = "x".repeat(length);
      assertThat(describe(read(join(newick("(" + name + ");"), mutations(0, 2)), DEFAULTS)))
          .isEqualTo("#0>" + name + "=2");
    }
    byte[] deep =
        join(
            newick("(".repeat(100_000) + "a" + ")".repeat(100_000) + ";"),
            mutations(new int[100_001]));
    assertThat(read(deep, DEFAULTS).get(0).size()).isEqualTo(100_001);
  }

  /** The first byte of an UShER file is a line feed, and the next could be any. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\n\n(a:1,b:2);",
        "\n (a:1,b:2);\n",
        "\nT(a:1,b:2);",
        "\nT(a:1,b:2);\n",
        "\n((a:1,b:2):1);",
        "\n\u00e9 (a:1,b:2);\n"
      })
  void newickAfterAnEmptyLineStaysNewick(String text) throws IOException {
    assertThat(describe(text)).contains("a=1", "b=2");
  }

  @Test
  void aFileThatIsCutOffAnywhereIsRefused() {
    for (int length = 3; length < SAMPLE.length; length++) {
      byte[] cut = Arrays.copyOf(SAMPLE, length);
      assertThatThrownBy(() -> read(cut, DEFAULTS))
          .as("%d bytes", length)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cut off");
    }
  }

  @Test
  void partsThatDoNotFitTogetherAreRefused() {
    for (byte[] file :
        List.of(
            join(newick("(a,b);"), mutations(0, 1, 1, 1)),
            join(newick("(a,b));"), mutations(0, 1, 1)),
            join(newick("(a,,b);"), mutations(0, 1, 1, 1)),
            join(newick("(a,b);"), mutations(0, 1, 1), condensed("z", "c")),
            join(newick("(a,b);"), mutations(0, 1, 1), condensed("a", "c"), condensed("a", "d")),
            join(newick("(a,b);"), mutations(0, 1, 1), field(4, new byte[0])),
            join(SAMPLE, SAMPLE),
            join(newick("(a,b);"), new byte[] {0x12, -1, -1, -1, -1, 7}),
            new byte[] {0x0a, -1, -1, -1, -1, 7, '(', 'a', ','})) {
      assertThatThrownBy(() -> read(file, DEFAULTS)).hasMessageContainingAll("UShER", "damaged");
    }
  }
}
