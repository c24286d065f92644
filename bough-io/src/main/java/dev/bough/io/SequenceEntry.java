package dev.bough.io;

import dev.bough.Sequence;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** A FASTA record, a bedGraph chromosome or a series. */
public final class SequenceEntry implements Entry {
  /** What the items are. */
  public enum Kind {
    /** The letters of a record. */
    LETTERS,
    /** Intervals of a chromosome, and the gaps between them. */
    INTERVALS,
    /** The rows of a table. */
    ROWS
  }

  private final String name;
  private final Kind kind;
  private final Sequence sequence;
  private final BitSet gaps;
  private final @Nullable IntToLongFunction positions;
  private final @Nullable IntFunction<String> labels;

  SequenceEntry(
      String name,
      Kind kind,
      Sequence sequence,
      BitSet gaps,
      @Nullable IntToLongFunction positions,
      @Nullable IntFunction<String> labels) {
    this.name = name;
    this.kind = kind;
    this.sequence = sequence;
    this.gaps = gaps;
    this.positions = positions;
    this.labels = labels;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int size() {
    return sequence.size();
  }

  @Override
  public int missing() {
    return gaps.cardinality();
  }

  /** Returns what the items are. */
  public Kind kind() {
    return kind;
  }

  /**
   * Returns the sequence, with one item for each letter, row, interval or gap between intervals.
   */
  public Sequence sequence() {
    return sequence;
  }

  /** Returns a copy of the set of items that are gaps, whether they break segments or weigh 0. */
  public BitSet gaps() {
    return (BitSet) gaps.clone();
  }

  /**
   * Returns the zero-based coordinate of a segment's {@code start()} or {@code end()}. It differs
   * from the index only in bedGraph, where it is a base.
   */
  public long position(int index) {
    Objects.checkIndex(index, size() + 1);
    return positions == null ? index : positions.applyAsLong(index);
  }

  /** Tells whether this is a series with labels. */
  public boolean hasLabels() {
    return labels != null;
  }

  /** Returns the label of an item, if this is a series with labels. */
  public Optional<String> label(int item) {
    Objects.checkIndex(item, size());
    return labels == null ? Optional.empty() : Optional.of(labels.apply(item));
  }
}
