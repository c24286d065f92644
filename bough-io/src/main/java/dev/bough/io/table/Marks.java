package dev.bough.io.table;

import dev.bough.io.Messages;
import dev.bough.io.bytes.Text;
import dev.bough.io.nodes.NodeCodes;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The names that mean "no such node" in one table. Some always do. A negative number, or a word
 * such as "Nil", does only if the whole table shows that it is not a node.
 */
final class Marks {
  private final EdgeRows rows;
  private final EndNames.Pair ends;
  private final Report report;

  /** Marks among interned names, by the complement of their code. */
  private final BitSet interned = new BitSet();

  private final int outlet;
  private final boolean zero;

  /** Finds the marks. Where the nodes are listed, no name is one. */
  Marks(EdgeRows rows, EndNames.Pair ends, boolean listed, Report report) {
    boolean literal = listed || report.isGiven(Setting.LITERAL_ENDS);
    this.rows = rows;
    this.ends = ends;
    this.report = report;
    String given = report.given(Setting.OUTLET);
    outlet = given == null ? NodeCodes.NONE : rows.codes.find(Text.trim(given));
    zero = ends.style() == EndNames.Style.RIVERS && !report.isOff(Setting.OUTLET) && !literal;
    for (String mark : report.allGiven(Setting.MISSING)) {
      // A plain integer may be a node as well as a stand-in for a weight; --outlet takes those.
      int code = rows.codes.find(Text.trim(mark));
      if (code < 0 && code != NodeCodes.NONE) {
        interned.set(~code);
      }
    }
    BitSet doubtful = sortNames(literal);
    if (!doubtful.isEmpty() && !report.isOff(Setting.OUTLET)) {
      if (mayHoldParents(ends.target())) {
        settle(doubtful, rows.targets, rows.sources);
      }
      if (mayHoldParents(ends.source())) {
        settle(doubtful, rows.sources, rows.targets);
      }
    }
  }

  /** Takes the names that can only be marks, and returns those that may be. */
  private BitSet sortNames(boolean literal) {
    BitSet doubtful = new BitSet();
    for (int name = 0; name < rows.codes.internedCount(); name++) {
      int first = rows.codes.firstByte(~name);
      boolean mayBeMark = first == '-' || rows.codes.table().length(name) <= Missing.MAX_LENGTH;
      if (mayBeMark
          && (first <= 0 || "nN#<\\-.?".indexOf(first) >= 0)
          && !interned.get(name)
          && ~name != outlet) {
        String text = rows.codes.name(~name);
        if (literal || text.isEmpty()) {
          interned.set(name, text.isEmpty());
        } else if (Missing.isSurelyNoNode(text)) {
          interned.set(name, isMark(text, ~name));
        } else if (Missing.isUsual(text) || (first == '-' && DecimalParser.isNumber(text))) {
          doubtful.set(name);
        }
      }
    }
    return doubtful;
  }

  /** Decides on a word such as NA, and tells if it could as well be the other thing. */
  private boolean isMark(String word, int code) {
    if (report.origin() == Origin.OBJECTS && ends.style() == EndNames.Style.EDGES) {
      report.note(
          "words",
          "the string "
              + Messages.quote(word)
              + " was read as a node, since JSON has null; --outlet "
              + word
              + " makes it \"no such node\"");
      return false;
    }
    if (Arrays.stream(rows.sources).anyMatch(end -> end == code)
        && Arrays.stream(rows.targets).anyMatch(end -> end == code)) {
      report.note(
          "words",
          Messages.quote(word)
              + " stands in both columns of ends, and was read as \"no such node\"; --literal-ends"
              + " makes it a node");
    }
    return true;
  }

  private boolean mayHoldParents(int column) {
    return !ends.style().listsParents() || ends.parent() == column;
  }

  /**
   * Takes the doubtful names that stand only in one column as marks, if that column lists parents.
   */
  private void settle(BitSet doubtful, int[] parents, int[] children) {
    BitSet candidates = (BitSet) doubtful.clone();
    candidates.and(used(parents));
    candidates.andNot(used(children));
    boolean named = ends.style().listsParents();
    if (candidates.isEmpty() || !(named || showsParents(doubtful, candidates, parents, children))) {
      return;
    }
    interned.or(candidates);
    String mark = rows.codes.name(~candidates.nextSetBit(0));
    report.decide(Setting.OUTLET, mark, candidates.cardinality() == 1 ? List.of(mark) : List.of());
    if (!named || !DecimalParser.isNumber(mark)) {
      report.guess(
          Messages.quote(mark) + " stands only as a parent, and was read as \"no parent\"",
          List.of("a node, under --outlet none"),
          Setting.OUTLET);
    }
  }

  /**
   * Without a telling header, ids that are negative elsewhere show that negative numbers are nodes.
   */
  private boolean showsParents(BitSet doubtful, BitSet candidates, int[] parents, int[] children) {
    long uses = Arrays.stream(parents).filter(code -> code < 0 && candidates.get(~code)).count();
    boolean mayBeTips = ends.style() == EndNames.Style.EDGES && uses == candidates.cardinality();
    return !mayBeTips
        && !doubtful.intersects(used(children))
        && rows.listsEachOnce(children, this::contains);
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

  /** Tells whether no name is a mark. */
  boolean isEmpty() {
    return interned.isEmpty() && outlet == NodeCodes.NONE && !zero;
  }

  boolean contains(int code) {
    return code == outlet || (code < 0 ? interned.get(~code) : zero && code == 0);
  }
}
