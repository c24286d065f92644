package dev.bough.io;

import dev.bough.Segment;
import dev.bough.Sequence;
import dev.bough.io.entries.Items;
import dev.bough.io.entries.Series;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A FASTA record, a chromosome of a track, or a series.
 *
 * <p>Segments count items. The file has <em>coordinates</em>, from 0: letters, bases, rows of data,
 * or steps from the first time. {@link #start} and {@link #end} give those.
 */
public final class SequenceEntry implements Entry {
  /** What the items are. */
  public enum Kind {
    /** The letters of a record. */
    LETTERS,
    /** Intervals or bases of a chromosome, and the gaps between them. */
    INTERVALS,
    /** The rows of a table, and the steps of time that have none. */
    ROWS
  }

  private final String name;
  private final Kind kind;
  private final @Nullable String track;
  private final Items items;
  private final Series series;

  SequenceEntry(String name, Kind kind, @Nullable String track, Items items, Series series) {
    this.name = name;
    this.kind = kind;
    this.track = track;
    this.items = items;
    this.series = series;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int size() {
    return sequence().size();
  }

  @Override
  public int missing() {
    return (int) Math.min(Integer.MAX_VALUE, items.missing());
  }

  /** Returns what the items are. */
  public Kind kind() {
    return kind;
  }

  /** Returns the name, or else the number from 1, of the {@code track} line above a chromosome. */
  public Optional<String> track() {
    return Optional.ofNullable(track);
  }

  /**
   * Returns the sequence. Adjoining bases or steps that the file lacks are one item, unless they
   * weigh 0 one by one or are left out.
   */
  public Sequence sequence() {
    return items.sequence();
  }

  /** Returns a copy of the set of items that are gaps, whether they break segments or weigh 0. */
  public BitSet gaps() {
    return (BitSet) items.gaps().clone();
  }

  /** Returns the coordinate at which a segment starts. */
  public long start(Segment segment) {
    return position(segment.start());
  }

  /** Returns the coordinate just past a segment. */
  public long end(Segment segment) {
    return items.places().end(Objects.checkIndex(segment.end() - 1, size()));
  }

  /**
   * Returns the coordinate at which an item starts or, for {@link #size}, at which the last ends.
   * That is also where the item before it ends, unless gaps were left out.
   */
  public long position(int index) {
    Objects.checkIndex(index, size() + 1);
    return index == size() && index > 0
        ? items.places().end(index - 1)
        : items.places().start(index);
  }

  /** Tells whether this is a series whose rows have lengths of their own. */
  public boolean hasLengths() {
    return series.hasLengths();
  }

  /** Tells whether this is a series with labels. */
  public boolean hasLabels() {
    return series.labels() != null;
  }

  /**
   * Returns the label of an item, if this is a series with labels. A step of time that has no row
   * is labelled as in ISO 8601.
   */
  public Optional<String> label(int item) {
    long position = position(Objects.checkIndex(item, size()));
    return Optional.ofNullable(series.labels()).map(labels -> labels.apply(position));
  }

  /**
   * Returns the time at a coordinate, if this is a series that was {@linkplain ReadOptions#time
   * ordered by time}.
   */
  public Optional<BigDecimal> time(long position) {
    return Optional.ofNullable(series.times()).map(times -> times.apply(position));
  }

  /** Tells whether the times are dates or times of day, given as seconds from the start of 1970. */
  public boolean hasDates() {
    return series.hasDates();
  }

  /**
   * Returns the label of the row from which a segment runs. That is its first item's, or with
   * {@link ReadOptions#cumulative} that of the row at which its change starts.
   */
  public Optional<String> startLabel(Segment segment) {
    return Optional.ofNullable(series.startLabels()).map(labels -> labels.apply(start(segment)));
  }

  /**
   * Returns a name such as 2012 or 2012-Q1, if this is one {@linkplain ReadOptions#period period}
   * of a series.
   */
  public Optional<String> period() {
    return Optional.ofNullable(series.period());
  }

  /**
   * Returns so many steps in the step's own unit, such as "12 days", if this series has dates or
   * times of day.
   */
  public Optional<String> duration(long steps) {
    return Optional.ofNullable(series.durations()).map(durations -> durations.apply(steps));
  }
}
