package dev.bough.bench;

import dev.bough.Engine;
import dev.bough.Goal;
import dev.bough.Tree;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The longest path of a tree that is already built. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class SearchBenchmark {
  @Param public TreeShape shape;
  @Param public Workload workload;

  @Param("1000000")
  public int nodes;

  @Param("1")
  public int threads;

  @Param("FAST")
  public Engine engine;

  private Tree<Integer, Integer> tree;

  @Setup
  public void build() {
    tree = new ShuffledEdges(shape, workload, nodes).tree();
  }

  @Benchmark
  public Object longest() {
    return tree.find(Goal.LONGEST, workload.query().threads(threads).engine(engine));
  }
}
