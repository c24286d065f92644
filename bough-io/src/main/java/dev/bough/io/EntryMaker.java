package dev.bough.io;

import dev.bough.Tree;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.entries.Graph;
import dev.bough.io.entries.Items;
import dev.bough.io.entries.Series;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes an entry of what a reader hands over, and holds the last one. */
final class EntryMaker implements EntrySink {
  private @Nullable Entry entry;

  /** Returns the next entry of a reader, or null after its last. */
  static @Nullable Entry next(EntryReader reader) throws IOException {
    EntryMaker maker = new EntryMaker();
    return reader.readNext(maker) ? maker.entry : null;
  }

  Entry last() {
    return Objects.requireNonNull(entry);
  }

  @Override
  public void tree(String name, Tree<Integer, Integer> tree, Graph graph) {
    entry = new TreeEntry(name, tree, graph);
  }

  @Override
  public void letters(String name, Items items) {
    entry = new SequenceEntry(name, SequenceEntry.Kind.LETTERS, null, items, Series.NONE);
  }

  @Override
  public void intervals(String name, @Nullable String track, Items items) {
    entry = new SequenceEntry(name, SequenceEntry.Kind.INTERVALS, track, items, Series.NONE);
  }

  @Override
  public void rows(String name, Items items, Series series) {
    entry = new SequenceEntry(name, SequenceEntry.Kind.ROWS, null, items, series);
  }
}
