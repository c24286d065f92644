package dev.bough.cli.plot;

import java.util.List;

/** Where a tree's nodes are on the page, once its branches are drawn. */
interface NodePositions {
  double x(int place);

  double y(int place);

  /** Returns the other nodes that there is room to name. */
  List<Integer> named();

  /** Returns the y below the figure. */
  double bottom();
}
