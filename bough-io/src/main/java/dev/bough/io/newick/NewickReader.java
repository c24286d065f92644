package dev.bough.io.newick;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bough.io.model.Dataset;
import dev.bough.io.model.DatasetReader;
import dev.bough.io.model.Settings;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.Report;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Newick trees one at a time. */
public final class NewickReader implements DatasetReader {
  private final Tokens tokens;
  private final TreeParser parser;
  private int count;

  public NewickReader(Cursor cursor, Settings settings, Report report) {
    settings.allowOnly("Newick", "--weight none", "--missing-weight");
    tokens = new Tokens(cursor, report);
    parser = new TreeParser(tokens, settings, report);
  }

  /** Tells whether the start of a text, given a byte a character, is a tree. */
  public static boolean recognises(String head) {
    Tokens tokens = new Tokens(new Cursor(head.getBytes(ISO_8859_1)), new Report());
    try {
      skipLeftovers(tokens);
      return tokens.peek() == '(' ? staysATree(tokens) : isLoneNode(tokens);
    } catch (BadInput cutShort) {
      // A comment or quote outlasts the head.
      return head.stripLeading().startsWith("(") || head.stripLeading().startsWith("[");
    }
  }

  /** A table can start with a bracket too, but goes on after it without a semicolon. */
  private static boolean staysATree(Tokens tokens) {
    int depth = 0;
    boolean forks = false;
    do {
      int next = tokens.cursor.next();
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      forks |= next == ',' || next == ':';
      if (next == Cursor.END) {
        return true;
      }
      if (depth > 0) {
        tokens.read(Tokens.TREE_STOPS);
        tokens.peek();
      }
    } while (depth > 0);
    String rest = tokens.cursor.head(1 << 12);
    String line = rest.lines().findFirst().orElse("").strip();
    boolean moreCells = line.startsWith(",") || line.startsWith("(") || line.contains("\t");
    return line.endsWith(";")
        || rest.isBlank()
        || (forks && !moreCells)
        || rest.stripLeading().startsWith(";");
  }

  private static boolean isLoneNode(Tokens tokens) {
    tokens.read(Tokens.TREE_STOPS);
    if (tokens.take(':')) {
      tokens.read(Tokens.TREE_STOPS);
    }
    return tokens.take(';') && (tokens.peek() == '(' || tokens.peek() == Cursor.END);
  }

  @Override
  public @Nullable Dataset next() {
    skipLeftovers(tokens);
    return tokens.peek() == Cursor.END ? null : parser.parse(Integer.toString(++count), Map.of());
  }

  /** PHYLIP puts the number of trees on a line of its own. */
  private static boolean isTreeCount(Cursor cursor) {
    String head = cursor.head(40);
    return cursor.line() == 1
        && head.contains("(")
        && Pattern.matches("(?s)\\d+( +\\d+)? *[\\r\\n]+ *\\(.*", head);
  }

  /** Skips what remains where trees were cut from NEXUS or Markdown, or files were joined. */
  private static void skipLeftovers(Tokens tokens) {
    Cursor cursor = tokens.cursor;
    while (true) {
      int next = tokens.peek();
      if (next == '`'
          || (next == '#' && cursor.column() == 1)
          || (Character.isDigit(next) && isTreeCount(cursor))) {
        cursor.skipLine();
      } else if (next == ';') {
        cursor.next();
      } else if ((next == 'e' || next == 'E') && cursor.head(4).equalsIgnoreCase("end;")) {
        cursor.moveTo(cursor.position() + 4);
      } else if (next == 0xef && cursor.peek(1) == 0xbb && cursor.peek(2) == 0xbf) {
        cursor.skipByteOrderMark();
      } else {
        return;
      }
    }
  }
}
