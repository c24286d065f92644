package dev.bough.io.sniff;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Text;
import dev.bough.io.columns.ColumnNames;
import dev.bough.io.lists.NameTable;
import dev.bough.io.nodes.EdgeEnds;
import dev.bough.io.nodes.NodeCodes;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ends that mean "no such node" in one table, found once all its rows are known. Some words
 * always do. A negative number, or a word such as "Nil", does only if the table shows that it is no
 * node. A value with a row of its own in a parent table never does.
 */
public final class NoNodeMarkers {
  /** What programs write for no parent, if not a negative number. */
  private static final int[] STAND_INS = {0, 999, 9999, 99_999, 999_999};

  private final EdgeEnds ends;
  private final EndNames.Style style;
  private final Report report;

  // In a table that names neither, the targets stand for the parents.
  private final int[] parents;
  private final int[] children;

  /** The markers among interned names, by the complement of their code. */
  private final BitSet interned = new BitSet();

  private final int outlet;
  private final boolean zero;

  /** Finds the markers. Where the nodes are listed, no name is one. */
  public NoNodeMarkers(EdgeEnds ends, EndNames.EndPair pair, boolean listed, Report report)
      throws InputException {
    boolean literal = listed || report.isGiven(Setting.LITERAL_ENDS);
    this.ends = ends;
    this.report = report;
    style = pair.style();
    boolean downwards = style.listsParents() && !pair.drains();
    parents = downwards ? ends.sources() : ends.targets();
    children = downwards ? ends.targets() : ends.sources();
    String given = report.given(Setting.OUTLET);
    outlet = given == null ? NodeCodes.NONE : ends.codes().find(Text.trim(given));
    // In a table of flows from one reach to another, 0 stands above the headwaters too.
    boolean flows = ColumnNames.key(report.decided(Setting.SOURCE)).startsWith("from");
    zero =
        style == EndNames.Style.RIVERS
            && !report.isOff(Setting.OUTLET)
            && !literal
            && (flows || !hasOwnRow(0));
    for (String marker : report.allGiven(Setting.MISSING)) {
      // A plain integer may be a node as well as a stand-in for a weight; --outlet takes those.
      int code = ends.codes().find(Text.trim(marker));
      if (code < 0 && code != NodeCodes.NONE) {
        interned.set(~code);
      }
    }
    BitSet doubtful = sortNames(literal);
    if (!doubtful.isEmpty() && !report.isOff(Setting.OUTLET)) {
      settle(doubtful, parents, children);
      if (!style.listsParents()) {
        settle(doubtful, children, parents);
      }
    }
    if (given == null
        && !report.isGiven(Setting.LITERAL_ENDS)
        && report.decided(Setting.OUTLET).isEmpty()
        && (style == EndNames.Style.PARENTS || style == EndNames.Style.UNKNOWN)) {
      tellStandInParent();
    }
  }

  private boolean hasOwnRow(int code) {
    int row = style.listsParents() ? EdgeEnds.find(children, code, 0) : -1;
    return row >= 0 && EdgeEnds.find(children, code, row + 1) < 0 && !ends.closesACycle(row);
  }

  /** Takes the names that can only be markers, and returns those that may be. */
  private BitSet sortNames(boolean literal) throws InputException {
    BitSet doubtful = new BitSet();
    NameTable names = ends.codes().table();
    for (int name = 0; name < names.size(); name++) {
      int first = names.firstByte(name);
      boolean mayBeOne =
          first == '-'
              || names.length(name)
                  <= (first == '#' ? Missing.LONGEST_ERROR_CELL : Missing.MAX_LENGTH);
      if (mayBeOne
          && (first <= 0 || "nN#<\\-.?".indexOf(first) >= 0)
          && !interned.get(name)
          && ~name != outlet) {
        String text = ends.codes().name(~name);
        if (literal || text.isEmpty()) {
          interned.set(name, text.isEmpty());
        } else if (Missing.isErrorCell(text)) {
          interned.set(name);
          tellErrorCell(text, ~name);
        } else if (Missing.isSurelyNoNode(text)) {
          interned.set(name, isMarker(text, ~name));
        } else if (Missing.isUsual(text) || (first == '-' && DecimalParser.isNumber(text))) {
          doubtful.set(name);
        }
      }
    }
    return doubtful;
  }

  /** A look-up gives #N/A for the parent of a root. Any other error has lost a node's name. */
  private void tellErrorCell(String error, int code) throws InputException {
    int row =
        IntStream.range(0, ends.size())
            .filter(at -> ends.hasEnd(at, end -> end == code))
            .findFirst()
            .orElse(-1);
    if (row >= 0 && !Missing.isUsual(error)) {
      throw new InputException(
          ends.lines().get(row),
          "an end is the spreadsheet's error "
              + error
              + "; mend the formula, or give --outlet '"
              + error
              + "' if it means \"no such node\"");
    }
    if (row >= 0) {
      report.note(
          "error cell",
          "the spreadsheet's error "
              + error
              + " on "
              + report.place(ends.lines().get(row))
              + " was read as \"no such node\"");
    }
  }

  /** Decides on a word such as NA, and tells if it could as well be the other thing. */
  private boolean isMarker(String word, int code) {
    boolean string = report.origin().isJson() && style == EndNames.Style.EDGES;
    if (string || (Character.isLetter(word.charAt(0)) && hasOwnRow(code))) {
      report.note(
          "words",
          Messages.quote(word)
              + " was read as a node, since "
              + (string ? "it is a string and JSON has null" : "it has a row of its own")
              + "; --outlet "
              + word
              + " makes it \"no such node\"");
      return false;
    }
    if (EdgeEnds.find(parents, code, 0) >= 0 && EdgeEnds.find(children, code, 0) >= 0) {
      report.note(
          "words",
          Messages.quote(word)
              + " stands in both columns of ends, and was read as \"no such node\"; --literal-ends"
              + " makes it a node");
    }
    return true;
  }

  /** Takes the doubtful names that stand only in one column, if that column lists parents. */
  private void settle(BitSet doubtful, int[] column, int[] other) {
    BitSet candidates = (BitSet) doubtful.clone();
    candidates.and(used(column));
    candidates.andNot(used(other));
    if (candidates.isEmpty()
        || !(style.listsParents() || showsParents(doubtful, candidates, column, other))) {
      return;
    }
    interned.or(candidates);
    String marker = ends.codes().name(~candidates.nextSetBit(0));
    report.decide(
        Setting.OUTLET, marker, candidates.cardinality() == 1 ? List.of(marker) : List.of());
    if (!style.listsParents() || !DecimalParser.isNumber(marker)) {
      report.guess(
          Messages.quote(marker) + " stands only as a parent, and was read as \"no parent\"",
          List.of("a node, under --outlet none"),
          Setting.OUTLET);
    }
  }

  /** Without a telling header, ids that are negative elsewhere show that such numbers are nodes. */
  private boolean showsParents(BitSet doubtful, BitSet candidates, int[] column, int[] other) {
    long uses = Arrays.stream(column).filter(code -> code < 0 && candidates.get(~code)).count();
    boolean mayBeTips = style == EndNames.Style.EDGES && uses == candidates.cardinality();
    return !mayBeTips
        && !doubtful.intersects(used(other))
        && ends.listsEachOnce(other, this::contains);
  }

  private static BitSet used(int[] codes) {
    BitSet used = new BitSet();
    for (int code : codes) {
      if (code < 0) {
        used.set(~code);
      }
    }
    return used;
  }

  /** Tells of a parent such as 0 that is no row's node, and so may join trees that are apart. */
  private void tellStandInParent() {
    boolean named = style.listsParents();
    for (int standIn : named ? STAND_INS : new int[] {0}) {
      int first = EdgeEnds.find(children, standIn, 0) < 0 ? EdgeEnds.find(parents, standIn, 0) : -1;
      if (first >= 0
          && (named
              || (EdgeEnds.find(parents, standIn, first + 1) >= 0
                  && ends.listsEachOnce(children, this::contains)))) {
        report.decide(Setting.OUTLET, Setting.NONE);
        report.guess(
            standIn + " has no row of its own, and was read as a node",
            List.of("\"no such node\", under --outlet " + standIn),
            Setting.OUTLET);
        return;
      }
    }
  }

  /** Tells whether no name is a marker. */
  public boolean isEmpty() {
    return interned.isEmpty() && outlet == NodeCodes.NONE && !zero;
  }

  public boolean contains(int code) {
    return code == outlet || (code < 0 ? interned.get(~code) : zero && code == 0);
  }
}
