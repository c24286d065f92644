package dev.bough.io.newick;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Preamble;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Syntax;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;

/** Trees in brackets, each perhaps with a name in front. */
public final class NewickSyntax implements Syntax {
  @Override
  public Evidence recognise(String head, Report report) throws IOException {
    String content = Preamble.skip(head);
    // A tree after some other text is refused as Newick, rather than misread as a table of commas.
    boolean endsLikeATree = content.stripTrailing().endsWith(");") && content.contains("((");
    boolean mayBeNamed = !report.isGiven(Setting.SOURCE) && !report.isGiven(Setting.SERIES);
    return endsLikeATree || startsWithTree(content) || (mayBeNamed && hasNamedTree(content))
        ? Evidence.STRONG
        : Evidence.NONE;
  }

  private static boolean startsWithTree(String head) throws IOException {
    Tokens tokens = new Tokens(new Cursor(head.getBytes(ISO_8859_1), 1), Report.scratch(), false);
    try {
      NewickReader.skipLeftovers(tokens);
      return tokens.peek() == '(' ? staysATree(tokens) : isLoneNode(tokens);
    } catch (InputException cutShort) {
      // A comment or quote outlasts the head.
      return head.startsWith("(") || head.startsWith("[");
    }
  }

  /** A table can start with a bracket too, but goes on after it without a semicolon. */
  private static boolean staysATree(Tokens tokens) throws IOException {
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

  private static boolean isLoneNode(Tokens tokens) throws IOException {
    tokens.read(Tokens.TREE_STOPS);
    if (tokens.take(':')) {
      tokens.read(Tokens.TREE_STOPS);
    }
    return tokens.take(';') && (tokens.peek() == '(' || tokens.peek() == Cursor.END);
  }

  /** Looks at the first line with a bracket, which may be longer than the head. */
  private static boolean hasNamedTree(String head) {
    int open = head.indexOf('(');
    if (open <= 0
        || head.substring(0, open).lines().count() > 2
        || head.lastIndexOf(';', open) >= 0) {
      return false;
    }
    String tree =
        head.substring(open).lines().findFirst().orElse("").strip().replaceFirst(";\"$", ";");
    boolean cutShort = open + tree.length() >= head.length() - 1 && tree.length() > 1000;
    boolean ends =
        tree.indexOf(';') == tree.length() - 1 && tree.lastIndexOf(',') < tree.lastIndexOf(')');
    return tree.contains(",") && (ends || cutShort);
  }

  @Override
  public EntryReader open(Cursor text, Report report) throws IOException {
    TreeParser.checkOptions("Newick", report);
    return new NewickReader(text, report);
  }
}
