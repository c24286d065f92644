package dev.bough.io.table;

import dev.bough.io.Messages;
import dev.bough.io.forest.Links;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.util.BitSet;
import java.util.List;

/** Doubts about the ends of edges that only the whole table can raise, not a sample of it. */
final class EndChecks {
  /** With fewer, the whole table is plain to see. */
  private static final int MIN_EDGES = 3;

  private EndChecks() {}

  /** Tells of a parent such as 0 that is no row's node, and so may join trees that are apart. */
  static void tellStandInParent(EdgeRows rows, EndNames.Pair ends, Marks marks, Report report) {
    boolean named = ends.style().listsParents();
    boolean settled =
        report.isGiven(Setting.OUTLET)
            || report.isGiven(Setting.LITERAL_ENDS)
            || !report.decided(Setting.OUTLET).isEmpty();
    if (settled
        || !(ends.style() == EndNames.Style.PARENTS || ends.style() == EndNames.Style.UNKNOWN)) {
      return;
    }
    boolean downwards = named && ends.parent() == ends.source();
    int[] parents = downwards ? rows.sources : rows.targets;
    int[] children = downwards ? rows.targets : rows.sources;
    for (int standIn : named ? new int[] {0, 999, 9999, 99_999, 999_999} : new int[] {0}) {
      if (!marks.contains(standIn)
          && count(children, standIn) == 0
          && count(parents, standIn) > (named ? 0 : 1)
          && (named || rows.listsEachOnce(children, marks::contains))) {
        report.decide(Setting.OUTLET, Setting.NONE);
        report.guess(
            standIn + " has no row of its own, and was read as a node",
            List.of("\"no such node\", under --outlet " + standIn),
            Setting.OUTLET);
        return;
      }
    }
  }

  private static int count(int[] codes, int code) {
    int count = 0;
    for (int other : codes) {
      count += other == code ? 1 : 0;
    }
    return count;
  }

  /** Tells of a forest in which no edge leads on to another: the sign of two unrelated columns. */
  static void tellIfApart(int nodeCount, Links links, Report report) {
    int edges = links.sources().length;
    if (edges < MIN_EDGES || nodeCount <= edges + 1) {
      return;
    }
    BitSet sources = new BitSet();
    for (int source : links.sources()) {
      sources.set(source);
    }
    for (int target : links.targets()) {
      if (sources.get(target)) {
        return;
      }
    }
    report.note(
        "apart",
        "no node of "
            + Messages.quote(report.decided(Setting.SOURCE))
            + " is also in "
            + Messages.quote(report.decided(Setting.TARGET))
            + ", so the table falls apart into "
            + (nodeCount >= 2L * edges ? "single edges" : "stars")
            + "; check --source and --target");
  }
}
