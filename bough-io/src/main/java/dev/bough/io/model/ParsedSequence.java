package dev.bough.io.model;

import dev.bough.Sequence;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A sequence and how its boundaries are told to people.
 *
 * @param positions the coordinate of each boundary between items
 * @param labels the name of each item, for a series that has them
 * @param gaps the items that are gaps, whether they break segments or weigh zero
 */
public record ParsedSequence(
    String name,
    Sequence sequence,
    Kind kind,
    IntToLongFunction positions,
    @Nullable IntFunction<String> labels,
    BitSet gaps)
    implements Dataset {

  /** What the items are. */
  public enum Kind {
    LETTERS,
    INTERVALS,
    ROWS
  }

  @Override
  public int size() {
    return sequence.size();
  }

  public long position(int boundary) {
    return positions.applyAsLong(boundary);
  }
}
