package dev.bough.io.newick;

import dev.bough.io.text.BadInput;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.NameTable;
import dev.bough.io.text.Report;
import dev.bough.io.text.Text;
import java.util.Arrays;

/** Reads the labels and numbers of Newick and NEXUS, and skips what lies between them. */
final class Tokens {
  /** Ends a label in a tree, where spaces are part of it. */
  static final boolean[] TREE_STOPS = stops("(),:;[");

  /** Ends a word of a NEXUS command. */
  static final boolean[] WORD_STOPS = stops(",;=[ \t\r\n");

  /** Ends a name in a translate table. */
  static final boolean[] ENTRY_STOPS = stops(",;[\r\n");

  /** Ends the name of a tree. */
  static final boolean[] NAME_STOPS = stops("=(;");

  final Cursor cursor;
  private final Report report;
  private byte[] token = new byte[64];
  private int length;

  Tokens(Cursor cursor, Report report) {
    this.cursor = cursor;
    this.report = report;
  }

  private static boolean[] stops(String characters) {
    boolean[] stops = new boolean[256];
    for (int at = 0; at < characters.length(); at++) {
      stops[characters.charAt(at)] = true;
    }
    return stops;
  }

  /** Skips white space and comments, and returns the byte after them. */
  int peek() {
    while (true) {
      int next = cursor.peek();
      if (next == '[') {
        skipComment();
      } else if (next != Cursor.END && next <= ' ') {
        cursor.next();
      } else if (next == 0xc2 && cursor.peek(1) == 0xa0) {
        cursor.moveTo(cursor.position() + 2);
      } else {
        return next;
      }
    }
  }

  /** Takes the next byte that means something, if it is the given one. */
  boolean take(char expected) {
    boolean found = peek() == expected;
    if (found) {
      cursor.next();
    }
    return found;
  }

  /** Comments nest, and are never stored: some hold more than the tree does. */
  private void skipComment() {
    long line = cursor.line();
    long column = cursor.column();
    long depth = 0;
    do {
      int next = cursor.next();
      if (next == Cursor.END) {
        throw new BadInput(
            line,
            column,
            "a comment opens here and is not closed, so the file may be cut off; add the closing"
                + " ]");
      }
      depth += next == '[' ? 1 : next == ']' ? -1 : 0;
    } while (depth > 0);
  }

  /** Reads a quoted or bare token, which may be empty, up to one of some bytes. */
  void read(boolean[] stops) {
    length = 0;
    int first = peek();
    if (first == '\'' || first == '"') {
      readQuoted(first, stops);
    } else {
      readBare(stops);
    }
    if (length > Text.MAX_LABEL && Text.isTooLong(text())) {
      throw tooLong();
    }
  }

  private void readBare(boolean[] stops) {
    for (int next = cursor.peek(); next != Cursor.END; next = cursor.peek()) {
      if (next == '[' && !stops[' ']) {
        skipComment();
      } else if (stops[next]) {
        break;
      } else if (next == '\n' || next == '\r') {
        // Some programs wrap lines at a fixed width, even inside a label or number.
        cursor.next();
      } else {
        append(next);
        cursor.moveTo(cursor.position() + 1);
      }
    }
    while (length > 0 && (token[length - 1] & 0xff) <= ' ') {
      length--;
    }
  }

  private void readQuoted(int quote, boolean[] stops) {
    long line = cursor.line();
    long column = cursor.column();
    cursor.next();
    while (true) {
      int next = cursor.next();
      if (next == Cursor.END || length == Text.MAX_LABEL_BYTES) {
        throw new BadInput(
            line,
            column,
            next == Cursor.END
                ? "a quote opens here and is not closed; add the closing quote"
                : Text.LABEL_TOO_LONG);
      }
      if (next == '\\' && cursor.peek() == quote && !startsBranchLength(1)) {
        append(cursor.next());
      } else if (next != quote || cursor.peek() == quote) {
        append(next == quote ? cursor.next() : next);
      } else if (endsToken(stops)) {
        return;
      } else if (length > 0 && (token[length - 1] == ',' || token[length - 1] == '(')) {
        throw new BadInput(
            line,
            column,
            "a quote opens here and is not closed before the next label; add the closing quote");
      } else {
        // A bare apostrophe, as in 'Val d'Or'.
        append(next);
      }
    }
  }

  private boolean startsBranchLength(int ahead) {
    return cursor.peek(ahead) == ':' && Character.isDigit(cursor.peek(ahead + 1));
  }

  private boolean endsToken(boolean[] stops) {
    int ahead = 0;
    int next = cursor.peek();
    while (next != Cursor.END && !stops[next] && next <= ' ' && ahead < Text.MAX_LABEL) {
      next = cursor.peek(++ahead);
    }
    return next == Cursor.END || stops[next];
  }

  /** Skips the rest of a command of no interest, through its semicolon. */
  void skipCommand() {
    boolean atWord = true;
    for (int next = cursor.peek(); next != Cursor.END; next = cursor.peek()) {
      if (next == '[') {
        skipComment();
      } else if (cursor.next() == ';') {
        return;
      } else if (atWord && (next == '\'' || next == '"')) {
        skipQuoted(next);
      }
      atWord = next <= ' ' || next == '=' || next == ',' || next == '\'' || next == '[';
    }
  }

  private void skipQuoted(int quote) {
    long line = cursor.line();
    for (int next = cursor.next(); next != quote; next = cursor.next()) {
      if (next == Cursor.END) {
        throw new BadInput(line, "a quote opens here and is not closed; add the closing quote");
      }
    }
  }

  private void append(int next) {
    if (length == token.length) {
      if (length >= Text.MAX_LABEL_BYTES) {
        throw tooLong();
      }
      token = Arrays.copyOf(token, 2 * length);
    }
    token[length++] = (byte) next;
  }

  private BadInput tooLong() {
    DecimalParser number = new DecimalParser();
    boolean oversized = !parse(number) && DecimalParser.isNumber(text());
    return cursor.fault(oversized ? number.problem(text()) : Text.LABEL_TOO_LONG);
  }

  /** Reads a word of a NEXUS command. */
  String word() {
    read(WORD_STOPS);
    return text();
  }

  String text() {
    return Text.decode(token, 0, length, report);
  }

  boolean isEmpty() {
    return length == 0;
  }

  boolean parse(DecimalParser parser) {
    return parser.parse(token, 0, length)
        || (!Text.isAscii(token, 0, length) && parser.parse(text()));
  }

  /** Adds the token to a table, and returns its number there. */
  int appendTo(NameTable labels) {
    return Text.isAscii(token, 0, length) ? labels.append(token, 0, length) : labels.append(text());
  }
}
