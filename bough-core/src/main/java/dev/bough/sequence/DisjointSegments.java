package dev.bough.sequence;

import dev.bough.region.Candidate;
import dev.bough.region.Objective;
import dev.bough.region.Totals;
import dev.bough.work.Tuning;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Picks the best segment, then the best that shares no item with earlier picks, and so on.
 *
 * <p>Each free segment belongs to one span, and a queue holds each span's best. Picks only make
 * that worse, so a stale entry still bounds it, and the span is solved again only when it reaches
 * the head. Spans start as whole runs, and picks cut them. From the third pick on, a run is divided
 * into two halves and the segments across its middle. So the spans that overlap any place have
 * sizes that halve, and one pick breaks no more than a few searches can mend.
 */
final class DisjointSegments implements Supplier<@Nullable Candidate> {
  /** After this many picks or revisions, many more are likely, and it pays to prepare for them. */
  private static final int PATIENCE = 2;

  /** Halves are divided again at once, where that is cheap, down to so many short spans. */
  private static final int SHORT_SPANS = 32;

  /** Fewer spans than this are not worth waking other threads for. */
  private static final int MANY_SPANS = 8;

  /**
   * A span, and a bound on its segments: none is better, or as good and earlier.
   *
   * @param key the objective's for the bound, which spares the queue from comparing big integers
   * @param solved whether the bound was a segment of the span when it was entered
   * @param revisions how often the span has been solved again
   * @param ties the only starts that can be as good as the bound, if they are known
   */
  private record QueuedSpan(
      Span span, Candidate bound, long key, boolean solved, int revisions, @Nullable Ties ties) {}

  /** Some starts, counted from a boundary. */
  private record Ties(int origin, BitSet starts) {
    /** Returns the first from some start on, or else a limit. */
    int next(int from, int limit) {
      int next = starts.nextSetBit(from - origin);
      return next < 0 ? limit : origin + next;
    }
  }

  private final SequenceEngine engine;
  private final Objective objective;
  private final int shortSpan;
  private final PriorityQueue<QueuedSpan> queue;

  /** The end of each pick, by its start. */
  private final NavigableMap<Integer, Integer> picks = new TreeMap<>();

  private boolean filled;

  /** That of the thread that asked last, kept for its buffers. */
  private @Nullable SpanSolver lastSolver;

  DisjointSegments(SequenceEngine engine, Objective objective, Tuning tuning) {
    this.engine = engine;
    this.objective = objective;
    shortSpan = tuning.shortSpan();
    queue = new PriorityQueue<>(this::compare);
  }

  private int compare(QueuedSpan one, QueuedSpan other) {
    int order = objective.compare(one.key, one.bound.totals(), other.key, other.bound.totals());
    order = order != 0 ? order : Integer.compare(one.bound.first(), other.bound.first());
    return order != 0 ? order : Integer.compare(one.bound.last(), other.bound.last());
  }

  @Override
  public @Nullable Candidate get() {
    // The first pick is the plain search's answer, and needs no queue.
    Candidate pick = picks.isEmpty() ? engine.best(objective) : nextIntact();
    if (pick != null) {
      picks.put(pick.first(), pick.last());
    }
    return pick;
  }

  /** The queue changes only once a step is whole, so a search that was interrupted can go on. */
  private @Nullable Candidate nextIntact() {
    if (lastSolver == null || !lastSolver.workers().isMine()) {
      lastSolver = engine.solver(engine.workers());
    }
    SpanSolver solver = lastSolver;
    if (!filled) {
      List<Span> spans = new ArrayList<>();
      engine.runs().forEach(run -> spans.addAll(freePieces(run)));
      queue.addAll(solveAll(spans, solver));
      filled = true;
    }
    for (QueuedSpan head = queue.peek(); head != null; head = queue.peek()) {
      if (head.solved && isFree(head.bound)) {
        return head.bound;
      }
      List<QueuedSpan> successors =
          head.span.isRun() ? solveRuns(freePieces(head.span), solver) : revise(head, solver);
      queue.remove();
      queue.addAll(successors);
    }
    return null;
  }

  private List<QueuedSpan> solveAll(List<Span> spans, SpanSolver own) {
    @Nullable QueuedSpan[] entries = new QueuedSpan[spans.size()];
    if (spans.size() < MANY_SPANS) {
      for (int index = 0; index < entries.length; index++) {
        entries[index] = entry(spans.get(index), own.best(spans.get(index), objective), 0);
      }
    } else {
      own.workers()
          .run(
              spans.size(),
              () -> {
                SpanSolver solver = engine.solver(own.workers());
                return index ->
                    entries[index] =
                        entry(spans.get(index), solver.best(spans.get(index), objective), 0);
              });
    }
    List<QueuedSpan> found = new ArrayList<>();
    for (QueuedSpan entry : entries) {
      if (entry != null) {
        found.add(entry);
      }
    }
    return found;
  }

  private boolean isFree(Candidate segment) {
    Map.Entry<Integer, Integer> before = picks.lowerEntry(segment.last());
    return before == null || before.getValue() <= segment.first();
  }

  /**
   * Cuts the picks out of a span without solving it. Among ties, that alone may settle its turn.
   */
  private static QueuedSpan shrink(QueuedSpan stale, Span piece) {
    int start = Math.max(piece.from(), stale.bound.first());
    start = stale.ties == null ? start : stale.ties.next(start, piece.startLimit());
    Candidate bound =
        new Candidate(start, Math.max(start + 1, piece.endFrom()), stale.bound.totals());
    return new QueuedSpan(piece, bound, stale.key, false, stale.revisions, stale.ties);
  }

  private List<QueuedSpan> revise(QueuedSpan across, SpanSolver solver) {
    Span span = across.span;
    List<Span> free = freePieces(span);
    if (free.isEmpty()) {
      return List.of();
    }
    if (free.get(0).size() < span.size()) {
      return List.of(shrink(across, free.get(0)));
    }
    QueuedSpan entry = entry(span, solver.best(span, objective), across.revisions + 1);
    return entry == null ? List.of() : List.of(withTies(entry, across, solver));
  }

  private List<QueuedSpan> solveRuns(List<Span> runs, SpanSolver solver) {
    List<Span> unsolved = new ArrayList<>();
    List<QueuedSpan> entries = new ArrayList<>();
    for (Span run : runs) {
      if (picks.size() >= PATIENCE && run.size() > shortSpan) {
        divide(run, solver, unsolved, entries);
      } else {
        unsolved.add(run);
      }
    }
    entries.addAll(solveAll(unsolved, solver));
    return entries;
  }

  /** Divides a run, and its halves too while branch and bound solves their middles cheaply. */
  private void divide(Span run, SpanSolver solver, List<Span> unsolved, List<QueuedSpan> entries) {
    Span across = run.acrossMiddle();
    BestSegment bestSoFar = solver.bestSoFar(objective);
    boolean cheap = run.size() > SHORT_SPANS * shortSpan && solver.searchCheaply(across, bestSoFar);
    QueuedSpan entry = entry(across, bestSoFar.best(), 0);
    if (!cheap) {
      unsolved.add(across);
    } else if (entry != null) {
      entries.add(entry);
    }
    for (Span half :
        List.of(
            Span.run(run.from(), across.startLimit()), Span.run(across.startLimit(), run.to()))) {
      if (cheap) {
        divide(half, solver, unsolved, entries);
      } else {
        unsolved.add(half);
      }
    }
  }

  /**
   * Segments across a middle cannot be divided. If their best stays the same as picks nibble on,
   * the starts that reach it are listed once, so that the span need not be solved for each pick.
   */
  private QueuedSpan withTies(QueuedSpan entry, QueuedSpan before, SpanSolver solver) {
    Totals totals = entry.bound.totals();
    if (entry.revisions < PATIENCE || objective.compare(totals, before.bound.totals()) != 0) {
      return entry;
    }
    Ties ties =
        before.ties != null
            ? before.ties
            : new Ties(entry.span.from(), solver.startsMatching(entry.span, totals, objective));
    return new QueuedSpan(entry.span, entry.bound, entry.key, true, entry.revisions, ties);
  }

  private @Nullable QueuedSpan entry(Span span, @Nullable Candidate best, int revisions) {
    return best == null
        ? null
        : new QueuedSpan(span, best, objective.key(best.totals()), true, revisions, null);
  }

  /** Returns the parts of a span that lie between picks. */
  private List<Span> freePieces(Span span) {
    List<Span> pieces = new ArrayList<>();
    // Of the picks that start before every end, no segment can start before the last.
    Map.Entry<Integer, Integer> pick = picks.lowerEntry(span.endFrom());
    int from = pick == null ? span.from() : Math.max(span.from(), pick.getValue());
    while (from < span.startLimit()) {
      pick = picks.ceilingEntry(from);
      int to = pick == null ? span.to() : Math.min(span.to(), pick.getKey());
      if (to >= Math.max(from + 1, span.endFrom())) {
        pieces.add(
            new Span(
                from, Math.min(span.startLimit(), to), Math.max(from + 1, span.endFrom()), to));
      }
      from = pick == null ? span.startLimit() : pick.getValue();
    }
    return pieces;
  }
}
