package dev.bough.io.nodes;

import java.util.List;

/**
 * Named values that a file gives its nodes. Once a reader has handed it over, any thread may use
 * it.
 */
public interface NodeAttributes {
  /** The attribute that holds the support values of a clade, with slashes between them. */
  String CONFIDENCE = "confidence";

  List<String> names();

  /** Returns a node's value as it is written, which is empty if it has none. */
  String value(int attribute, int node);
}
