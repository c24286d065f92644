package dev.bough.io.model;

import dev.bough.Decimals;

/** What a format says about how its trees look. */
public sealed interface Drawing {
  /** Nothing is known. */
  record Free() implements Drawing {}

  /** Weights are branch lengths. */
  record Phylogram() implements Drawing {}

  /** Each node has a place. */
  record Placed(Decimals x, Decimals y) implements Drawing {}
}
