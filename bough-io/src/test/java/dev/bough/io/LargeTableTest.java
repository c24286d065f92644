package dev.bough.io;

import static dev.bough.io.Fixtures.DEFAULTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bough.Goal;
import dev.bough.Query;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of several windows, whose slices helpers parse ahead of the reader. */
class LargeTableTest {
  private static final int ROWS = 70_000;

  /** A chain in which edge k leads from node k to node k + 1, with now and then an odd row. */
  private static final class Chain {
    final List<String> names = new ArrayList<>();
    final List<BigDecimal> weights = new ArrayList<>();
    final List<String> rows = new ArrayList<>();

    Chain(String prefix, int oddOneIn) {
      Random random = new Random(oddOneIn);
      names.add(prefix + 0);
      for (int node = 1; node <= ROWS; node++) {
        int oddity = random.nextInt(oddOneIn) == 0 ? random.nextInt(6) : -1;
        names.add(
            switch (oddity) {
              case 0 -> "\u00e9" + node;
              case 1 -> "long".repeat(40) + node;
              default -> prefix + node;
            });
        weights.add(BigDecimal.valueOf(random.nextInt(2_000_000) - 1_000_000, random.nextInt(5)));
        String edge =
            names.get(node - 1)
                + ","
                + names.get(node)
                + ","
                + weights.get(node - 1).toPlainString();
        rows.add(
            switch (oddity) {
              // What is quoted looks like plain rows, and is long enough for slices to start in it.
              case 2 -> edge + ",\"" + "\n7,8,9,x".repeat(oddOneIn / 2) + "\n\"\"\"\n";
              case 3 -> edge + ",x\r\n";
              case 4 -> "\n" + edge + "e0,x\n";
              default -> edge + ",x\n";
            });
      }
    }

    String text(int rowCount) {
      return "source,target,weight,remark\n" + String.join("", rows.subList(0, rowCount));
    }
  }

  @ParameterizedTest
  @CsvSource({"'', 5, 4", "'', 9000, 4", "node_, 1000000, 4", "node_, 30, 1", "node_, 3000, 3"})
  void everyRowIsReadAsItWasWritten(String prefix, int oddOneIn, int threads) throws IOException {
    Chain chain = new Chain(prefix, oddOneIn);
    List<Entry> entries =
        Fixtures.read(chain.text(ROWS).getBytes(UTF_8), DEFAULTS.threads(threads));

    assertThat(entries).hasSize(1);
    var whole =
        ((TreeEntry) entries.get(0))
            .tree()
            .find(Goal.LONGEST, Query.anyPath().directed())
            .orElseThrow();
    assertThat(whole.nodes()).isEqualTo(chain.names);
    assertThat(whole.weights().stream().map(BigDecimal::stripTrailingZeros).toList())
        .isEqualTo(chain.weights.stream().map(BigDecimal::stripTrailingZeros).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void theFirstFaultIsToldWithItsLine(int threads) {
    Chain chain = new Chain("", 700);
    int faulty = ROWS - 3000;
    long line = chain.text(faulty).lines().count() + 1;

    chain.rows.set(faulty, "5,3,1,x\n");
    Fixtures.assertRefused(chain.text(ROWS), DEFAULTS.threads(threads), "line " + line, "cycle");
    chain.rows.set(faulty, "a,b,1x2,x\n");
    chain.rows.set(ROWS - 1, "c,d,3x4,x\n");
    Fixtures.assertRefused(chain.text(ROWS), DEFAULTS.threads(threads), "line " + line, "1x2");
  }

  @Test
  void aSeriesKeepsItsOrderAndItsGaps() throws IOException {
    StringBuilder text = new StringBuilder("day,rain\n");
    for (int day = 0; day < 4 * ROWS; day++) {
      text.append(day)
          .append(',')
          .append(day % 40_001 == 40_000 ? "NA" : day % 97 + ".5")
          .append('\n');
    }
    // A mark of the user's sends every row the general way.
    ReadOptions series = DEFAULTS.series("rain");
    assertThat(Fixtures.describe(text.toString(), series.threads(4)))
        .contains(" 40001-80001[37.5, 38.5, ")
        .isEqualTo(Fixtures.describe(text.toString(), series.missing("NA")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.00012345678901234567",
        "-0.000",
        "00.0123456789012345678",
        "0.01234567890123456789012",
        "0.0000000000000000000000000000000000000007",
        "99999999999999999.99",
        "18446744073709551616.01",
        ".05"
      })
  void leadingZerosHideNoDigit(String weight) throws IOException {
    String text = "source,target,weight\n1,2,0.5\n2,3," + weight + "\n3,4,1\n";
    TreeEntry tree = (TreeEntry) Fixtures.read(text.getBytes(UTF_8), DEFAULTS).get(0);
    assertThat(tree.weight(1)).isEqualByComparingTo(weight);
  }

  @Test
  void atLeastOneThreadMustRead() {
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.threads(0));
  }
}
