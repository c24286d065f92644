package dev.bough.io;

import dev.bough.Tree;
import dev.bough.io.model.ParsedTree;

/** A tree of a file. */
public final class TreeEntry implements Entry {
  private final String name;
  private final Tree<String, Integer> tree;

  TreeEntry(ParsedTree parsed) {
    name = parsed.name();
    tree = parsed.tree().mapNodes(parsed.graph().names()::name);
  }

  @Override
  public String name() {
    return name;
  }

  /**
   * Returns the tree. Its nodes are their names. Its edges are numbered from 0 in the order of the
   * file, through all the connected parts of one table or graph.
   */
  public Tree<String, Integer> tree() {
    return tree;
  }
}
