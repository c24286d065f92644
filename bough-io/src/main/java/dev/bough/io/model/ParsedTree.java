package dev.bough.io.model;

import dev.bough.Tree;

/** A tree whose nodes and edges are numbers in a graph, which may hold other trees too. */
public record ParsedTree(String name, Tree<Integer, Integer> tree, Graph graph) implements Dataset {
  @Override
  public int size() {
    return tree.nodes().size();
  }
}
