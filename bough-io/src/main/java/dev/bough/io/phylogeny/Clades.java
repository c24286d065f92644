package dev.bough.io.phylogeny;

import dev.bough.Decimals;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Text;
import dev.bough.io.entries.EdgeWeights;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.forest.WeightCollector;
import dev.bough.io.lists.IntList;
import dev.bough.io.lists.LongList;
import dev.bough.io.lists.NameTable;
import dev.bough.io.nodes.NodeNames;
import dev.bough.io.nodes.SparseAttributes;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.Missing;
import dev.bough.io.numbers.Sentinels;
import dev.bough.io.report.Report;
import java.math.BigDecimal;
import java.util.BitSet;

/**
 * A phylogeny from a format that nests its nodes, and gives their names and numbers in any order.
 * Nodes are numbered as they open, and named as in Newick.
 */
public final class Clades {
  private static final int NONE = -1;

  private final Report report;
  private final Missing missing;
  private final DecimalParser parser = new DecimalParser();
  private final IntList parents = new IntList(64);
  private final LongList lines = new LongList();
  private final IntList labelOf = new IntList(64);
  private final NameTable labels = new NameTable();
  private final IntList numberOf = new IntList(64);
  private final Decimals.Builder numbers = Decimals.builder(64);
  private final Sentinels sentinels = new Sentinels();
  private final BitSet notANumber = new BitSet();
  private final SparseAttributes attributes = new SparseAttributes();
  private int numberCount;
  private int open = NONE;

  public Clades(Report report) {
    this.report = report;
    missing = new Missing(report);
    labels.append("");
  }

  /** Opens the root, or a child of the open node. */
  public void open(long line) {
    parents.add(open);
    lines.add(line);
    labelOf.add(0);
    numberOf.add(NONE);
    open = parents.size() - 1;
  }

  /** Closes the open node, and tells whether one is still open. */
  public boolean close() {
    open = parents.get(open);
    return open != NONE;
  }

  public boolean isEmpty() {
    return parents.size() == 0;
  }

  /** Names the open node. */
  public void name(String name, long line) throws InputException {
    if (Text.isTooLong(name)) {
      throw new InputException(line, Text.LABEL_TOO_LONG);
    }
    labelOf.set(open, labels.append(name));
  }

  /** Gives the open node an attribute. */
  public void describe(String attribute, String value) {
    attributes.put(attribute, open, value);
  }

  /** Gives the open node its number, unless the text says that there is none. */
  public void number(String text, long line) throws InputException {
    if (missing.includes(text)) {
      notANumber.set(open, Missing.isNotANumber(text));
    } else if (!parser.parse(text)) {
      throw new InputException(line, parser.problem(text));
    } else if (!missing.includes(parser)) {
      parser.showTo(sentinels, line);
      parser.addTo(numbers);
      numberOf.set(open, numberCount++);
    }
  }

  /**
   * Hands over the tree.
   *
   * @param heights whether the numbers count from the root, and not along one branch
   */
  public void finish(String name, boolean heights, EntrySink sink) throws InputException {
    int[] parentOf = parents.drain();
    NodeNames names =
        new TreeLabels(parentOf.length, parentOf, labelOf.drain(), labels, Translation.NONE, false);
    Decimals all = numbers.build();
    WeightCollector weights = new WeightCollector(report, parentOf.length - 1);
    for (int node = 1; node < parentOf.length; node++) {
      int child = node;
      int parent = parentOf[node];
      if (numberOf.get(child) == NONE || (heights && numberOf.get(parent) == NONE)) {
        int lacking = numberOf.get(child) == NONE ? child : parent;
        weights.addMissing(
            lines.get(lacking),
            0,
            notANumber.get(lacking) ? "NaN" : "",
            () -> WeightCollector.edge(names.name(parent), names.name(child)));
      } else {
        BigDecimal own = all.get(numberOf.get(child));
        try {
          weights.add(heights ? own.subtract(all.get(numberOf.get(parent))) : own);
        } catch (IllegalArgumentException oversized) {
          throw new InputException(
              lines.get(child),
              "the difference from the parent's value, " + oversized.getMessage());
        }
      }
    }
    sentinels.tell(report);
    EdgeWeights lengths = weights.finish("tree " + Messages.quote(name));
    Phylogenies.handOver(name, parentOf, names, lengths, attributes, sink);
  }
}
