package dev.bough.cli.answer;

import dev.bough.PathSet;
import dev.bough.Query;
import dev.bough.Searchable;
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
  Searchable<?> data() {
    return subject.data() instanceof TreeEntry tree
        ? tree.numberedTree()
        : ((SequenceEntry) subject.data()).sequence();
  }

  TreeEntry tree() {
    return (TreeEntry) subject.data();
  }

  PathSet<Integer, Integer> paths() {
    return tree().numberedTree().paths(query);
  }
}
