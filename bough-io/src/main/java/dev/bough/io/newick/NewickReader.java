package dev.bough.io.newick;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Text;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.phylogeny.Translation;
import dev.bough.io.report.Report;
import java.io.IOException;
import java.util.regex.Pattern;

/** Reads Newick trees one at a time. */
final class NewickReader implements EntryReader {
  /** A name before a tree is looked for in this many bytes. */
  private static final int MAX_NAME = 1 << 10;

  private final Tokens tokens;
  private final TreeParser parser;
  private final Report report;
  private int count;

  NewickReader(Cursor cursor, Report report) {
    this.report = report;
    tokens = new Tokens(cursor, report, false);
    parser = new TreeParser(tokens, report);
  }

  @Override
  public boolean readNext(EntrySink sink) throws IOException {
    if (skipLeftovers(tokens)) {
      parser.expectBranchMarks();
    }
    if (count == 0 && isTitle()) {
      report.note("title", "line " + tokens.cursor.line() + " was skipped as a title");
      tokens.cursor.skipLine();
      skipLeftovers(tokens);
    }
    if (tokens.peek() == Cursor.END) {
      return false;
    }
    count++;
    String name = tokens.peek() == '(' ? "" : readName();
    parser.parse(name.isEmpty() ? Integer.toString(count) : name, Translation.NONE, sink);
    return true;
  }

  /** Tells whether the line at the cursor has nothing of a tree, and a later one does. */
  private boolean isTitle() throws IOException {
    int end = distanceTo("():;\r\n");
    int next = tokens.cursor.peek(end);
    return end > 0
        && (next == '\r' || next == '\n')
        && tokens.cursor.head(2 * MAX_NAME).contains("(");
  }

  /** Takes what stands before a tree on its line, and returns that without what sets it off. */
  private String readName() throws IOException {
    Cursor cursor = tokens.cursor;
    int end = distanceTo("([);\r\n");
    if (cursor.peek(end) != '(' && !(cursor.peek(end) == '[' && cursor.peek(end - 1) <= ' ')) {
      return "";
    }
    int from = cursor.position();
    String name = Text.decode(cursor.buffer(), from, from + end, cursor.line(), report);
    cursor.moveTo(from + end);
    return name.replaceFirst("(?i)^u?tree\\s+(?=.*=)", "").replaceAll("^['\"]|['\"\\s=:,]*$", "");
  }

  private int distanceTo(String stops) throws IOException {
    int ahead = 0;
    while (ahead < MAX_NAME
        && tokens.cursor.peek(ahead) != Cursor.END
        && stops.indexOf(tokens.cursor.peek(ahead)) < 0) {
      ahead++;
    }
    return ahead;
  }

  /**
   * Skips what remains where trees were cut from NEXUS or Markdown, or files were joined. Returns
   * whether there was a line of counts, as PHYLIP and PAML write one.
   */
  static boolean skipLeftovers(Tokens tokens) throws IOException {
    Cursor cursor = tokens.cursor;
    for (boolean counted = false; ; ) {
      int next = tokens.peek();
      boolean counts = Character.isDigit(next) && isTreeCount(cursor);
      boolean remark = next == '#' || (next == '/' && cursor.peek(1) == '/');
      if (next == '`' || (remark && cursor.column() == 1) || counts) {
        counted |= counts;
        cursor.skipLine();
      } else if (next == ';' || (next == '"' && cursor.column() > 1 && cursor.peek(1) < ' ')) {
        // A table may have had each tree in quotes.

        cursor.next();
      } else if ((next == 'e' || next == 'E') && cursor.head(4).equalsIgnoreCase("end;")) {
        cursor.moveTo(cursor.position() + 4);
      } else if (!cursor.skipByteOrderMark()) {
        return counted;
      }
    }
  }

  private static boolean isTreeCount(Cursor cursor) throws IOException {
    String head = cursor.head(80);
    return head.contains("(") && Pattern.matches("(?s)\\d+(\\h+\\d+)?\\h*[\\r\\n]\\s*\\(.*", head);
  }
}
