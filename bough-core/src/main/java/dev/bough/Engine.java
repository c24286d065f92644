package dev.bough;

/** The algorithm that answers a query. Both are exact and find equally good paths. */
public enum Engine {
  /** The default, which answers every query. */
  FAST,
  /**
   * S. K. Kim's algorithm as published in 2011, on one thread. It finds one {@link Goal#LONGEST}
   * path of a tree under bounds on edge count and sum, and refuses everything else.
   */
  KIM
}
