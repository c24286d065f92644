package dev.bough.io.model;

import dev.bough.Decimals;
import java.util.List;

/** What a format says about how its trees look. */
public sealed interface Drawing {
  /** Nothing is known. */
  record Free() implements Drawing {}

  /** Edges point towards the root. */
  record Draining() implements Drawing {}

  /** Weights are branch lengths. */
  record Phylogram() implements Drawing {}

  /** Each node has a place on some axes. */
  record Placed(List<Decimals> axes) implements Drawing {}
}
