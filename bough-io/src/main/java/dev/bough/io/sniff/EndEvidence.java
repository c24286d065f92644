package dev.bough.io.sniff;

import dev.bough.io.lists.DisjointSets;
import java.util.HashMap;
import java.util.Map;

/** What the sampled values of two columns say about their being the ends of edges. */
final class EndEvidence {
  /** Names that recur are no accident, and nor are numbers of which each parent is a node. */
  static final int LINKED = 8;

  /** Any two columns of small numbers have some in common. */
  static final int SHARED_NUMBERS = 2;

  private static final int MIN_ROWS_OF_A_TREE = 4;
  private static final int STAR = 2;
  private static final int SINGLE_EDGES = -2;
  private static final int REPEATED_EDGES = -2;
  private static final int UNLIKE_KINDS = -4;
  static final int NO_NAMES = -8;

  /**
   * In part of a file, a value or two in common may be luck. One row in this many must have one.
   */
  private static final int ROWS_PER_SHARED_VALUE = 20;

  /** Positive where the data speaks for the pair, and negative where against. */
  final int points;

  /** Whether the columns have values in common, as the ends of all trees but stars do. */
  final boolean shares;

  /** Whether the rows make one tree that is no star, which small numbers rarely do by chance. */
  final boolean oneTree;

  /** The rows that close a cycle or are loops; counted only if values are shared. */
  final int cycles;

  EndEvidence(SampledTable table, EndNames.EndPair pair) {
    ColumnProfile one = table.profile(pair.source());
    ColumnProfile other = table.profile(pair.target());
    boolean sampledWhole = table.isWhole();
    int rows = one.cells.size();
    int shared = 0;
    for (String value : one.values) {
      shared += other.values.contains(value) ? 1 : 0;
    }
    boolean enough = sampledWhole ? shared > 0 : shared * ROWS_PER_SHARED_VALUE >= rows;
    cycles = enough ? cycles(one, other) : 0;
    // Two columns of classes, such as the types of the ends, repeat a few edges over and over.
    shares = enough && 2 * cycles <= rows;
    boolean eachChildOnce =
        pair.style().listsParents()
            && ROWS_PER_SHARED_VALUE * cycles <= rows
            && (pair.drains()
                ? namesParents(other, one, shared)
                : namesParents(one, other, shared));
    oneTree =
        shares
            && mayName(one)
            && mayName(other)
            && sampledWhole
            && cycles == 0
            && rows >= MIN_ROWS_OF_A_TREE
            && one.values.size() + other.values.size() - shared == rows + 1;
    points =
        !shares
            ? whenApart(one, other, sampledWhole, enough)
            : eachChildOnce ? LINKED : whenShared(one, other, sampledWhole);
  }

  private int whenShared(ColumnProfile one, ColumnProfile other, boolean sampledWhole) {
    if (one.kind == ColumnProfile.CellKind.DATE && other.kind == ColumnProfile.CellKind.DATE) {
      return 0;
    }
    boolean parents =
        sampledWhole && cycles == 0 && (listsParents(one, other) || listsParents(other, one));
    return parents || !(one.isNumeric() || other.isNumeric()) ? LINKED : SHARED_NUMBERS;
  }

  /** Real tables repeat an id or two, and may give the root no row. */
  private static boolean namesParents(ColumnProfile parents, ColumnProfile children, int shared) {
    return 10 * children.values.size() >= 9 * children.cells.size()
        && 10 * (shared + 1) >= 9 * parents.values.size();
  }

  private static boolean listsParents(ColumnProfile parents, ColumnProfile nodes) {
    return parents.hasMarks()
        && nodes.isUnique()
        && !nodes.hasMarks()
        && nodes.values.containsAll(parents.values);
  }

  private static int whenApart(
      ColumnProfile one, ColumnProfile other, boolean sampledWhole, boolean meshed) {
    if (meshed) {
      return 0;
    }
    if (!mayName(one) || !mayName(other)) {
      return NO_NAMES;
    }
    boolean empty =
        one.kind == ColumnProfile.CellKind.EMPTY || other.kind == ColumnProfile.CellKind.EMPTY;
    int kinds = one.kind == other.kind || empty ? 0 : UNLIKE_KINDS;
    if (one.cells.size() < 2) {
      return kinds;
    }
    if (isStar(one, other) || isStar(other, one)) {
      return kinds + STAR;
    }
    if (2L * one.values.size() * other.values.size() < one.cells.size() && !empty) {
      return kinds + REPEATED_EDGES;
    }
    return kinds + (sampledWhole && one.isUnique() && other.isUnique() ? SINGLE_EDGES : 0);
  }

  private static boolean mayName(ColumnProfile column) {
    return column.kind != ColumnProfile.CellKind.FRACTION
        && column.kind != ColumnProfile.CellKind.DATE;
  }

  private static boolean isStar(ColumnProfile hub, ColumnProfile spokes) {
    return hub.values.size() == 1 && !hub.isUnique() && spokes.isUnique();
  }

  /** Counts the rows that close a cycle or are loops. */
  static int cycles(ColumnProfile one, ColumnProfile other) {
    Map<String, Integer> nodes = new HashMap<>();
    DisjointSets trees = new DisjointSets(2 * one.cells.size());
    int cycles = 0;
    for (int row = 0; row < one.cells.size(); row++) {
      String source = one.cells.get(row);
      String target = other.cells.get(row);
      if (!source.isEmpty()
          && !target.isEmpty()
          && !trees.merge(number(source, nodes), number(target, nodes))) {
        cycles++;
      }
    }
    return cycles;
  }

  private static int number(String name, Map<String, Integer> nodes) {
    Integer known = nodes.putIfAbsent(name, nodes.size());
    return known == null ? nodes.size() - 1 : known;
  }
}
