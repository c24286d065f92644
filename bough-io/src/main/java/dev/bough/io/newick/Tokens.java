package dev.bough.io.newick;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Text;
import dev.bough.io.lists.NameTable;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Report;
import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Reads the labels and numbers of Newick and NEXUS, and skips what lies between them. */
public final class Tokens {
  /** Ends a label in a tree, where spaces are part of it. */
  static final boolean[] TREE_STOPS = stops("(),:;[");

  /** Ends a word of a NEXUS command. */
  static final boolean[] WORD_STOPS = stops(",;=[ \t\r\n");

  /** Ends the name of a NEXUS command. */
  public static final boolean[] COMMAND_STOPS = stops(",;=[* \t\r\n");

  /** Ends a name in a translate table. */
  public static final boolean[] ENTRY_STOPS = stops(",;[\r\n");

  /** Ends the name of a tree. */
  public static final boolean[] NAME_STOPS = stops("=(;");

  public final Cursor cursor;
  private final Report report;
  private final boolean nexus;
  private byte[] token = new byte[64];
  private int length;
  private boolean quoted;

  /** Whether the token in hand belongs to a root, after which a semicolon may be missing. */
  private boolean atRoot;

  private boolean stoppedAtNextStatement;

  public Tokens(Cursor cursor, Report report, boolean nexus) {
    this.nexus = nexus;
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
  public int peek() throws IOException {
    while (true) {
      int next = cursor.peek();
      if (next == '[') {
        skipComment();
      } else if (next != Cursor.END && next <= ' ') {
        cursor.next();
      } else if (next > 0x7f && cursor.atNoBreakSpace()) {
        cursor.moveTo(cursor.position() + 2);
      } else {
        return next;
      }
    }
  }

  /** Takes the next byte that means something, if it is the given one. */
  public boolean take(char expected) throws IOException {
    int at = cursor.position();
    // A byte that is neither white space nor the start of a comment needs no further look.
    int next = at < cursor.limit() ? cursor.buffer()[at] : 0;
    if ((next > ' ' && next != '[' ? next : peek()) != expected) {
      return false;
    }
    cursor.moveTo(cursor.position() + 1);
    return true;
  }

  /** Comments nest, and are never stored: some hold more than the tree does. */
  public void skipComment() throws IOException {
    long line = cursor.line();
    long column = cursor.column();
    long depth = 0;
    do {
      int next = cursor.next();
      if (next == Cursor.END) {
        throw new InputException(
            line,
            column,
            "a comment opens here and is not closed, so the file may be cut off; add the closing"
                + " ]");
      }
      depth += next == '[' ? 1 : next == ']' ? -1 : 0;
    } while (depth > 0);
  }

  /** Reads a quoted or bare token, which may be empty, up to one of some bytes. */
  public void read(boolean[] stops) throws IOException {
    length = 0;
    int first = peek();
    quoted = first == '\'' || first == '"';
    if (quoted) {
      readQuoted(first, stops);
    } else {
      readBare(stops);
    }
    if (length > Text.MAX_LABEL && Text.isTooLong(text())) {
      throw tooLong();
    }
  }

  /** Reads a label or length. A root's ends where a line starts another tree or command. */
  void readInTree(boolean root) throws IOException {
    length = 0;
    long line = cursor.line();
    stoppedAtNextStatement =
        root && peek() != Cursor.END && cursor.line() > line && statementFollows();
    if (!stoppedAtNextStatement) {
      atRoot = root;
      read(TREE_STOPS);
      atRoot = false;
    }
  }

  /** Tells whether the last token of a tree was ended by a line that starts something new. */
  boolean stoppedAtNextStatement() {
    return stoppedAtNextStatement;
  }

  private boolean statementFollows() throws IOException {
    return nexus ? commandFollows() : peek() == '(';
  }

  /** Tells whether what comes next has the form of a command that gives NEXUS its structure. */
  public boolean commandFollows() throws IOException {
    int next = peek();
    return next != Cursor.END
        && "tubeTUBE".indexOf(next) >= 0
        && Structural.COMMAND.matcher(cursor.head(Structural.HEAD)).lookingAt();
  }

  /** Compiled only for files that need it. */
  private static final class Structural {
    static final int HEAD = 200;
    static final Pattern COMMAND =
        Pattern.compile(
            "(?i)u?tree[\\h*][^\\r"
                + "\\n"
                + ";(=]*(\\[.*\\]\\h*)?=\\s*[\\[(]|translate\\s+\\d|begin\\h+\\w+\\h*;|end(block)?\\h*;");
  }

  private void readBare(boolean[] stops) throws IOException {
    for (int next = cursor.peek(); next != Cursor.END; next = cursor.peek()) {
      if (next == '[' && !stops[' ']) {
        skipComment();
      } else if (stops[next] || (next > 0x7f && stops[' '] && cursor.atNoBreakSpace())) {
        break;
      } else if (next == '\n' || next == '\r') {
        // Some programs wrap lines at a fixed width, even inside a label or number.
        cursor.next();
        if (atRoot && statementFollows()) {
          stoppedAtNextStatement = true;
          break;
        }
      } else {
        append(next);
        cursor.moveTo(cursor.position() + 1);
      }
    }
    while (length > 0 && (token[length - 1] & 0xff) <= ' ') {
      length--;
    }
  }

  private void readQuoted(int quote, boolean[] stops) throws IOException {
    long line = cursor.line();
    long column = cursor.column();
    cursor.next();
    while (true) {
      int next = cursor.next();
      if (next == Cursor.END || length == Text.MAX_LABEL_BYTES) {
        throw new InputException(
            line,
            column,
            next == Cursor.END
                ? "a quote opens here and is not closed; add the closing quote"
                : Text.LABEL_TOO_LONG);
      }
      if (next == '\\' && cursor.peek() == quote && !treeGoesOn()) {
        append(cursor.next());
      } else if (next != quote || cursor.peek() == quote) {
        append(next == quote ? cursor.next() : next);
      } else if (endsToken(stops)) {
        return;
      } else if (length > 0 && (token[length - 1] == ',' || token[length - 1] == '(')) {
        throw new InputException(
            line,
            column,
            "a quote opens here and is not closed before the next label; add the closing quote");
      } else {
        // A bare apostrophe, as in 'Val d'Or'.
        append(next);
      }
    }
  }

  /** Tells, at a quote after a backslash, whether it closes its label as the standard says. */
  private boolean treeGoesOn() throws IOException {
    int second = cursor.peek(2);
    return switch (cursor.peek(1)) {
      case ':' -> Character.isDigit(second);
      case ',' -> second != ' ' || cursor.peek(3) == '\'';
      case ')' -> second != ' ' && second != '\'';
      default -> false;
    };
  }

  private boolean endsToken(boolean[] stops) throws IOException {
    int ahead = 0;
    int next = cursor.peek();
    while (next != Cursor.END && !stops[next] && next <= ' ' && ahead < Text.MAX_LABEL) {
      next = cursor.peek(++ahead);
    }
    return next == Cursor.END || stops[next] || (next == '[' && stops['=']);
  }

  private void append(int next) throws InputException {
    if (length == token.length) {
      if (length >= Text.MAX_LABEL_BYTES) {
        throw tooLong();
      }
      token = Arrays.copyOf(token, 2 * length);
    }
    token[length++] = (byte) next;
  }

  private InputException tooLong() throws InputException {
    DecimalParser number = new DecimalParser();
    boolean oversized = !parse(number) && DecimalParser.isNumber(text());
    return cursor.fault(oversized ? number.problem(text()) : Text.LABEL_TOO_LONG);
  }

  /** Reads a word of a NEXUS command. */
  public String word() throws IOException {
    read(WORD_STOPS);
    return text();
  }

  public String text() throws InputException {
    return Text.decode(token, 0, length, cursor.line(), report);
  }

  boolean wasQuoted() {
    return quoted;
  }

  boolean holds(char character) {
    for (int at = 0; at < length; at++) {
      if (token[at] == character) {
        return true;
      }
    }
    return false;
  }

  /** Takes a decimal comma and so many bytes after it into the token. */
  void appendDecimals(int count) throws IOException {
    cursor.next();
    append('.');
    for (int taken = 0; taken < count; taken++) {
      append(cursor.next());
    }
  }

  /** Cuts jplace's {0} or PAML's #1 off the end of a length, and returns whether one was there. */
  boolean dropAnnotation() {
    int start = 0;
    while (start < length && "{#$'".indexOf(token[start]) < 0) {
      start++;
    }
    for (int at = start; at < length; at++) {
      if ("{}#$' 0123456789.eE+-".indexOf(token[at]) < 0) {
        return false;
      }
    }
    if (start == 0 || start == length) {
      return false;
    }
    for (length = start; length > 0 && token[length - 1] == ' '; ) {
      length--;
    }
    return true;
  }

  public boolean isEmpty() {
    return length == 0;
  }

  boolean parse(DecimalParser parser) throws InputException {
    return parser.parse(token, 0, length)
        || (!Text.isAscii(token, 0, length) && parser.parse(text()));
  }

  /** Adds the token to a table, and returns its number there. */
  int appendTo(NameTable labels) throws InputException {
    return Text.isAscii(token, 0, length) ? labels.append(token, 0, length) : labels.append(text());
  }
}
