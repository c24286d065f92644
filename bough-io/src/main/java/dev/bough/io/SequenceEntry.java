package dev.bough.io;

import dev.bough.Sequence;
import dev.bough.io.model.ParsedSequence;
import java.util.Objects;
import java.util.Optional;

/** A FASTA record, a bedGraph chromosome or a series. */
public final class SequenceEntry implements Entry {
  private final ParsedSequence parsed;

  SequenceEntry(ParsedSequence parsed) {
    this.parsed = parsed;
  }

  @Override
  public String name() {
    return parsed.name();
  }

  /**
   * Returns the sequence, with one item for each letter, row, interval or gap between intervals.
   */
  public Sequence sequence() {
    return parsed.sequence();
  }

  /**
   * Returns the zero-based coordinate of a segment's {@code start()} or {@code end()}. It differs
   * from the index only in bedGraph, where it is a base.
   */
  public long position(int index) {
    return parsed.position(Objects.checkIndex(index, parsed.size() + 1));
  }

  /** Returns the label of an item, if this is a series with labels. */
  public Optional<String> label(int item) {
    Objects.checkIndex(item, parsed.size());
    return Optional.ofNullable(parsed.labels()).map(labels -> labels.apply(item));
  }
}
