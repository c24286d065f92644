package dev.bough.io.nodes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Nodes that all have names, which were interned in the order of their first mention and so need no
 * table.
 */
final class OrderedNames implements NodeNames {
  private final NodeCodes codes;
  private final int size;

  private OrderedNames(NodeCodes codes, int size) {
    this.codes = codes;
    this.size = size;
  }

  /**
   * Replaces codes by node numbers if the nodes are such; else returns null.
   *
   * @param listed the nodes that the file lists ahead of its edges
   */
  static @Nullable OrderedNames renumber(
      NodeCodes codes, int[] listed, int[] sources, int[] targets) {
    int size = 0;
    for (int code : listed) {
      if (~code != size++) {
        return null;
      }
    }
    for (int row = 0; row < sources.length; row++) {
      int source = ~sources[row];
      int target = ~targets[row];
      int withSource = Math.max(size, source + 1);
      if ((source | target | (size - source) | (withSource - target)) < 0) {
        return null;
      }
      size = Math.max(withSource, target + 1);
    }
    for (int row = 0; row < sources.length; row++) {
      sources[row] = ~sources[row];
      targets[row] = ~targets[row];
    }
    return new OrderedNames(codes, size);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String name(int node) {
    return codes.name(~node);
  }

  @Override
  public List<Integer> find(String name) {
    int node = ~codes.find(name);
    return node >= 0 && node < size ? List.of(node) : List.of();
  }
}
