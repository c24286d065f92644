package dev.bough.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bough.Decimals;
import dev.bough.Goal;
import dev.bough.Query;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EdgeArraysTest {
  private static EdgeArrays edges(List<String> nodes, ReadOptions options, int... ends) {
    int[] sources = IntStream.range(0, ends.length / 2).map(edge -> ends[2 * edge]).toArray();
    int[] targets = IntStream.range(0, ends.length / 2).map(edge -> ends[2 * edge + 1]).toArray();
    return new EdgeArrays("edges", nodes, sources, targets, options);
  }

  private static String heaviest(TreeEntry entry) {
    return entry.tree().find(Goal.HEAVIEST, Query.anyPath().directed()).orElseThrow().toString();
  }

  @Test
  void everyNameIsANode() throws InputException {
    List<TreeEntry> forest =
        edges(List.of("NA", "0", "", "total", "-1"), ReadOptions.defaults(), 0, 1, 1, 2, 3, 4)
            .weights(Decimals.of(0.1, 0.2, 5), new BitSet())
            .lengths(Decimals.of(2L, 3L, 4L))
            .toForest();
    assertThat(forest)
        .map(EdgeArraysTest::heaviest)
        .containsExactly("NA to , length 5, sum 0.3", "total to -1, length 4, sum 5");
  }

  @Test
  void faultsNameTheirRows() throws InputException {
    List<String> nodes = List.of("a", "b", "c");
    BitSet second = BitSet.valueOf(new long[] {2});
    assertThatThrownBy(
            edges(nodes, ReadOptions.defaults(), 0, 1, 1, 2).weights(Decimals.of(1L, 0L), second)
                ::toForest)
        .hasMessageContainingAll("edges, row 2", "--missing-weight");
    assertThatThrownBy(edges(nodes, ReadOptions.defaults(), 0, 1, 1, 2, 2, 0)::toForest)
        .hasMessageContainingAll("row 3", "--spanning");
    assertThatThrownBy(
            edges(nodes, ReadOptions.defaults(), 0, 1, 1, 2).lengths(Decimals.of(1L, -1L))
                ::toForest)
        .hasMessageContainingAll("row 2", "negative");
    assertThatThrownBy(() -> edges(nodes, ReadOptions.defaults(), 0, 3))
        .hasMessageContaining("from 0 to 2");
  }

  @Test
  void aPhylogenyIsNumberedAsItsNewick() throws InputException {
    TreeEntry tree =
        edges(List.of("a", "b", "c", "", "90"), ReadOptions.defaults(), 3, 4, 4, 0, 4, 1, 3, 2)
            .weights(Decimals.of(1L, 2L, 3L, 1L), new BitSet())
            .toPhylogeny(List.of());
    assertThat(tree.tree().find(Goal.HEAVIEST, Query.anyPath().directed()).orElseThrow().nodes())
        .containsExactly("#0", "#1", "b");
  }

  @Test
  void aPhylogenyHasOneRootAndNoSecondParent() {
    for (int[] ends :
        List.of(
            new int[] {0, 2, 1, 2},
            new int[] {0, 1},
            new int[] {1, 2, 2, 1},
            new int[] {0, 1, 1, 2, 2, 0})) {
      assertThatThrownBy(
              () ->
                  edges(List.of("a", "b", "c"), ReadOptions.defaults(), ends)
                      .toPhylogeny(List.of()))
          .isInstanceOf(InputException.class);
    }
  }
}
