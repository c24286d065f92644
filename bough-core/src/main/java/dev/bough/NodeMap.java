package dev.bough;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable view of results by node. The first look-up takes linear time, and later ones
 * constant time.
 */
final class NodeMap<N, V> extends AbstractMap<N, V> {
  private final Tree<N, ?> tree;
  private final int[] positions;
  private final Lazy<NodeIndex> index;
  private final IntFunction<V> values;

  /** For each position, the number of its entry plus one, or 0. */
  private final Lazy<int[]> entries;

  /** Takes the position of each entry's node, and the value of each entry by its number. */
  NodeMap(Tree<N, ?> tree, int[] positions, Lazy<NodeIndex> index, IntFunction<V> values) {
    this.tree = tree;
    this.positions = positions;
    this.index = index;
    this.values = values;
    entries =
        new Lazy<>(
            () -> {
              int[] numbers = new int[tree.layout.size()];
              for (int entry = 0; entry < positions.length; entry++) {
                numbers[positions[entry]] = entry + 1;
              }
              return numbers;
            });
  }

  private int entryOf(@Nullable Object node) {
    int position = node == null ? -1 : index.get().find(node);
    return position < 0 ? -1 : entries.get()[position] - 1;
  }

  @Override
  public boolean containsKey(@Nullable Object node) {
    return entryOf(node) >= 0;
  }

  @Override
  public @Nullable V get(@Nullable Object node) {
    int entry = entryOf(node);
    return entry < 0 ? null : values.apply(entry);
  }

  @Override
  public Set<Map.Entry<N, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Map.Entry<N, V>> iterator() {
        return Views.list(
                positions.length,
                entry -> Map.entry(tree.node(positions[entry]), values.apply(entry)))
            .iterator();
      }

      @Override
      public int size() {
        return positions.length;
      }
    };
  }
}
