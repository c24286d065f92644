package dev.bough.sequence;

import dev.bough.region.Candidate;
import dev.bough.region.Objective;
import dev.bough.work.Crew;
import java.util.ArrayList;
import java.util.Comparator;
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
 * <p>Starts are divided into short spans, and a queue holds the best segment of each. Picks only
 * make a span's best worse, so a stale entry still bounds it. When one reaches the head, what is
 * free of its span is solved again, in halves, so that no start is solved for often.
 */
final class DisjointSegments implements Supplier<@Nullable Candidate> {
  /** The starts in a span at first. */
  private static final int FIRST_SPAN = 1 << 12;

  /** Spans this short cost little more to solve than to set up, and are not halved. */
  private static final int SHORT_SPAN = 1 << 7;

  private record Entry(Span span, Candidate segment) {}

  private final SequenceEngine engine;
  private final Objective objective;
  private final PriorityQueue<Entry> queue;

  /** The end of each pick, by its start. */
  private final NavigableMap<Integer, Integer> picks = new TreeMap<>();

  private boolean filled;

  DisjointSegments(SequenceEngine engine, Objective objective) {
    this.engine = engine;
    this.objective = objective;
    queue =
        new PriorityQueue<>(
            Comparator.comparing((Entry entry) -> entry.segment().totals(), objective)
                .thenComparingInt(entry -> entry.segment().first()));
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

  private @Nullable Candidate nextIntact() {
    Crew crew = engine.crew();
    if (!filled) {
      fill(crew);
    }
    SpanSolver solver = engine.solver(crew);
    for (Entry head = queue.peek(); head != null; head = queue.peek()) {
      Map.Entry<Integer, Integer> before = picks.lowerEntry(head.segment().last());
      if (before == null || before.getValue() <= head.segment().first()) {
        return head.segment();
      }
      queue.remove();
      Span span = head.span();
      for (Span piece :
          freePieces(span, Math.max(SHORT_SPAN, (span.startLimit() - span.from() + 1) / 2))) {
        enqueue(piece, solver);
      }
    }
    return null;
  }

  private void fill(Crew crew) {
    List<Span> spans = new ArrayList<>();
    for (Span run : engine.runs()) {
      spans.addAll(freePieces(run, FIRST_SPAN));
    }
    crew.run(
        spans.size(),
        () -> {
          SpanSolver solver = engine.solver(crew);
          return index -> enqueue(spans.get(index), solver);
        });
    filled = true;
  }

  /** Cuts a span around the picks, and into pieces of at most so many starts. */
  private List<Span> freePieces(Span span, int maxStarts) {
    List<Span> pieces = new ArrayList<>();
    int from = span.from();
    while (from < span.startLimit()) {
      Map.Entry<Integer, Integer> covering = picks.floorEntry(from);
      if (covering != null && covering.getValue() > from) {
        from = covering.getValue();
        continue;
      }
      Integer nextPick = picks.higherKey(from);
      int to = nextPick == null ? span.to() : Math.min(span.to(), nextPick);
      int startLimit = from + Math.min(maxStarts, Math.min(span.startLimit(), to) - from);
      pieces.add(new Span(from, startLimit, to));
      from = startLimit;
    }
    return pieces;
  }

  private void enqueue(Span span, SpanSolver solver) {
    Candidate best = solver.best(span, objective);
    if (best != null) {
      synchronized (queue) {
        queue.add(new Entry(span, best));
      }
    }
  }
}
