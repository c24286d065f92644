package dev.bough.io.nodes;

import dev.bough.io.bytes.Text;
import dev.bough.io.lists.NameTable;
import java.util.List;
import java.util.Optional;

/** The names of nodes numbered from 0. Once a reader has handed it over, any thread may use it. */
public interface NodeNames {
  int size();

  String name(int node);

  /** Returns the nodes with a name. Only the tips of a phylogeny can share one. */
  List<Integer> find(String name);

  /**
   * Returns the number of each node's name among some that are {@linkplain Text#composed composed},
   * or -1.
   */
  default int[] findIn(NameTable names) {
    int[] numbers = new int[size()];
    for (int node = 0; node < numbers.length; node++) {
      numbers[node] = names.find(Text.composed(name(node)));
    }
    return numbers;
  }

  /** Returns what the file writes on a node, which need not be its name; or nothing. */
  default String label(int node) {
    return "";
  }

  /** Tells whether the file nests other nodes in this one. */
  default boolean isInner(int node) {
    return false;
  }

  /** Returns a number that rises with the node's first mention in the file. */
  default int rank(int node) {
    return node;
  }

  /** Returns, for a node that has only a made-up name, words that identify it; else nothing. */
  default Optional<String> describe(int node) {
    return Optional.empty();
  }
}
