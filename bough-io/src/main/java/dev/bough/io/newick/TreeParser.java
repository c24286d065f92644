package dev.bough.io.newick;

import dev.bough.Tree;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.entries.Drawing;
import dev.bough.io.entries.EdgeWeights;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.entries.Graph;
import dev.bough.io.forest.WeightCollector;
import dev.bough.io.lists.IntList;
import dev.bough.io.lists.NameTable;
import dev.bough.io.nodes.NodeNames;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.Missing;
import dev.bough.io.numbers.Sentinels;
import dev.bough.io.phylogeny.Translation;
import dev.bough.io.phylogeny.TreeLabels;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Parses one Newick tree at a time, with no recursion: the open nodes are a chain of parents. */
public final class TreeParser {
  private final Tokens tokens;
  private final Cursor cursor;
  private final Report report;
  private final Missing missing;
  private final DecimalCommas commas;
  private final DecimalParser number = new DecimalParser();
  private final Sentinels sentinels = new Sentinels();

  /** Whether the file has shown that it is PAML's, whose marks such as #1 are no part of a name. */
  private boolean branchMarks;

  public TreeParser(Tokens tokens, Report report) {
    this.tokens = tokens;
    this.cursor = tokens.cursor;
    this.report = report;
    missing = new Missing(report);
    commas = new DecimalCommas(tokens, report);
  }

  public static void checkOptions(String format, Report report) throws InputException {
    report.allowOnly(
        format, Setting.WEIGHT, Setting.MISSING, Setting.MISSING_WEIGHT, Setting.DECIMAL_MARK);
    report.refuseWeightName(format);
  }

  void expectBranchMarks() {
    branchMarks = true;
  }

  /** Parses a tree and its semicolon. */
  public void parse(String name, Translation translation, EntrySink sink) throws IOException {
    Parse parse = new Parse(name);
    parse.run();
    commas.check();
    parse.end();
    sentinels.tell(report);
    parse.build(translation, sink);
  }

  /** The state of one tree. Nodes are numbered as they open, and edges as their nodes close. */
  private final class Parse {
    private final String name;
    private final long firstLine = cursor.line();
    private final IntList parents = new IntList(8);
    private final IntList closed = new IntList(8);
    private final NameTable labels = new NameTable();
    private final WeightCollector weights = new WeightCollector(report, 8);
    private @Nullable Hybrids hybrids;

    Parse(String name) {
      this.name = name;
    }

    void run() throws IOException {
      int open = -1;
      while (true) {
        while (tokens.take('(')) {
          parents.add(open);
          open = parents.size() - 1;
        }
        parents.add(open);
        close(parents.size() - 1, true);
        while (open >= 0 && tokens.take(')')) {
          close(open, false);
          open = parents.get(open);
        }
        if (open < 0) {
          return;
        }
        if (!tokens.take(',')) {
          throw unexpected("',' or ')'");
        }
      }
    }

    /** Reads a node's label and branch length. */
    private void close(int node, boolean tip) throws IOException {
      tokens.readInTree(node == 0);
      int label = tokens.appendTo(labels);
      closed.add(node);
      if (!tokens.wasQuoted() && (tokens.holds('#') || (!tip && tokens.holds('$')))) {
        seeMarked(labels.get(label), tip);
      }
      boolean hasLength = tokens.take(':');
      tokens.peek();
      long line = cursor.line();
      long column = cursor.column();
      if (!hasLength) {
        commas.afterNoLength(tip);
      }
      boolean parsed = hasLength && readLength(node, label, line, column);
      if (node > 0 && parsed) {
        number.showTo(sentinels, line);
        weights.add(number);
      } else if (node > 0) {
        weights.addMissing(
            line, column, hasLength ? tokens.text() : "", () -> describe(node, label));
      }
    }

    private void seeMarked(String label, boolean tip) throws InputException {
      branchMarks |= !tip && TreeLabels.isMark(label);
      if (label.contains("#")) {
        hybrids = hybrids == null ? new Hybrids() : hybrids;
        hybrids.see(label, tip, cursor.line());
      }
    }

    /** Reads what follows a colon, and returns false if it says that there is no length. */
    private boolean readLength(int node, int label, long line, long column) throws IOException {
      tokens.readInTree(node == 0);
      commas.afterLength();
      boolean parsed = tokens.parse(number);
      if (!parsed && !missing.includes(tokens.text())) {
        branchMarks |= !tokens.holds('{');
        parsed = tokens.dropAnnotation() && tokens.parse(number);
        if (!parsed) {
          throw cursor.peek() == Cursor.END && node > 0
              ? unexpected("a number")
              : new InputException(
                  line, column, "the branch length " + number.problem(tokens.text()));
        }
      }
      if (tokens.peek() == ':') {
        throw labels.get(label).contains("#")
            ? Hybrids.refusal(line, Messages.quote(labels.get(label)) + " is a hybrid")
            : cursor.fault(
                describe(node, label)
                    + " has several numbers, as when a support value is written like a length; keep"
                    + " only the length after the colon, and put support before it");
      }
      return parsed && !missing.includes(number);
    }

    private String describe(int node, int label) {
      return "the branch to "
          + (labels.firstByte(label) == 0 ? "#" + node : Messages.quote(labels.get(label)))
          + " in tree "
          + Messages.quote(name);
    }

    void end() throws IOException {
      if (tokens.take(';')) {
        return;
      }
      if (parents.size() == 1
          || !(tokens.peek() == Cursor.END || tokens.stoppedAtNextStatement())) {
        throw unexpected("a semicolon (';')");
      }
      report.note(
          "semicolon",
          "tree "
              + Messages.quote(name)
              + " has no closing semicolon, but all its brackets are closed");
    }

    private InputException unexpected(String expected) throws IOException {
      int found = tokens.peek();
      String tree = "tree " + Messages.quote(name) + ", which starts on line " + firstLine;
      return cursor.fault(
          found == Cursor.END
              ? "the file is cut off inside " + tree + "; complete that tree or remove it"
              : "expected "
                  + expected
                  + " but found "
                  + Messages.quote(Character.toString(found))
                  + " in "
                  + tree
                  + "; check that brackets match, and put quotes around labels that hold any of ( )"
                  + " , : ; [");
    }

    void build(Translation translation, EntrySink sink) throws InputException {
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
      EdgeWeights lengths = weights.finish("tree " + Messages.quote(name));
      NodeNames names = new TreeLabels(parentOf, labelOf, labels, translation, branchMarks);
      sink.tree(
          name,
          Tree.of(sources, targets, lengths.values()),
          new Graph(names, lengths, null, null, new Drawing.Phylogram(), true));
    }
  }
}
