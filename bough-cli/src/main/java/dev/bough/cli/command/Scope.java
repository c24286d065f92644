package dev.bough.cli.command;

import dev.bough.Goal;
import dev.bough.PathSet;
import dev.bough.Query;
import dev.bough.Result;
import dev.bough.Searchable;
import dev.bough.TreePath;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.Ranges;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A subject, and what the request means for it or for some of its groups. One thread uses it at a
 * time.
 */
public final class Scope {
  private final Subject subject;
  private final Query query;
  private final Query unbounded;
  private final List<Integer> pairs;
  private final @Nullable NodeGroups nodeGroups;

  /** The one group or pair that this is narrowed to, or none. */
  private final List<String> groups;

  private @Nullable PathSet<Integer, Integer> paths;

  /**
   * Makes the scope of a whole subject.
   *
   * @param unbounded the query without its bounds
   * @param pairs the nodes of {@code --pairs}, two by two
   */
  public Scope(
      Subject subject,
      Query query,
      Query unbounded,
      List<Integer> pairs,
      @Nullable NodeGroups nodeGroups) {
    this.subject = subject;
    this.query = query;
    this.unbounded = unbounded;
    this.pairs = pairs;
    this.nodeGroups = nodeGroups;
    groups = List.of();
  }

  private Scope(Scope whole, List<String> groups, PathSet<Integer, Integer> paths) {
    subject = whole.subject;
    query = whole.query;
    unbounded = whole.unbounded;
    pairs = whole.pairs;
    nodeGroups = whole.nodeGroups;
    this.groups = groups;
    this.paths = paths;
  }

  public Subject subject() {
    return subject;
  }

  public @Nullable NodeGroups nodeGroups() {
    return nodeGroups;
  }

  List<Integer> pairs() {
    return pairs;
  }

  List<String> groups() {
    return groups;
  }

  TreeEntry tree() {
    return (TreeEntry) subject.data();
  }

  private Searchable<?> data() {
    return subject.data() instanceof TreeEntry tree
        ? tree.numberedTree()
        : ((SequenceEntry) subject.data()).sequence();
  }

  /** Returns the paths of a tree that count. Those of all groups are pooled. */
  public PathSet<Integer, Integer> paths() {
    if (paths == null) {
      paths = nodeGroups == null ? tree().numberedTree().paths(query) : nodeGroups.pooled();
    }
    return paths;
  }

  /** Returns a scope for each group or pair of groups, in order, made as they are asked for. */
  public Iterator<Scope> ofEachGroup(NodeGroups all) {
    Iterator<List<String>> keys = all.keys();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return keys.hasNext();
      }

      @Override
      public Scope next() {
        List<String> key = keys.next();
        return new Scope(Scope.this, key, all.paths(key));
      }
    };
  }

  long count() {
    return nodeGroups == null ? data().count(query) : paths().count();
  }

  Optional<? extends Result> find(Goal goal) {
    return nodeGroups == null ? data().find(goal, query) : paths().find(goal);
  }

  Stream<? extends Result> findDisjoint(Goal goal) {
    return nodeGroups == null ? data().findDisjoint(goal, query) : paths().findDisjoint(goal);
  }

  /** Returns the lengths and sums that there are, whatever the bounds and groups. */
  @Nullable Ranges ranges(boolean withMeans) {
    return Ranges.of(data(), unbounded, withMeans);
  }

  /** Starts a row about all of this. */
  ResultRow row() {
    return new ResultRow(subject).inGroups(groups);
  }

  /** Starts a row about one node, which a field names. */
  ResultRow row(Field<String> field, int node) {
    return new ResultRow(subject)
        .with(Fields.GROUP, nodeGroups == null ? null : nodeGroups.of(node))
        .with(field, tree().nodeName(node));
  }

  /** Adds a path's last node and its totals to a row. */
  ResultRow withEndAndTotals(ResultRow row, TreePath<Integer, Integer> path) {
    return row.with(Fields.TO, tree().nodeName(path.last()))
        .with(Fields.LENGTH, path.length())
        .with(Fields.SUM, path.sum())
        .with(Fields.MEAN, path.mean().orElse(null))
        .with(Fields.EDGES, path.edgeCount())
        .with(
            Fields.TO_GROUP,
            nodeGroups != null && nodeGroups.isBetween() ? nodeGroups.of(path.last()) : null);
  }
}
