package dev.bough;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.GraphMeasurer;
import org.jgrapht.alg.shortestpath.TreeMeasurer;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Unbounded queries against an outside library, on that library's own graphs. */
class JGraphTTest {
  @ParameterizedTest
  @EnumSource(Edges.Shape.class)
  void agreesOnDiametersAndGivesBackTheGraphsOwnEdges(Edges.Shape shape) {
    Random random = new Random(7);
    Graph<String, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    graph.addVertex("n0");
    for (int node = 1; node < 150; node++) {
      graph.addVertex("n" + node);
      graph.setEdgeWeight(
          graph.addEdge("n" + shape.parent(node, random), "n" + node), random.nextInt(1000));
    }
    Tree<String, DefaultWeightedEdge> tree =
        Tree.from(
            graph.edgeSet(), graph::getEdgeSource, graph::getEdgeTarget, graph::getEdgeWeight);

    TreePath<String, DefaultWeightedEdge> heaviest =
        tree.find(Goal.HEAVIEST, Query.anyPath()).orElseThrow();
    assertThat(heaviest.sum().doubleValue()).isEqualTo(new GraphMeasurer<>(graph).getDiameter());
    List<String> nodes = heaviest.nodes();
    assertThat(heaviest.edges())
        .isEqualTo(
            DijkstraShortestPath.findPathBetween(graph, nodes.get(0), nodes.get(nodes.size() - 1))
                .getEdgeList());

    List<String> longest = tree.find(Goal.LONGEST, Query.anyPath()).orElseThrow().nodes();
    assertThat(longest.subList((longest.size() - 1) / 2, longest.size() / 2 + 1))
        .hasSameElementsAs(new TreeMeasurer<>(graph).getGraphCenter());
  }
}
