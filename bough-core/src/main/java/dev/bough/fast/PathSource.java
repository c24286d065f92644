package dev.bough.fast;

import static java.util.Objects.requireNonNullElseGet;

import dev.bough.region.Candidate;
import dev.bough.region.Objective;
import dev.bough.region.Region;
import dev.bough.tree.Layout;
import dev.bough.work.Tuning;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Some paths of a tree, in pieces that share none. A piece is the whole tree, or a contraction of
 * it. All positions that it gives are those of the whole tree.
 *
 * @param whole holds these paths, and perhaps more
 * @param pieces makes the pieces one at a time, so that they need not be held at once
 * @param groupsToCross each position's group, if these are just the paths of the whole that join
 *     two different groups
 */
@SuppressWarnings("ArrayRecordComponent") // Sources are never compared.
public record PathSource(
    Decomposition whole,
    int pieceCount,
    IntFunction<Decomposition> pieces,
    int @Nullable [] groupsToCross) {
  public PathSource(Decomposition whole, int pieceCount, IntFunction<Decomposition> pieces) {
    this(whole, pieceCount, pieces, null);
  }

  /** Returns all the paths of a decomposition. */
  public static PathSource of(Decomposition whole) {
    return new PathSource(whole, 1, piece -> whole);
  }

  public Layout tree() {
    return whole.tree();
  }

  public Region region() {
    return whole.region();
  }

  public Tuning tuning() {
    return whole.tuning();
  }

  public Decomposition piece(int piece) {
    return pieces.apply(piece);
  }

  /** Returns the paths that can run from some positions. */
  public PathSource startingAt(IntPredicate starts) {
    return new PathSource(whole, pieceCount, piece -> piece(piece).startingAt(starts));
  }

  /** Returns the paths of the same routes under other bounds. */
  public PathSource within(Region region) {
    return new PathSource(whole.within(region), pieceCount, piece -> piece(piece).within(region));
  }

  public long count() {
    long count = 0;
    for (int piece = 0; piece < pieceCount; piece++) {
      count += piece(piece).engine().count();
    }
    return count;
  }

  /** Returns a best path, from the earliest piece that has one. */
  public @Nullable Candidate best(Objective objective) {
    Candidate best = null;
    for (int number = 0; number < pieceCount; number++) {
      Decomposition piece = piece(number);
      Region open = best == null ? region() : objective.beating(region(), best.totals());
      Candidate better = piece.within(open).engine().best(objective);
      best = better == null ? best : inWhole(better, piece);
    }
    return best;
  }

  /**
   * Returns a source of paths that share no edge, best first, which ends with null. There must be
   * one piece.
   */
  public Supplier<@Nullable Candidate> disjoint(Objective objective) {
    Decomposition only = piece(0);
    Supplier<@Nullable Candidate> picks = only.engine().disjoint(objective);
    return () -> {
      Candidate pick = picks.get();
      return pick == null ? null : inWhole(pick, only);
    };
  }

  private static Candidate inWhole(Candidate path, Decomposition piece) {
    return new Candidate(
        piece.tree().wholePosition(path.first()),
        piece.tree().wholePosition(path.last()),
        path.totals());
  }

  /** Shares the paths out among an aggregator for each thread, and returns those. */
  public <G extends Aggregator> List<G> aggregate(
      Decomposition.Order order, Supplier<G> aggregators) {
    Queue<G> idle = new ConcurrentLinkedQueue<>();
    for (int piece = 0; piece < pieceCount; piece++) {
      idle.addAll(
          piece(piece).aggregate(order, () -> requireNonNullElseGet(idle.poll(), aggregators)));
    }
    return List.copyOf(idle);
  }

  /**
   * Returns a step that hands one aggregator a small part or one join each time, in a fixed order,
   * and returns false at the end. A join's points stay valid until the next step.
   */
  public BooleanSupplier steps(Aggregator aggregator) {
    return new BooleanSupplier() {
      private BooleanSupplier ofPiece = () -> false;
      private int next;

      @Override
      public boolean getAsBoolean() {
        while (!ofPiece.getAsBoolean()) {
          if (next == pieceCount) {
            return false;
          }
          ofPiece = piece(next++).steps(aggregator);
        }
        return true;
      }
    };
  }
}
