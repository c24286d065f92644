package dev.bough.io.forest;

import java.util.function.IntToLongFunction;

/** Which nodes each edge joins, and on which line it stands. */
@SuppressWarnings("ArrayRecordComponent") // Large arrays that are shared, and never compared.
public record EdgeList(int[] sources, int[] targets, IntToLongFunction lines) {
  int size() {
    return sources.length;
  }

  /** Returns only some of the edges. */
  public EdgeList select(int[] edges) {
    int[] keptSources = new int[edges.length];
    int[] keptTargets = new int[edges.length];
    for (int edge = 0; edge < edges.length; edge++) {
      keptSources[edge] = sources[edges[edge]];
      keptTargets[edge] = targets[edges[edge]];
    }
    IntToLongFunction all = lines;
    return new EdgeList(keptSources, keptTargets, edge -> all.applyAsLong(edges[edge]));
  }
}
