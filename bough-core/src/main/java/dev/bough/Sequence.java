package dev.bough;

import dev.bough.region.Candidate;
import dev.bough.region.Region;
import dev.bough.sequence.BitPrefixes;
import dev.bough.sequence.Prefixes;
import dev.bough.sequence.SequenceEngine;
import dev.bough.sequence.ValuePrefixes;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An immutable sequence of weighted items, such as bases, intervals or days. It answers the queries
 * that a tree with one branch would, with items for edges, and needs far less memory.
 *
 * <pre>{@code
 * Sequence rain = Sequence.of(Decimals.of(0, 2.5, 0, 11, 0.5));
 * Optional<Segment> drySpell = rain.find(Goal.LONGEST, Query.anyPath().maxSum(5));
 * }</pre>
 *
 * <p>The longest segment under one bound on the sum or mean takes linear time, and any other search
 * O(n log n). A sequence refuses {@link Query#directed}, {@link Query#betweenLeaves}, {@link
 * Query#startingAt} and {@link Engine#KIM}.
 */
public final class Sequence implements Searchable<Segment> {
  /** The most items. One more boundary than items must still have an index. */
  private static final int MAX_SIZE = Integer.MAX_VALUE - 1;

  private static final String NAME = "a sequence";

  private final Prefixes prefixes;
  private final BitSet gaps;

  private Sequence(Prefixes prefixes, BitSet gaps) {
    this.prefixes = prefixes;
    this.gaps = gaps;
  }

  /** Returns a sequence of items of length 1. */
  public static Sequence of(Decimals weights) {
    return new Sequence(ValuePrefixes.of(weights.values, null), new BitSet());
  }

  /**
   * Returns a sequence of items with lengths of their own.
   *
   * @throws IllegalArgumentException if the sizes differ or a length is not positive
   */
  public static Sequence of(Decimals weights, Decimals lengths) {
    if (weights.size() != lengths.size()) {
      throw new IllegalArgumentException(
          "there are "
              + weights.size()
              + " weights but "
              + lengths.size()
              + " lengths; give one of each for every item");
    }
    int empty = lengths.values.firstWithSignBelow(1);
    if (empty >= 0) {
      throw new IllegalArgumentException(
          "item " + empty + " has length " + lengths.get(empty) + "; lengths must be positive");
    }
    return new Sequence(ValuePrefixes.of(weights.values, lengths.values), new BitSet());
  }

  /**
   * Returns a sequence of items of length 1 that weigh 1 where a bit is set, and otherwise 0. It
   * takes under a byte an item. The bits are copied.
   *
   * @throws IllegalArgumentException if a bit is set past the last item
   */
  public static Sequence ofBits(BitSet ones, int size) {
    if (size < 0 || size > MAX_SIZE) {
      throw new IllegalArgumentException(
          "the size must be from 0 to " + MAX_SIZE + ", not " + size);
    }
    requireWithin(ones, size);
    return new Sequence(new BitPrefixes(ones, size), new BitSet());
  }

  /**
   * Returns the same items, with those whose bit is set as the gaps. No segment holds a gap. The
   * bits are copied.
   *
   * @throws IllegalArgumentException if a bit is set past the last item
   */
  public Sequence withGaps(BitSet gaps) {
    requireWithin(gaps, size());
    return new Sequence(prefixes, (BitSet) gaps.clone());
  }

  private static void requireWithin(BitSet bits, int size) {
    if (bits.length() > size) {
      throw new IllegalArgumentException(
          "bit " + (bits.length() - 1) + " is set, but there are only " + size + " items");
    }
  }

  /** Returns the number of items, gaps included. */
  public int size() {
    return prefixes.size();
  }

  /**
   * Returns the items from {@code start}, inclusive, to {@code end}, exclusive, whether or not
   * there are gaps among them. It takes constant time.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= start < end <= size()}
   */
  public Segment segment(int start, int end) {
    Objects.checkIndex(start, Objects.checkIndex(end, size() + 1));
    return new Segment(prefixes, start, end);
  }

  @Override
  public Optional<Segment> find(Goal goal, Query query) {
    Candidate best = engine(query).best(goal.objective());
    return best == null ? Optional.empty() : Optional.of(segment(best.first(), best.last()));
  }

  @Override
  public Stream<Segment> findDisjoint(Goal goal, Query query) {
    return Views.stream(engine(query).disjoint(goal.objective()))
        .map(pick -> segment(pick.first(), pick.last()));
  }

  @Override
  public long count(Query query) {
    return engine(query).count();
  }

  private SequenceEngine engine(Query query) {
    query.routing.refuse(NAME);
    Query.refuse(query.engine == Engine.KIM, NAME, "the kim engine");
    Region region = query.bounds.toRegion(prefixes.lengthScale(), prefixes.sumScale(), true);
    return new SequenceEngine(prefixes, gaps, region, query.threadCount(), query.tuning);
  }
}
