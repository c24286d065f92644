package dev.bough.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** However a forest is written, it is read rightly, or a note or an error names the doubt. */
class DisguiseTest {
  private static final int SEEDS = Integer.getInteger("seeds", 1500);

  @Test
  void aWrongReadingIsNeverSilentAndIsRare() throws IOException {
    int right = 0;
    int refused = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Disguise table = Disguise.of(new Random(seed));
      try (Input input = Fixtures.open(table.text(), Fixtures.DEFAULTS)) {
        Set<String> edges = Disguise.edgesOf(Fixtures.entries(input));
        if (edges.equals(table.edges())) {
          right++;
        } else {
          assertThat(input.decisions()).as(table.text()).anyMatch(DisguiseTest::isGuess);
          assertThat(input.notes()).as(table.text()).anyMatch(DisguiseTest::namesAnOverride);
        }
        assertPinned(table.text(), input.pinnedOptions(), edges);
      } catch (InputException fault) {
        assertThat(fault.getMessage()).as(table.text()).matches(DisguiseTest::namesAnOverride);
        refused++;
      }
    }
    // A second numeric column is a rightful refusal.
    assertThat(right).isGreaterThan(SEEDS / 2);
    assertThat(SEEDS - right - refused).isLessThan(SEEDS / 15);
  }

  /** Tracks and series, under the words of edge tables. */
  @Test
  void aSequenceIsNotTakenForEdges() throws IOException {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Random random = new Random(seed);
      boolean series = random.nextBoolean();
      String separator = List.of(",", ";", "\t", " ").get(random.nextInt(4));
      String value = List.of("weight", "length", "source", "parent", "to").get(random.nextInt(5));
      String name = List.of("chr1", "seq1", "N1", "7", "hub").get(random.nextInt(5));
      List<String> rows =
          new ArrayList<>(
              List.of(series ? "from,target,end," + value : "chrom,start,end," + value));
      List<Integer> weights = new ArrayList<>();
      for (int row = 0, size = 2 + random.nextInt(random.nextBoolean() ? 9 : 400);
          row < size;
          row++) {
        int weight = 1 + random.nextInt(size);
        rows.add(name + "," + 2 * row + "," + (2 * row + 2) + "," + weight);
        weights.add(series ? weight : 2 * weight);
      }
      String text = String.join("\n", rows).replace(",", separator);
      assertThat(
              Fixtures.describe(text, series ? Fixtures.DEFAULTS.series(value) : Fixtures.DEFAULTS))
          .as(text)
          .isEqualTo(
              (series ? "1 0-" + weights.size() : name + " 0-" + 2 * weights.size()) + weights);
    }
  }

  private static void assertPinned(String text, ReadOptions pinned, Set<String> edges)
      throws IOException {
    try (Input input = Fixtures.open(text, pinned)) {
      assertThat(Disguise.edgesOf(Fixtures.entries(input)))
          .as(pinned + "\n" + text)
          .isEqualTo(edges);
      assertThat(input.decisions()).as(pinned + "\n" + text).noneMatch(DisguiseTest::isGuess);
    } catch (InputException fault) {
      throw new AssertionError(pinned + "\n" + text, fault);
    }
  }

  private static boolean isGuess(Decision decision) {
    return decision.basis() == Decision.Basis.GUESSED;
  }

  private static boolean namesAnOverride(String message) {
    return Stream.of("--source", "--weight", "--header", "--separator", "--input-format")
        .anyMatch(message::contains);
  }
}
