package dev.bough.io.entries;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;

/** What a format says about how its trees look. */
public sealed interface Drawing {
  /** Nothing is known. */
  record Free() implements Drawing {}

  /** Edges point towards the root. */
  record Draining() implements Drawing {}

  /** Weights are branch lengths. */
  record Phylogram() implements Drawing {}

  /** Each node has an x, a y and a z. */
  record WithCoordinates(IntFunction<List<BigDecimal>> coordinates) implements Drawing {}
}
