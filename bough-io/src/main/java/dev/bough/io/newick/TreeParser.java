package dev.bough.io.newick;

import dev.bough.Tree;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Text;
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
  /**
   * After so many nodes, a tree's size is estimated. Lists that grew in small steps would leave
   * three times their size behind.
   */
  private static final int SAMPLE_NODES = 1 << 16;

  /**
   * An estimate may be this many times what has been read. The rest of the file may hold other
   * trees.
   */
  private static final int MOST_GROWTH = 64;

  /** The bytes of labels that need no second look. */
  private static final boolean[] PLAIN = new boolean[256];

  static {
    for (char character = '!'; character <= '~'; character++) {
      PLAIN[character] = "(),:;['\"#$".indexOf(character) < 0;
    }
  }

  private final Tokens tokens;
  private final Cursor cursor;
  private final Report report;
  private final Missing missing;
  private final DecimalCommas commas;
  private final DecimalParser number = new DecimalParser();
  private final Sentinels sentinels = new Sentinels();

  /** Whether the file has shown that it is PAML's, whose marks such as #1 are no part of a name. */
  private boolean branchMarks;

  /** The nodes of the last tree, or 0. */
  private int lastSize;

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
    private final long firstByte = cursor.base() + cursor.position();
    private final IntList parents = new IntList(8);

    /** For each node, its place in the order of closing, which numbers its label and its edge. */
    private final IntList edges = new IntList(8);

    private final NameTable labels = new NameTable();
    private final WeightCollector weights = new WeightCollector(report, 8);
    private @Nullable Hybrids hybrids;
    private int room = SAMPLE_NODES;

    Parse(String name) {
      this.name = name;
    }

    void run() throws IOException {
      int open = -1;
      while (true) {
        while (tokens.take('(')) {
          open = addNode(open);
        }
        close(addNode(open), true);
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

    private int addNode(int parent) {
      if (parents.size() == room) {
        makeRoom();
      }
      parents.add(parent);
      edges.add(0);
      return parents.size() - 1;
    }

    private void makeRoom() {
      long read = cursor.base() + cursor.position() - firstByte;
      double likely =
          lastSize > 0
              ? lastSize
              : 1.03 * room * (double) (cursor.size() - firstByte) / (double) read;
      long most = Math.min((long) MOST_GROWTH * room, Runtime.getRuntime().maxMemory() / 128);
      // With no estimate, or past it, the lists grow by themselves.
      room = (int) Math.min((long) likely, Math.min(most, 1 << 28));
      if (room > parents.size()) {
        parents.expect(room);
        edges.expect(room);
        labels.reserve(room);
        weights.expect(room);
      }
    }

    /**
     * Reads a node's label and length straight from the buffer, if they are as simple as nearly all
     * are. Otherwise it takes nothing, and returns false.
     */
    private boolean closePlain(int node) {
      byte[] bytes = cursor.buffer();
      int from = cursor.position();
      int limit = Math.min(cursor.limit(), from + Text.MAX_LABEL);
      int colon = from;
      while (colon < limit && PLAIN[bytes[colon] & 0xff]) {
        colon++;
      }
      int end =
          colon < limit && bytes[colon] == ':' ? number.parsePlain(bytes, colon + 1, limit) : limit;
      if (end == limit || (bytes[end] != ',' && bytes[end] != ')') || missing.includes(number)) {
        return false;
      }
      edges.set(node, labels.append(bytes, from, colon));
      number.showTo(sentinels, cursor.line());
      weights.add(number);
      cursor.moveTo(end);
      return true;
    }

    /** Reads a node's label and branch length. */
    private void close(int node, boolean tip) throws IOException {
      if (node == 0 || !commas.areRuledOut() || !closePlain(node)) {
        closeAny(node, tip);
      }
    }

    private void closeAny(int node, boolean tip) throws IOException {
      tokens.readInTree(node == 0);
      int label = tokens.appendTo(labels);
      edges.set(node, label);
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
      lastSize = parents.size();
      int[] parentOf = parents.array();
      int[] edgeOf = edges.array();
      EdgeWeights lengths = weights.finish("tree " + Messages.quote(name));
      NodeNames names =
          new TreeLabels(lastSize, parentOf, edgeOf, labels, translation, branchMarks);
      sink.tree(
          name,
          Tree.ofParents(parentOf, edgeOf, lengths.values()),
          new Graph(names, lengths, null, null, new Drawing.Phylogram(), true));
    }
  }
}
