package dev.bough.bench;

import java.util.SplittableRandom;

/** How each node picks its parent among the earlier ones. */
public enum TreeShape {
  PATH,
  DEEP,
  RANDOM,
  BINARY,
  SPIDER,
  STAR;

  int parent(int node, SplittableRandom random) {
    return switch (this) {
      case PATH -> node - 1;
      case DEEP -> random.nextInt(Math.max(0, node - 20), node);
      case RANDOM -> random.nextInt(node);
      case BINARY -> (node - 1) / 2;
      case SPIDER -> Math.max(0, node - 1000);
      case STAR -> 0;
    };
  }
}
