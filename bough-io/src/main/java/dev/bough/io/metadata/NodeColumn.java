package dev.bough.io.metadata;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Condition;
import dev.bough.io.report.Report;
import dev.bough.io.where.ColumnTest;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * One fact about each node of a graph.
 *
 * @param lines the line of a table on which each value stands, or 0
 * @param literal whether only an empty cell means "no value", and not NA and the like
 */
public record NodeColumn(IntFunction<String> cells, IntToLongFunction lines, boolean literal) {
  /** Returns a node's value, or null if it has none. */
  public @Nullable String value(int node) {
    String cell = cells.apply(node);
    return isMissing(cell) ? null : cell;
  }

  private boolean isMissing(String cell) {
    return literal ? cell.isEmpty() : Missing.isUsual(cell);
  }

  /** Returns which of so many nodes meet a condition, which was typed as some text. */
  public BitSet passing(String text, Condition condition, int size, Report report)
      throws InputException {
    return condition.operator().equals(Condition.FINDS)
        ? find(condition.value(), size)
        : compare(text, condition, size, report);
  }

  private BitSet find(String regex, int size) {
    BitSet passed = new BitSet();
    try {
      Matcher matcher = Pattern.compile(regex).matcher("");
      for (int node = 0; node < size; node++) {
        String cell = cells.apply(node);
        passed.set(node, !isMissing(cell) && matcher.reset(cell).find());
      }
    } catch (PatternSyntaxException malformed) {
      throw new IllegalArgumentException(
          Messages.quote(regex)
              + " is no regular expression ("
              + malformed.getDescription()
              + "); put a backslash before a sign that stands for itself",
          malformed);
    } catch (StackOverflowError tooDeep) {
      throw new IllegalArgumentException(
          Messages.quote(regex)
              + " repeats a group too often in a long value; write [ab]* in place of (a|b)*",
          tooDeep);
    }
    return passed;
  }

  private BitSet compare(String text, Condition condition, int size, Report report)
      throws InputException {
    BitSet passed = new BitSet();
    CellNumbers numbers = new CellNumbers(report);
    try {
      ColumnTest test =
          new ColumnTest(condition, Messages.quote(text), false, this::isMissing, numbers, report);
      boolean passesWithoutValue = false;
      for (int node = 0; node < size; node++) {
        String cell = cells.apply(node);
        passed.set(node, test.passes(cell, lines.applyAsLong(node)));
        passesWithoutValue |= passed.get(node) && isMissing(cell);
      }
      numbers.check();
      if (passesWithoutValue && condition.operator().equals("!=")) {
        report.note(
            text,
            "nodes that have no value pass "
                + Messages.quote(text)
                + " too; to leave them out, add the test "
                + Messages.quote(condition.column() + "!="));
      }
    } catch (InputException fault) {
      // The options that would settle this in a tree's own file do not reach these values.
      throw new InputException(
          fault.line(),
          Messages.quote(text)
              + " met a value that is no plain number; write numbers like 1234.5, with no unit"
              + " and nothing between thousands");
    }
    return passed;
  }
}
