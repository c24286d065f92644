package dev.bough.cli.command;

import dev.bough.GroupedPaths;
import dev.bough.PathSet;
import dev.bough.Query;
import dev.bough.cli.result.CodePoints;
import dev.bough.cli.result.Iterators;
import dev.bough.io.TreeEntry;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The groups that {@code --within} or {@code --between} makes of one tree's nodes. They are sorted
 * out when first needed.
 */
public final class NodeGroups {
  private final TreeEntry tree;
  private final Query query;
  private final Function<Integer, @Nullable String> values;
  private final boolean between;
  private @Nullable GroupedPaths<Integer, Integer, String> grouped;
  private long withoutValue;
  private boolean holdsInnerNodes;

  public NodeGroups(
      TreeEntry tree, Query query, Function<Integer, @Nullable String> values, boolean between) {
    this.tree = tree;
    this.query = query;
    this.values = values;
    this.between = between;
  }

  private GroupedPaths<Integer, Integer, String> grouped() {
    if (grouped == null) {
      withoutValue = 0;
      grouped = tree.numberedTree().paths(query).groupedBy(this::countedValue, CodePoints::compare);
    }
    return grouped;
  }

  private @Nullable String countedValue(int node) {
    String value = of(node);
    withoutValue += value == null && !tree.isInnerNode(node) ? 1 : 0;
    holdsInnerNodes |= value != null && tree.isInnerNode(node);
    return value;
  }

  @Nullable String of(int node) {
    return values.apply(node);
  }

  boolean isBetween() {
    return between;
  }

  /**
   * Counts the nodes that could be a start or an end but have no value, apart from the inner ones
   * of a phylogeny.
   */
  public long withoutValue() {
    grouped();
    return withoutValue;
  }

  public boolean holdsInnerNodes() {
    grouped();
    return holdsInnerNodes;
  }

  PathSet<Integer, Integer> pooled() {
    return between ? grouped().between() : grouped().within();
  }

  /** Returns each group, or each pair of groups. */
  Iterator<List<String>> keys() {
    List<String> groups = grouped().groups();
    return between
        ? Iterators.flatten(
            IntStream.range(0, groups.size()).iterator(),
            first ->
                groups.subList(first + 1, groups.size()).stream()
                    .map(other -> List.of(groups.get(first), other))
                    .iterator())
        : groups.stream().map(List::of).iterator();
  }

  PathSet<Integer, Integer> paths(List<String> key) {
    return between ? grouped().between(key.get(0), key.get(1)) : grouped().within(key.get(0));
  }
}
