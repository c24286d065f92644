package dev.bough;

import java.util.List;

/** Says that some edges hold a cycle, or do not connect their nodes. */
public final class NotATreeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int[] cycle;

  NotATreeException(String message, int[] cycle) {
    super(message);
    this.cycle = cycle;
  }

  /**
   * Returns the edges of a cycle in order around it, as their numbers from 0 in the order given:
   * one for a loop, two for a repeated edge. The last is the edge that closed it. The list is empty
   * if the fault is that the edges are not connected.
   */
  public List<Integer> cycle() {
    return Views.list(cycle.length, step -> cycle[step]);
  }
}
