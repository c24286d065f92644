package dev.bough;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a caller sees at the edges of the API. */
class LibraryTest {
  private final Tree<String, Integer> tenths =
      Tree.<String>builder().edge("a", "b", 0.1).edge("b", "c", 0.2).edge("c", "d", 5).build();

  @Test
  void doublesAreExactDecimals() {
    TreePath<String, Integer> path =
        tenths.find(Goal.LONGEST, Query.anyPath().minSum(0.3).maxSum(0.3)).orElseThrow();
    assertThat(path.nodes()).containsExactly("a", "b", "c");
    assertThat(path.edges()).containsExactly(0, 1);
    assertThat(path.mean()).contains(new BigDecimal("0.15"));
    assertThat(path).hasToString("a to c, length 2, sum 0.3");
  }

  @Test
  void floatsAreTheirOwnShortestDecimals() {
    assertThat(Decimals.of(0.1f, 0.2f).get(1)).isEqualTo(new BigDecimal("0.2"));
  }

  @Test
  void queriesAreValues() {
    Query query = Query.anyPath().maxSum(0.30).minLength(2).directed().startingAt("a");
    assertThat(query)
        .isEqualTo(
            Query.anyPath()
                .startingAt("a")
                .directed()
                .minLength(2.0)
                .maxSum(new BigDecimal("0.300")))
        .hasSameHashCodeAs(query.minLength(new BigDecimal("2.00")))
        .hasToString("anyPath().minLength(2).maxSum(0.3).directed().startingAt(a)")
        .isNotIn(
            query.betweenLeaves(),
            query.startingAt("b"),
            query.minSum(0),
            query.threads(1),
            query.engine(Engine.KIM));
  }

  @Test
  void aSlipIsNamed() {
    assertThatThrownBy(() -> Decimals.builder(-1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("expected size");
    Tree<Integer, Integer> tree = Tree.of(new int[] {0}, new int[] {1}, Decimals.of(1));
    assertThatThrownBy(() -> tree.count(Query.anyPath().startingAt(1L)))
        .hasMessageContainingAll("java.lang.Long", "java.lang.Integer");
  }

  @Test
  void aRootedTreeHasChildrenInTheOrderOfTheirEdges() {
    RootedTree<String, Integer> river =
        Tree.<String>builder()
            .edge("c", "b", 1)
            .edge("d", "mouth", 1)
            .edge("b", "mouth", 1)
            .edge("e", "c", 1)
            .build()
            .rooted();
    assertThat(IntStream.range(0, river.size()).mapToObj(river::node))
        .containsExactly("mouth", "d", "b", "c", "e");
    assertThat(IntStream.range(1, river.size()).mapToObj(river::edge)).containsExactly(1, 2, 0, 3);
    assertThat(List.of(river.parent(3), river.firstChild(2), river.childCount(0), river.depth()))
        .containsExactly(2, 3, 2, 3);
  }

  @Test
  void aPathOfLengthZeroHasNoMean() {
    Tree<String, Integer> tree = Tree.<String>builder().edge("a", "b", 3, 0).build();
    assertThat(tree.find(Goal.SHORTEST, Query.anyPath()).orElseThrow().mean()).isEmpty();
    assertThat(tree.find(Goal.DENSEST, Query.anyPath())).isEmpty();
    assertThat(tree.count(Query.anyPath().minMean(0))).isZero();
  }

  @Test
  void aForestHasATreeForEachPartAndEachLoneNode() {
    List<Tree<Integer, Integer>> forest =
        Tree.forest(6, new int[] {4, 3, 5}, new int[] {2, 0, 2}, Decimals.of(1, 2, 3));
    assertThat(forest.stream().map(tree -> Set.copyOf(tree.nodes())))
        .containsExactly(Set.of(0, 3), Set.of(1), Set.of(2, 4, 5));
    assertThat(forest.get(2).edges()).containsExactlyInAnyOrder(0, 2);
    for (Engine engine : Engine.values()) {
      assertThat(forest.get(1).find(Goal.LONGEST, Query.anyPath().engine(engine))).isEmpty();
    }
  }

  @Test
  void whatIsNotATreeIsShown() {
    Tree.Builder<String> builder = Tree.<String>builder().edge("a", "b", 1).edge("c", "d", 1);
    assertThatThrownBy(builder::build)
        .isInstanceOf(NotATreeException.class)
        .hasMessageContaining("2 parts");
    assertThat(builder.buildForest()).hasSize(2);
    assertThatThrownBy(builder.edge("b", "c", 1).edge("d", "b", 1)::build)
        .hasMessageContaining("b - c - d - b")
        .isInstanceOfSatisfying(
            NotATreeException.class, fault -> assertThat(fault.cycle()).containsExactly(2, 1, 3));
    assertThatThrownBy(Tree.<String>builder().edge("a", "a", 1)::build)
        .hasMessageContaining("a - a");
    assertThatThrownBy(Tree.<String>builder().edge("a", "b", 1, -2)::build)
        .hasMessageContaining("length -2");
    assertThatThrownBy(() -> Tree.of(new int[] {0}, new int[] {2}, Decimals.of(1)))
        .hasMessageContaining("from 0 to 1");
  }

  @Test
  void whatIsNotSupportedIsRefusedByName() {
    Query kim = Query.anyPath().engine(Engine.KIM);
    Sequence sequence = Sequence.of(Decimals.of(1, 2));
    assertThatThrownBy(() -> tenths.find(Goal.HEAVIEST, kim)).hasMessageContaining("HEAVIEST");
    assertThatThrownBy(() -> tenths.find(Goal.LONGEST, kim.minMean(1)))
        .hasMessageContaining("mean");
    assertThatThrownBy(() -> tenths.count(kim)).hasMessageContaining("count");
    assertThatThrownBy(() -> tenths.count(Query.anyPath().startingAt("z")))
        .hasMessageContaining("no node z");
    assertThatThrownBy(() -> sequence.count(Query.anyPath().directed()))
        .hasMessageContaining("directed");
    assertThatThrownBy(() -> Query.anyPath().minSum(2).maxSum(1))
        .hasMessageContaining("minimum sum 2");
  }

  @Test
  void anEmptySequenceHasNoSegment() {
    for (Sequence empty :
        List.of(Sequence.of(Decimals.of(new long[0])), Sequence.ofBits(new BitSet(), 0))) {
      assertThat(empty.findDisjoint(Goal.LONGEST, Query.anyPath())).isEmpty();
      assertThat(empty.count(Query.anyPath())).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void anInterruptStopsASearchAndStaysSet(Engine engine) {
    Sequence sequence = Sequence.of(Decimals.of(1, 2));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> tenths.find(Goal.LONGEST, Query.anyPath().engine(engine)))
          .isInstanceOf(CancellationException.class);
      assertThatThrownBy(() -> sequence.find(Goal.LONGEST, Query.anyPath()))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void oneTreeServesManyThreads() {
    Tree<Integer, Integer> tree =
        Edges.random(new Random(9), 20_000, Edges.Shape.DEEP, Values.SMALL, null).tree();
    IntToLongFunction count = length -> tree.count(Query.anyPath().maxLength(length).minSum(1));
    assertThat(IntStream.range(1, 9).parallel().mapToLong(count).toArray())
        .isEqualTo(IntStream.range(1, 9).mapToLong(count).toArray());
  }

  @Test
  void aPathSetRefusesByNameWhatItCannotAnswer() {
    Tree<String, Integer> tree = Tree.<String>builder().edge("a", "b", 1).edge("b", "c", 2).build();
    Query any = Query.anyPath();
    assertThatThrownBy(() -> tree.paths(any).bestOfEach(Goal.DENSEST, 1))
        .hasMessageContaining("DENSEST");
    assertThatThrownBy(() -> tree.paths(any.minMean(1)).bestOfEach(Goal.LONGEST, 1))
        .hasMessageContaining("mean");
    assertThatThrownBy(() -> tree.paths(any.minSum(1)).clusters()).hasMessageContaining("maxSum");
    assertThatThrownBy(() -> tree.paths(any.starts(Nodes.tips())).merges())
        .hasMessageContaining("starts");
    assertThatThrownBy(() -> tree.paths(any).between("a", "z")).hasMessageContaining("no node z");
    assertThatThrownBy(() -> any.directed().reversed()).hasMessageContaining("keep one");
    assertThatThrownBy(() -> Sequence.of(Decimals.of(1, 2)).count(any.among(Nodes.tips())))
        .hasMessageContaining("among()");
    assertThat(any.among(Nodes.tips()).minWeight(1.0))
        .isEqualTo(any.minWeight(1).ends(Nodes.tips()).starts(Nodes.tips()));
  }

  @Test
  void resultsForEachNodeCanBeLookedUp() {
    PathSet<String, Integer> near =
        tenths.paths(Query.anyPath().among(Nodes.of(List.of("d", "a", "c"))).maxSum(1));
    assertThat(near.count()).isEqualTo(1);
    assertThat(near.countByNode())
        .containsExactly(Map.entry("a", 1L), Map.entry("c", 1L), Map.entry("d", 0L))
        .doesNotContainKeys("b", "z", null);
    assertThat(near.countByNode().get("b")).isNull();
    Map<String, List<TreePath<String, Integer>>> nearest = near.bestByNode(Goal.LIGHTEST, 1);
    assertThat(nearest.get("c").get(0).nodes()).containsExactly("c", "b", "a");
    assertThat(nearest.get("d")).isEmpty();
    assertThat(near.clustersByNode().get("c")).isEqualTo(new PathSet.Member<>("c", 1, 2));
    assertThatThrownBy(nearest::clear).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void oneQuantileNeedsNoList() {
    Distribution sums = tenths.paths(Query.anyPath()).sums().orElseThrow();
    assertThat(sums.quantile(0.5)).isEqualTo("0.3");
    assertThatThrownBy(() -> sums.quantile(50)).hasMessageContaining("from 0 to 1");
  }

  @Test
  void aSetOfAnotherTypeIsAnErrorAndOneOfOtherNodesIsEmpty() {
    Tree<Integer, Integer> numbers = Tree.of(new int[] {0}, new int[] {1}, Decimals.of(1));
    assertThatThrownBy(() -> countAmong(numbers, 0L, 1L))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("java.lang.Long", "java.lang.Integer");
    assertThatThrownBy(() -> countAmong(tenths, 'a', 'b')).hasMessageContaining("Character");
    assertThat(countAmong(numbers, 7, 8)).isZero();
    assertThat(countAmong(numbers)).isZero();
    assertThat(countAmong(numbers, "x", 0, 1)).isOne();
    assertThat(countAmong(numbers.mapNodes(List::of), Arrays.asList(0), Arrays.asList(1))).isOne();
    assertThat(countAmong(numbers.<Object>mapNodes(node -> node == 0 ? "root" : node), 7)).isZero();
  }

  private static long countAmong(Tree<?, ?> tree, Object... members) {
    return tree.count(Query.anyPath().among(Nodes.of(List.of(members))));
  }

  /** More than 2^32 of the paths cross the first cut. */
  @Test
  void theMeanHoldsOverBillionsOfPaths() {
    int tips = 150_000;
    long[] weights = LongStream.rangeClosed(1, tips).toArray();
    Tree<Integer, Integer> star =
        Tree.of(new int[tips], IntStream.rangeClosed(1, tips).toArray(), Decimals.of(weights));
    // The bound leaves out only the pair of the two lightest tips.
    Distribution sums =
        star.paths(Query.anyPath().among(Nodes.tips()).minSum(4)).sums().orElseThrow();
    long pairs = tips * (tips - 1L) / 2 - 1;
    BigDecimal total = BigDecimal.valueOf((tips - 1L) * LongStream.of(weights).sum() - 3);
    assertThat(sums.count()).isEqualTo(pairs);
    assertThat(sums.total()).isEqualByComparingTo(total);
    assertThat(sums.mean())
        .isEqualByComparingTo(total.divide(BigDecimal.valueOf(pairs), new MathContext(17)));
  }

  @Test
  void parentsMustComeFirstAndEdgesOnce() {
    Decimals weights = Decimals.of(1L, 2L);
    assertThat(
            Tree.ofParents(new int[] {-1, 0, 1, 9}, new int[] {9, 1, 0}, weights)
                .find(Goal.LONGEST, Query.anyPath())
                .orElseThrow()
                .edges())
        .containsExactly(1, 0);
    assertThatThrownBy(() -> Tree.ofParents(new int[] {0, 0}, new int[] {0, 0}, weights))
        .hasMessageContaining("need 3 parents");
    assertThatThrownBy(() -> Tree.ofParents(new int[] {0, 2, 0}, new int[] {0, 0, 1}, weights))
        .hasMessageContaining("node 1 has parent 2");
    assertThatThrownBy(() -> Tree.ofParents(new int[] {0, 0, 0}, new int[] {0, 1, 1}, weights))
        .hasMessageContaining("an edge of its own");
  }

  @Test
  void nodesComeByRankWhateverTheRanks() {
    Tree<Integer, Integer> tree =
        Edges.random(new Random(1), 300, Edges.Shape.RANDOM, Values.TWENTY_DECIMALS, null).tree();
    for (ToIntFunction<Integer> rank :
        List.<ToIntFunction<Integer>>of(
            node -> 900 - 3 * node, node -> -node, node -> node / 2, node -> node * 0x9E3779B9)) {
      assertThat(tree.withNodeOrder(rank).paths(Query.anyPath()).starts())
          .hasSize(300)
          .doesNotHaveDuplicates()
          .isSortedAccordingTo(Comparator.comparingInt(rank));
    }
  }

  @Test
  void pathsAreListedInOneOrderHoweverTheTreeWasBuilt() {
    Random random = new Random(1);
    int[] children = IntStream.range(1, 200).toArray();
    int[] parents =
        IntStream.range(0, 200).map(node -> random.nextInt(Math.max(1, node))).toArray();
    Decimals weights = Decimals.of(random.longs(children.length, 1, 9).toArray());
    Tree<Integer, Integer> ofEdges =
        Tree.of(Arrays.copyOfRange(parents, 1, 200), children, weights);
    Tree<Integer, Integer> ofParents =
        Tree.ofParents(parents, IntStream.range(-1, 199).toArray(), weights);
    Query close = Query.anyPath().among(Nodes.tips()).maxSum(20);
    assertThat(ofParents.paths(close).stream().map(TreePath::edges))
        .isNotEmpty()
        .containsExactlyElementsOf(ofEdges.paths(close).stream().map(TreePath::edges).toList());
  }
}
