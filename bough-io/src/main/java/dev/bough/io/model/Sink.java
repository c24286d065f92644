package dev.bough.io.model;

import dev.bough.Sequence;
import dev.bough.Tree;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Takes what a reader has read. In a sequence, the gaps are marked whether they break segments or
 * weigh zero.
 */
public interface Sink {
  /** Takes a tree whose nodes and edges are numbers in a graph, which may hold other trees too. */
  void tree(String name, Tree<Integer, Integer> tree, Graph graph);

  void letters(String name, Sequence sequence, BitSet gaps);

  /** Takes intervals, with the coordinate of each boundary between them. */
  void intervals(String name, Sequence sequence, BitSet gaps, IntToLongFunction positions);

  /** Takes the rows of a series, with the label of each if they have labels. */
  void rows(String name, Sequence sequence, BitSet gaps, @Nullable IntFunction<String> labels);
}
