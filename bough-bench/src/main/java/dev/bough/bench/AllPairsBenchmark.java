package dev.bough.bench;

import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What a Java user would write without Bough: every distance, with JGraphT. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class AllPairsBenchmark {
  /**
   * Its weights are positive, as Dijkstra's algorithm needs, and their sums are exact in a double.
   */
  static final Workload WORKLOAD = Workload.BUDGET;

  @Param("2000")
  public int nodes;

  private Graph<Integer, DefaultWeightedEdge> graph;

  @Setup
  public void build() {
    ShuffledEdges edges = new ShuffledEdges(TreeShape.RANDOM, WORKLOAD, nodes);
    graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, nodes).forEach(graph::addVertex);
    for (int edge = 0; edge < nodes - 1; edge++) {
      graph.setEdgeWeight(
          graph.addEdge(edges.sources[edge], edges.targets[edge]),
          edges.weights.get(edge).doubleValue());
    }
  }

  @Benchmark
  public int longest() {
    int longest = 0;
    for (int first = 0; first < nodes; first++) {
      SingleSourcePaths<Integer, DefaultWeightedEdge> paths =
          new DijkstraShortestPath<>(graph).getPaths(first);
      for (int last = first + 1; last < nodes; last++) {
        long sum = (long) paths.getWeight(last);
        if (sum >= WORKLOAD.minSum && sum <= WORKLOAD.maxSum) {
          GraphPath<Integer, DefaultWeightedEdge> path = paths.getPath(last);
          longest = Math.max(longest, path.getLength());
        }
      }
    }
    return longest;
  }
}
