package dev.bough.io.newick;

import dev.bough.Decimals;
import dev.bough.Tree;
import dev.bough.io.model.Drawing;
import dev.bough.io.model.Graph;
import dev.bough.io.model.IntList;
import dev.bough.io.model.NodeNames;
import dev.bough.io.model.ParsedTree;
import dev.bough.io.model.Settings;
import dev.bough.io.model.Weights;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.Missing;
import dev.bough.io.text.NameTable;
import dev.bough.io.text.Report;
import dev.bough.io.text.Text;
import java.util.Map;

/** Parses one Newick tree at a time, with no recursion: the open nodes are a chain of parents. */
final class TreeParser {
  private final Tokens tokens;
  private final Cursor cursor;
  private final Settings settings;
  private final Report report;
  private final DecimalParser number = new DecimalParser();

  TreeParser(Tokens tokens, Settings settings, Report report) {
    this.tokens = tokens;
    this.cursor = tokens.cursor;
    this.settings = settings;
    this.report = report;
  }

  /**
   * Parses a tree and its semicolon.
   *
   * @param translation the names for which the tips' labels stand
   */
  ParsedTree parse(String name, Map<String, String> translation) {
    return new Parse(name).run(translation);
  }

  /** The state of one tree. Nodes are numbered as they open, and edges as their nodes close. */
  private final class Parse {
    private final String name;
    private final long firstLine = cursor.line();
    private final IntList parents = new IntList(64);
    private final IntList closed = new IntList(64);
    private final NameTable labels = new NameTable();
    private final Weights weights = new Weights(settings, 64);

    Parse(String name) {
      this.name = name;
    }

    ParsedTree run(Map<String, String> translation) {
      int open = -1;
      while (true) {
        while (tokens.take('(')) {
          parents.add(open);
          open = parents.size() - 1;
        }
        parents.add(open);
        close(parents.size() - 1);
        while (open >= 0 && tokens.take(')')) {
          close(open);
          open = parents.get(open);
        }
        if (open < 0) {
          end();
          return build(translation);
        }
        if (!tokens.take(',')) {
          throw unexpected("',' or ')'");
        }
      }
    }

    /** Reads a node's label and branch length. */
    private void close(int node) {
      tokens.read(Tokens.TREE_STOPS);
      int label = tokens.appendTo(labels);
      closed.add(node);
      boolean hasLength = tokens.take(':');
      tokens.peek();
      long line = cursor.line();
      long column = cursor.column();
      if (hasLength) {
        tokens.read(Tokens.TREE_STOPS);
      }
      boolean parsed = hasLength && tokens.parse(number);
      String found = hasLength && !parsed ? tokens.text() : "";
      if (!parsed && !Missing.isValue(found)) {
        throw cursor.peek() == Cursor.END && node > 0
            ? unexpected("a number")
            : new BadInput(line, column, "the branch length " + number.problem(found));
      }
      if (node > 0 && parsed) {
        weights.add(number);
      } else if (node > 0) {
        weights.addMissing(
            line,
            column,
            found,
            () ->
                "the branch to "
                    + (labels.firstByte(label) == 0 ? "#" + node : Text.quote(labels.get(label)))
                    + " in tree "
                    + Text.quote(name));
      }
    }

    private void end() {
      if (tokens.take(';')) {
        return;
      }
      if (tokens.peek() != Cursor.END || parents.size() == 1) {
        throw unexpected("';'");
      }
      report.note("semicolon", "the last tree has no closing ';', but all its brackets are closed");
    }

    private BadInput unexpected(String expected) {
      int found = tokens.peek();
      String tree = "tree " + Text.quote(name) + ", which starts on line " + firstLine;
      return cursor.fault(
          found == Cursor.END
              ? "the file is cut off inside " + tree + "; complete that tree or remove it"
              : "expected "
                  + expected
                  + " but found "
                  + Text.quote(Character.toString(found))
                  + " in "
                  + tree
                  + "; check that brackets match, and put quotes around labels that hold any of ( )"
                  + " , : ; [");
    }

    private ParsedTree build(Map<String, String> translation) {
      int[] parentOf = parents.drain();
      int[] labelOf = new int[parentOf.length];
      int[] sources = new int[parentOf.length - 1];
      int[] targets = new int[parentOf.length - 1];
      for (int edge = 0; edge < sources.length; edge++) {
        targets[edge] = closed.get(edge);
        sources[edge] = parentOf[targets[edge]];
        labelOf[targets[edge]] = edge;
      }
      labelOf[0] = sources.length;
      Decimals lengths = weights.finish("tree " + Text.quote(name), report);
      NodeNames names = new TreeLabels(parentOf, labelOf, labels, translation);
      Graph graph =
          new Graph(
              names, sources, targets, lengths, null, weights.missing(), new Drawing.Phylogram());
      return new ParsedTree(name, Tree.of(sources, targets, lengths), graph);
    }
  }
}
