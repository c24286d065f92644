package dev.bough;

import dev.bough.region.Candidate;
import dev.bough.region.Region;
import dev.bough.sequence.BitPrefixes;
import dev.bough.sequence.Prefixes;
import dev.bough.sequence.RunPrefixes;
import dev.bough.sequence.SequenceEngine;
import dev.bough.sequence.ValuePrefixes;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
 * O(n log n). A sequence refuses {@link Engine#KIM}, and the methods of {@link Query} that are for
 * trees only.
 */
public final class Sequence implements Searchable<Segment> {
  /** The most items. One more boundary than items must still have an index. */
  private static final int MAX_SIZE = Integer.MAX_VALUE - 1;

  private static final String NAME = "a sequence";

  private final Prefixes prefixes;
  private final BitSet gaps;

  /** The items as the edges of a tree, if some have no length. Only a tree's search allows that. */
  private final @Nullable Tree<Integer, Integer> chain;

  private Sequence(Prefixes prefixes, BitSet gaps, @Nullable Tree<Integer, Integer> chain) {
    this.prefixes = prefixes;
    this.gaps = gaps;
    this.chain = chain;
  }

  private Sequence(Prefixes prefixes) {
    this(prefixes, new BitSet(), null);
  }

  /** Returns a sequence of items of length 1. */
  public static Sequence of(Decimals weights) {
    return new Sequence(ValuePrefixes.of(weights.values, null));
  }

  /**
   * Returns a sequence of items with lengths of their own. If one is zero, searches take the time
   * and memory of a tree's, and choose among equal segments as a tree does.
   *
   * @throws IllegalArgumentException if the sizes differ or a length is negative
   */
  public static Sequence of(Decimals weights, Decimals lengths) {
    requireOneEach(weights, lengths.size());
    int negative = lengths.values.firstWithSignBelow(0);
    if (negative >= 0) {
      throw new IllegalArgumentException(
          "item "
              + negative
              + " has length "
              + lengths.get(negative)
              + "; lengths must be positive or zero");
    }
    Tree<Integer, Integer> chain =
        lengths.values.firstWithSignBelow(1) < 0
            ? null
            : Tree.of(
                IntStream.range(0, lengths.size()).toArray(),
                IntStream.rangeClosed(1, lengths.size()).toArray(),
                weights,
                lengths);
    return new Sequence(ValuePrefixes.of(weights.values, lengths.values), new BitSet(), chain);
  }

  /**
   * Returns a sequence of intervals, as in a coverage track. Each is one item, which weighs its
   * value times its width. {@link Query#minWeight} and {@link Query#maxWeight} bound the value.
   *
   * @throws IllegalArgumentException if the sizes differ or a width is not positive
   */
  public static Sequence ofIntervals(Decimals values, long[] widths) {
    requirePositiveEach(values, widths);
    return new Sequence(ValuePrefixes.ofIntervals(values.values, widths));
  }

  /**
   * Returns a sequence of items of length 1, in which each weight stands so many times in a row. It
   * takes about 20 bytes a run, and under a byte an item.
   *
   * @throws IllegalArgumentException if the sizes differ, a count is not positive, or there are
   *     more than 2,147,483,646 items
   */
  public static Sequence ofRuns(Decimals weights, long[] counts) {
    requirePositiveEach(weights, counts);
    long room = MAX_SIZE;
    for (long count : counts) {
      room -= count;
      if (room < 0) {
        throw new IllegalArgumentException(
            "the runs hold more than " + MAX_SIZE + " items; split them, or use ofIntervals");
      }
    }
    return new Sequence(RunPrefixes.of(weights.values, counts));
  }

  private static void requireOneEach(Decimals weights, int lengths) {
    if (weights.size() != lengths) {
      throw new IllegalArgumentException(
          "there are "
              + weights.size()
              + " weights but "
              + lengths
              + " lengths; give one of each for every item");
    }
  }

  private static void requirePositiveEach(Decimals weights, long[] lengths) {
    requireOneEach(weights, lengths.length);
    for (int index = 0; index < lengths.length; index++) {
      if (lengths[index] <= 0) {
        throw new IllegalArgumentException(
            "length " + index + " is " + lengths[index] + "; it must be positive");
      }
    }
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
    return new Sequence(new BitPrefixes(ones, size));
  }

  /**
   * Returns the same items, with those whose bit is set as the gaps. No segment holds a gap. The
   * bits are copied.
   *
   * @throws IllegalArgumentException if a bit is set past the last item
   */
  public Sequence withGaps(BitSet gaps) {
    requireWithin(gaps, size());
    return new Sequence(prefixes, (BitSet) gaps.clone(), chain);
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
    if (chain != null) {
      return chain.find(goal, query.closing(barred(query))).map(this::segmentOf);
    }
    Candidate best = engine(query).best(goal.objective());
    return best == null ? Optional.empty() : Optional.of(segment(best.first(), best.last()));
  }

  @Override
  public Stream<Segment> findDisjoint(Goal goal, Query query) {
    if (chain != null) {
      return chain.findDisjoint(goal, query.closing(barred(query))).map(this::segmentOf);
    }
    return Views.stream(engine(query).disjoint(goal.objective()))
        .map(pick -> segment(pick.first(), pick.last()));
  }

  @Override
  public long count(Query query) {
    return chain == null ? engine(query).count() : chain.count(query.closing(barred(query)));
  }

  private Segment segmentOf(TreePath<Integer, Integer> path) {
    return segment(Math.min(path.first(), path.last()), Math.max(path.first(), path.last()));
  }

  private SequenceEngine engine(Query query) {
    Region region = query.bounds.toRegion(prefixes.lengthScale(), prefixes.sumScale(), true);
    return new SequenceEngine(prefixes, barred(query), region, query.threadCount(), query.tuning);
  }

  /** Checks that a query suits a sequence, and returns the items that no segment may hold. */
  private BitSet barred(Query query) {
    query.routing.refuse(
        NAME,
        Routing.Rule.MIN_WEIGHT,
        Routing.Rule.MAX_WEIGHT,
        Routing.Rule.ABOVE,
        Routing.Rule.BELOW);
    Query.refuse(query.engine == Engine.KIM, NAME, "the kim engine");
    BigDecimal least = query.routing.leastWeight();
    BigDecimal most = query.routing.mostWeight();
    if (least == null && most == null) {
      return gaps;
    }
    BitSet barred = (BitSet) gaps.clone();
    prefixes.markOutside(least, most, barred);
    return barred;
  }
}
