package dev.bough.io.nodes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nodes whose ids are consecutive integers, and so need no table. */
public final class ConsecutiveIds implements NodeNames {
  /** The id of node 0. */
  private final int first;

  private final int size;

  /** The edges, until the order of the nodes is first asked for. A single search never asks. */
  private int[] sources;

  private int[] targets;

  /** For each node, the first cell that names it, counting two a row. */
  private volatile int @Nullable [] mentions;

  private ConsecutiveIds(int first, int size, int[] sources, int[] targets) {
    this.first = first;
    this.size = size;
    this.sources = sources;
    this.targets = targets;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int rank(int node) {
    int[] known = mentions;
    return (known == null ? findMentions() : known)[node];
  }

  private synchronized int[] findMentions() {
    int[] found = mentions;
    if (found == null) {
      found = new int[size];
      for (int row = sources.length - 1; row >= 0; row--) {
        found[targets[row]] = 2 * row + 1;
        found[sources[row]] = 2 * row;
      }
      mentions = found;
      sources = new int[0];
      targets = new int[0];
    }
    return found;
  }

  /**
   * Replaces codes by node numbers if they span just one more id than there are edges; else returns
   * null. Such edges are one tree that uses every id, or hold a cycle.
   */
  public static @Nullable ConsecutiveIds renumber(int[] sources, int[] targets, int edges) {
    int least = Integer.MAX_VALUE;
    int greatest = -1;
    for (int row = 0; row < sources.length; row++) {
      least = Math.min(least, Math.min(sources[row], targets[row]));
      greatest = Math.max(greatest, Math.max(sources[row], targets[row]));
    }
    if (least < 0 || greatest - least != edges) {
      return null;
    }
    for (int row = 0; least > 0 && row < sources.length; row++) {
      sources[row] -= least;
      targets[row] -= least;
    }
    return new ConsecutiveIds(least, edges + 1, sources, targets);
  }

  @Override
  public String name(int node) {
    return Integer.toString(first + node);
  }

  @Override
  public List<Integer> find(String name) {
    int id = new NodeCodes().find(name);
    return id >= first && id - first < size() ? List.of(id - first) : List.of();
  }
}
