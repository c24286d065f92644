package dev.bough.cli.command;

import dev.bough.PathSet;
import dev.bough.Query;
import dev.bough.Searchable;
import dev.bough.TreePath;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.util.List;

/**
 * A subject, and what the request means for it.
 *
 * @param unbounded the query without its bounds
 * @param pairs the nodes of {@code --pairs}, two by two
 */
public record Scope(Subject subject, Query query, Query unbounded, List<Integer> pairs) {
  public Searchable<?> data() {
    return subject.data() instanceof TreeEntry tree
        ? tree.numberedTree()
        : ((SequenceEntry) subject.data()).sequence();
  }

  public TreeEntry tree() {
    return (TreeEntry) subject.data();
  }

  public PathSet<Integer, Integer> paths() {
    return tree().numberedTree().paths(query);
  }

  /** Adds a path's last node and its totals to a row. */
  ResultRow withEndAndTotals(ResultRow row, TreePath<Integer, Integer> path) {
    return row.with(Fields.TO, tree().nodeName(path.last()))
        .with(Fields.LENGTH, path.length())
        .with(Fields.SUM, path.sum())
        .with(Fields.MEAN, path.mean().orElse(null))
        .with(Fields.EDGES, path.edgeCount());
  }
}
