package dev.bough.io.table;

import dev.bough.io.model.NodeCodes;
import dev.bough.io.model.NodeNumbers;
import dev.bough.io.model.Settings;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.Missing;
import dev.bough.io.text.Report;
import dev.bough.io.text.Text;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The names that mean "no such node" in one table. Some always do. A negative number, or a word
 * such as "Nil", does only if the whole table shows that it is not a node.
 */
final class Marks {
  private final EdgeRows rows;

  /** Marks among interned names, by the complement of their code. */
  private final BitSet interned = new BitSet();

  private int outlet = NodeCodes.NONE;
  private final boolean zero;

  Marks(EdgeRows rows, EdgeColumns columns, Settings settings, Report report) {
    EndNames.Style style = columns.style();
    this.rows = rows;
    zero = style == EndNames.Style.RIVERS;
    if (settings.outlet != null) {
      outlet = rows.codes.find(Text.trim(settings.outlet));
    }
    if (style == EndNames.Style.PARENTS
        && outlet != 0
        && holdsZero(rows.sources) != holdsZero(rows.targets)
        && rows.codes.internedCount() == 0) {
      report.note("zero", "0 was read as a node; if it means \"no parent\", give --outlet 0");
    }
    BitSet doubtful = new BitSet();
    for (int name = 0; name < rows.codes.internedCount(); name++) {
      int first = rows.codes.firstByte(~name);
      if (first <= 0 || "nN#<\\-.?".indexOf(first) >= 0) {
        String text = rows.codes.name(~name);
        interned.set(name, Missing.isSurelyNoNode(text));
        doubtful.set(
            name,
            !interned.get(name)
                && (Missing.isValue(text) || (first == '-' && DecimalParser.isNumber(text))));
      }
    }
    if (!doubtful.isEmpty() && !(listsParents(style) && columns.sourceIsParent())) {
      settle(doubtful, rows.targets, rows.sources, style, report);
    }
    if (!doubtful.isEmpty() && !(listsParents(style) && !columns.sourceIsParent())) {
      settle(doubtful, rows.sources, rows.targets, style, report);
    }
  }

  /**
   * Takes the doubtful names that stand only in one column as marks, if that column lists parents.
   */
  private void settle(
      BitSet doubtful,
      int[] parents,
      int[] children,
      EndNames.@Nullable Style style,
      Report report) {
    BitSet candidates = (BitSet) doubtful.clone();
    candidates.and(used(parents));
    candidates.andNot(used(children));
    boolean named = listsParents(style);
    if (candidates.isEmpty() || !(named || listsEachOnce(children))) {
      return;
    }
    // Without a telling header, ids that are negative elsewhere show that negative numbers are
    // nodes.
    if (!named
        && (doubtful.intersects(used(children))
            || (style != null && uses(parents, candidates) == candidates.cardinality()))) {
      return;
    }
    interned.or(candidates);
    String mark = rows.codes.name(~candidates.nextSetBit(0));
    if (!named || !DecimalParser.isNumber(mark)) {
      report.note(
          "marks", Text.quote(mark) + " stands only as a parent, and was read as \"no parent\"");
    }
  }

  private static boolean listsParents(EndNames.@Nullable Style style) {
    return style == EndNames.Style.PARENTS || style == EndNames.Style.RIVERS;
  }

  private static boolean holdsZero(int[] codes) {
    return Arrays.stream(codes).anyMatch(code -> code == 0);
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

  private static long uses(int[] codes, BitSet names) {
    return Arrays.stream(codes).filter(code -> code < 0 && names.get(~code)).count();
  }

  private boolean listsEachOnce(int[] codes) {
    NodeNumbers seen = new NodeNumbers(rows.codes, codes);
    for (int code : codes) {
      int known = seen.size();
      if (seen.number(code) < known && !contains(code)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether any name could be a mark. */
  boolean isEmpty() {
    return interned.isEmpty() && outlet == NodeCodes.NONE && !zero;
  }

  boolean contains(int code) {
    return code == outlet || (code < 0 ? interned.get(~code) : zero && code == 0);
  }
}
