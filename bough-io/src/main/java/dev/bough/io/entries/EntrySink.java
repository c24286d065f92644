package dev.bough.io.entries;

import dev.bough.Tree;
import org.jspecify.annotations.Nullable;

/** Takes what a reader has read. */
public interface EntrySink {
  /** Takes a tree whose nodes and edges are numbers in a graph, which may hold other trees too. */
  void tree(String name, Tree<Integer, Integer> tree, Graph graph);

  void letters(String name, Items items);

  /** Takes a chromosome, with the name of its track if a line announced that. */
  void intervals(String name, @Nullable String track, Items items);

  void rows(String name, Items items, Series series);
}
