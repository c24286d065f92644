package dev.bough.io;

import dev.bough.Sequence;
import dev.bough.Tree;
import dev.bough.io.model.EntryReader;
import dev.bough.io.model.Graph;
import dev.bough.io.model.Sink;
import java.io.IOException;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Makes an entry of what a reader hands over, and holds the last one. */
final class EntryMaker implements Sink {
  private @Nullable Entry entry;

  /** Returns the next entry of a reader, or null after its last. */
  static @Nullable Entry next(EntryReader reader) throws IOException {
    EntryMaker maker = new EntryMaker();
    return reader.readNext(maker) ? maker.entry : null;
  }

  @Override
  public void tree(String name, Tree<Integer, Integer> tree, Graph graph) {
    entry = new TreeEntry(name, tree, graph);
  }

  @Override
  public void letters(String name, Sequence sequence, BitSet gaps) {
    entry = new SequenceEntry(name, SequenceEntry.Kind.LETTERS, sequence, gaps, null, null);
  }

  @Override
  public void intervals(String name, Sequence sequence, BitSet gaps, IntToLongFunction positions) {
    entry = new SequenceEntry(name, SequenceEntry.Kind.INTERVALS, sequence, gaps, positions, null);
  }

  @Override
  public void rows(
      String name, Sequence sequence, BitSet gaps, @Nullable IntFunction<String> labels) {
    entry = new SequenceEntry(name, SequenceEntry.Kind.ROWS, sequence, gaps, null, labels);
  }
}
