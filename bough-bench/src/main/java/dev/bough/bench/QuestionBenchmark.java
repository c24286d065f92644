package dev.bough.bench;

import dev.bough.Tree;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The other questions, on one thread, of a tree that is already built. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class QuestionBenchmark {
  @Param public TreeShape shape;
  @Param public BenchmarkQuery question;

  @Param("1000000")
  public int nodes;

  private Tree<Integer, Integer> tree;

  @Setup
  public void build() {
    tree = question.tree(new ShuffledEdges(shape, Workload.NO_ANSWER, nodes));
  }

  @Benchmark
  public Object ask() {
    return question.ask(tree, 1);
  }
}
