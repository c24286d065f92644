package dev.bough.io.usher;

import dev.bough.Decimals;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Cursor;
import dev.bough.io.entries.EdgeWeights;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.lists.IntList;
import dev.bough.io.lists.NameTable;
import dev.bough.io.phylogeny.Phylogenies;
import dev.bough.io.phylogeny.Translation;
import dev.bough.io.phylogeny.TreeLabels;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.util.BitSet;
import java.util.regex.Pattern;

/**
 * Reads a mutation-annotated tree. An edge weighs the number of its mutations, and the samples of a
 * condensed node hang below it at weight 0.
 */
final class UsherReader implements EntryReader {
  // The fields of the outer message, and of a condensed node.
  private static final int NEWICK = 1;
  private static final int NODE_MUTATIONS = 2;
  private static final int CONDENSED_NODE = 3;
  private static final int NODE_ANNOTATIONS = 4;
  private static final int MUTATION = 1;
  private static final int CONDENSED_NAME = 1;
  private static final int SAMPLE = 2;

  private static final Pattern CONDENSED_LABEL = Pattern.compile("node_\\d+_condensed_\\d+_leaves");

  private final ProtobufInput input;
  private final Report report;
  private boolean ended;

  UsherReader(Cursor bytes, Report report) {
    input = new ProtobufInput(bytes);
    this.report = report;
  }

  @Override
  public boolean readNext(EntrySink sink) throws IOException {
    if (ended) {
      return false;
    }
    ended = true;
    if (input.nextField(Long.MAX_VALUE) != NEWICK) {
      throw new InputException(
          "this is no UShER file, which starts with its tree; leave out --input-format");
    }
    try {
      read(sink);
    } catch (OutOfMemoryError exhausted) {
      // More memory would not help with a download that broke off, and checking for that takes
      // none.
      input.skipToEnd();
      throw exhausted;
    }
    return true;
  }

  private void read(EntrySink sink) throws IOException {
    Content content = new Content(new Topology(input, report));
    content.readFields();
    content.build(sink);
  }

  /** What the fields after the tree say about its nodes. */
  private final class Content {
    private final Topology topology;
    private final int[] mutations;
    private final NameTable condensed = new NameTable();

    /**
     * The samples of the condensed nodes follow one another among the labels. This holds where
     * those of each start, and then the end.
     */
    private final IntList firstSamples = new IntList(8);

    Content(Topology topology) {
      this.topology = topology;
      mutations = new int[topology.parents.size()];
      firstSamples.add(topology.labels.size());
    }

    void readFields() throws IOException {
      int lists = 0;
      long annotations = 0;
      for (int field = input.nextField(Long.MAX_VALUE);
          field != 0;
          field = input.nextField(Long.MAX_VALUE)) {
        if (field == NEWICK || (field == NODE_MUTATIONS && lists == mutations.length)) {
          throw input.damage("it holds more than its one tree");
        } else if (field == NODE_MUTATIONS) {
          mutations[lists++] = countMutations(input.fieldEnd());
        } else if (field == CONDENSED_NODE) {
          readCondensedNode(input.fieldEnd());
        } else {
          annotations += field == NODE_ANNOTATIONS ? 1 : 0;
          input.skipField();
        }
      }
      if (lists < mutations.length || (annotations > 0 && annotations < mutations.length)) {
        throw input.damage(
            "it describes only "
                + (lists < mutations.length ? lists : annotations)
                + " of its "
                + mutations.length
                + " nodes");
      }
    }

    private int countMutations(long end) throws IOException {
      int count = 0;
      for (int field = input.nextField(end); field != 0; field = input.nextField(end)) {
        if (field != MUTATION) {
          throw input.damage("a list of mutations holds something else");
        }
        count++;
        input.skipField();
      }
      return count;
    }

    private void readCondensedNode(long end) throws IOException {
      int known = condensed.size();
      if (input.nextField(end) != CONDENSED_NAME
          || condensed.intern(input.name(report)) < known
          || known == mutations.length) {
        throw input.damage("a condensed node has no name of its own");
      }
      for (int field = input.nextField(end); field != 0; field = input.nextField(end)) {
        String sample = field == SAMPLE ? input.name(report) : "";
        if (sample.isEmpty()) {
          throw input.damage("a sample has no name");
        }
        topology.labels.append(sample);
      }
      firstSamples.add(topology.labels.size());
    }

    void build(EntrySink sink) throws InputException {
      int size = mutations.length + topology.labels.size() - firstSamples.get(0);
      boolean weighted = !report.isOff(Setting.WEIGHT);
      IntList parents = new IntList(size);
      IntList labelOf = new IntList(size);
      Decimals.Builder weights = Decimals.builder(size - 1);
      int[] renumbered = new int[mutations.length];
      BitSet expanded = new BitSet();
      for (int node = 0; node < mutations.length; node++) {
        renumbered[node] = parents.size();
        parents.add(node == 0 ? -1 : renumbered[topology.parents.get(node)]);
        labelOf.add(topology.labelOf.get(node));
        if (node > 0) {
          weights.addScaled(weighted ? mutations[node] : 1, 0);
        }
        int group =
            topology.isTip(node) ? condensedNumber(topology.labelOf.get(node), expanded) : -1;
        for (int sample = group < 0 ? 0 : firstSamples.get(group);
            group >= 0 && sample < firstSamples.get(group + 1);
            sample++) {
          parents.add(renumbered[node]);
          labelOf.add(sample);
          weights.addScaled(weighted ? 0 : 1, 0);
        }
      }
      if (expanded.cardinality() < condensed.size()) {
        throw input.damage(
            "the condensed node "
                + Messages.quote(condensed.get(expanded.nextClearBit(0)))
                + " is no tip of its tree");
      }
      int[] parentOf = parents.drain();
      Phylogenies.handOver(
          "1",
          parentOf,
          new TreeLabels(
              parentOf.length, parentOf, labelOf.drain(), topology.labels, Translation.NONE, false),
          new EdgeWeights(weights.build(), new BitSet(), weighted),
          null,
          sink);
    }

    /** Returns the number of the condensed node that a tip is, or -1. */
    private int condensedNumber(int label, BitSet expanded) throws InputException {
      int number = condensed.find(topology.labels, label);
      boolean lost =
          number < 0
              && topology.labels.firstByte(label) == 'n'
              && CONDENSED_LABEL.matcher(topology.labels.get(label)).matches();
      if (lost || (number >= 0 && expanded.get(number))) {
        throw input.damage("it lacks the samples of " + Messages.quote(topology.labels.get(label)));
      }
      if (number >= 0) {
        expanded.set(number);
      }
      return number;
    }
  }
}
