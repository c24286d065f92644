package dev.bough.io.newick;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Text;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Branch lengths with a decimal comma. Unseen, (a:0,5,b:1,25) would be a tree with the four tips a,
 * 5, b and 25.
 */
final class DecimalCommas {
  private static final String FRACTION = "\\d+([eE][-+]?\\d+)?";

  private final Tokens tokens;
  private final boolean given;

  /** Whether the matter is settled: by an option, or by a length with a point. */
  private boolean settled;

  /** The last length, if a comma and a digit follow it at once. */
  private @Nullable String beforeComma;

  private @Nullable InputException suspicion;

  DecimalCommas(Tokens tokens, Report report) {
    this.tokens = tokens;
    given = "comma".equals(report.given(Setting.DECIMAL_MARK));
    settled = report.isGiven(Setting.DECIMAL_MARK);
  }

  /** Tells whether no comma can be a decimal mark, so that lengths need not be looked at. */
  boolean areRuledOut() {
    return settled && !given;
  }

  /** Looks at the length that was just read, and adds its decimals if commas are known to be so. */
  void afterLength() throws IOException {
    beforeComma = null;
    settled = settled || tokens.holds('.');
    Cursor cursor = tokens.cursor;
    if ((settled && !given) || cursor.peek() != ',' || !Character.isDigit(cursor.peek(1))) {
      return;
    }
    if (!given) {
      beforeComma = tokens.text();
      return;
    }
    int end = 1;
    while (end < Text.MAX_LABEL && "0123456789eE+-".indexOf(cursor.peek(end)) >= 0) {
      end++;
    }
    // A number with a length of its own is a tip.
    if (cursor.peek(end) <= ' ' || ",);[".indexOf(cursor.peek(end)) >= 0) {
      tokens.appendDecimals(end - 1);
    }
  }

  /** Looks at a node that turned out to have no length, whose label is the last token. */
  void afterNoLength(boolean tip) throws InputException {
    if (beforeComma != null && suspicion == null && tip && tokens.text().matches(FRACTION)) {
      suspicion = doubt(beforeComma + "," + tokens.text());
    }
    beforeComma = null;
  }

  /** Throws, after a tree's last node, if its lengths may have had decimal commas. */
  void check() throws InputException {
    if (!settled && (suspicion != null || beforeComma != null)) {
      throw suspicion != null ? suspicion : doubt(beforeComma + ",");
    }
    suspicion = null;
  }

  private InputException doubt(String text) {
    return tokens.cursor.fault(
        Messages.quote(text)
            + " looks like a length with a decimal comma; give --decimal-mark comma if it is, or"
            + " --decimal-mark point if a tip follows the comma");
  }
}
