package dev.bough.io.model;

import java.util.List;
import java.util.Optional;

/** The names of nodes numbered from 0. Once a reader has handed it over, any thread may use it. */
public interface NodeNames {
  int size();

  String name(int node);

  /** Returns the nodes with a name. Only the tips of a phylogeny can share one. */
  List<Integer> find(String name);

  /** Returns, for a node that has only a made-up name, words that identify it; else nothing. */
  default Optional<String> describe(int node) {
    return Optional.empty();
  }
}
