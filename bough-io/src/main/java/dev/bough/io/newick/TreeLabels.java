package dev.bough.io.newick;

import dev.bough.io.model.NodeNames;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.NameTable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Names the nodes of a phylogeny, numbered in the file's preorder. A node is {@code #k} if it has
 * no label, or is an inner node whose label is a support value or is not unique.
 */
final class TreeLabels implements NodeNames {
  private final int[] parents;
  private final int[] labelOf;
  private final NameTable labels;
  private final Map<String, String> translation;

  /** The inner labels that stand more than once; worked out when first needed. */
  private @Nullable Set<String> repeated;

  private @Nullable Tips outermostTips;

  TreeLabels(int[] parents, int[] labelOf, NameTable labels, Map<String, String> translation) {
    this.parents = parents;
    this.labelOf = labelOf;
    this.labels = labels;
    this.translation = translation;
  }

  @Override
  public int size() {
    return parents.length;
  }

  @Override
  public String name(int node) {
    return isNamed(node) ? label(node) : "#" + node;
  }

  @Override
  public List<Integer> find(String name) {
    return IntStream.range(0, parents.length)
        .filter(node -> name(node).equals(name))
        .boxed()
        .toList();
  }

  @Override
  public Optional<String> describe(int node) {
    if (isTip(node) || isNamed(node)) {
      return Optional.empty();
    }
    Tips tips = tips();
    String first = name(tips.first[node]);
    String last = name(tips.last[node]);
    boolean forks = tips.last[node + 1] < tips.last[node];
    String named = tips.first[node] == tips.last[node] ? first : first + " and " + last;
    return Optional.of((forks ? "the common ancestor of " : "an ancestor of ") + named);
  }

  private synchronized Tips tips() {
    if (outermostTips == null) {
      outermostTips = new Tips();
    }
    return outermostTips;
  }

  /** The first and the last tip below each node. */
  private final class Tips {
    final int[] first = new int[parents.length];
    final int[] last = new int[parents.length];

    Tips() {
      for (int node = parents.length - 1; node >= 0; node--) {
        first[node] = isTip(node) ? node : first[node + 1];
        last[node] = Math.max(last[node], node);
        if (node > 0) {
          last[parents[node]] = Math.max(last[parents[node]], last[node]);
        }
      }
    }
  }

  private boolean isTip(int node) {
    return node + 1 == parents.length || parents[node + 1] != node;
  }

  private String label(int node) {
    String label = labels.get(labelOf[node]);
    return isTip(node) ? translation.getOrDefault(label, label) : label;
  }

  private boolean isNamed(int node) {
    return isTip(node)
        ? labels.firstByte(labelOf[node]) != 0
        : mayName(node) && !repeated().contains(label(node));
  }

  private boolean mayName(int inner) {
    return labels.firstByte(labelOf[inner]) != 0 && !DecimalParser.isNumber(label(inner));
  }

  private synchronized Set<String> repeated() {
    if (repeated == null) {
      repeated = new HashSet<>();
      NameTable inner = new NameTable();
      for (int node = 0; node < parents.length; node++) {
        int known = inner.size();
        if (!isTip(node) && mayName(node) && inner.intern(label(node)) < known) {
          repeated.add(label(node));
        }
      }
      for (int node = 0; node < parents.length; node++) {
        if (isTip(node) && inner.find(label(node)) >= 0) {
          repeated.add(label(node));
        }
      }
    }
    return repeated;
  }
}
