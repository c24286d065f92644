package dev.bough.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The yardstick: sorting as many random longs as a tree has nodes. Copying them adds under 1%. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class SortBenchmark {
  @Param("1000000")
  public int nodes;

  private long[] values;
  private long[] sorted;

  @Setup
  public void draw() {
    values = new SplittableRandom(1).longs(nodes).toArray();
    sorted = new long[nodes];
  }

  @Benchmark
  public long[] sort() {
    System.arraycopy(values, 0, sorted, 0, nodes);
    Arrays.sort(sorted);
    return sorted;
  }
}
