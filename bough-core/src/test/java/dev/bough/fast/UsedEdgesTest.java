package dev.bough.fast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Edges;
import dev.bough.Tunings;
import dev.bough.Values;
import dev.bough.tree.Layout;
import dev.bough.tree.Walks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UsedEdgesTest {
  @ParameterizedTest
  @EnumSource(Edges.Shape.class)
  void connectsWhatAWalkOverOpenEdgesDoes(Edges.Shape shape) {
    Random random = new Random(shape.name().hashCode());
    Layout tree = Edges.random(random, 80, shape, Values.ZERO, null).layout();
    UsedEdges used = new UsedEdges(tree, Route.FREE.closable(tree), Tunings.any(random));
    BitSet closed = new BitSet();
    for (int edge : random.ints(12, 1, tree.size()).toArray()) {
      used.close(edge);
      closed.set(edge);
      for (int hub = 0; hub < tree.size(); hub++) {
        IntPredicate connected = used.connectedTo(hub);
        for (int position = 0; position < tree.size(); position++) {
          int[] between = Walks.edges(tree.walk(position, hub));
          assertThat(connected.test(position))
              .isEqualTo(Arrays.stream(between).noneMatch(closed::get));
        }
      }
    }
  }
}
