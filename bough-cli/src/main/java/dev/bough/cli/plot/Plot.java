package dev.bough.cli.plot;

import dev.bough.cli.result.ResultRow;

/** Watches the rows go by, and then draws one tree's or sequence's. */
public interface Plot {
  void add(ResultRow row);

  /** Returns the picture. */
  String draw();
}
