package dev.bough.join;

import static java.util.Objects.requireNonNull;

import dev.bough.region.Measure;
import dev.bough.region.Region;
import dev.bough.work.Tuning;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the pairs of two exact sides that lie in a region.
 *
 * <p>It walks each start's window of sums and skips the pairs that miss the other bounds. Where
 * those would be most, it first drops the points that are in no pair and halves the larger side, so
 * its work stays near what it finds.
 */
public final class PairScan {
  private record PairBlock(Points starts, Points ends) {}

  private final Window window;
  private final Join join;
  private final RadixSorter sorter;
  private final int waste;

  private final Deque<PairBlock> blocks = new ArrayDeque<>();
  private final Region region;
  private @Nullable PairBlock block;

  /** The place of the pair in hand, counted from the start of the window. */
  private long offset;

  private boolean inWindow;

  public PairScan(Region region, Tuning tuning) {
    this.region = region;
    window = new Window(tuning);
    join = new Join(tuning);
    sorter = new RadixSorter(tuning);
    waste = tuning.scanWaste();
  }

  /** Stands before the first pair. Their order is fixed. */
  public void open(Points starts, Points ends) {
    blocks.clear();
    block = null;
    if (!region.isPlainlyEmpty()) {
      blocks.push(new PairBlock(starts, ends));
    }
  }

  /** Moves to the next pair, or returns false if there is none. */
  public boolean advance() {
    while (block != null || !blocks.isEmpty()) {
      if (block == null) {
        enter(blocks.pop());
      } else if (!step()) {
        block = null;
      } else if (region.boundsOnlySum() || isInRegion(block)) {
        return true;
      }
    }
    return false;
  }

  private void enter(PairBlock next) {
    window.open(next.ends, next.starts, Measure.SUM, region.sum());
    if (!region.boundsOnlySum() && isWasteful(next)) {
      narrow(next);
      return;
    }
    block = next;
    inWindow = false;
    offset = -1;
  }

  private boolean isWasteful(PairBlock next) {
    long tried = window.count(region.sum().min(), region.sum().max());
    long allowance = (long) next.starts.size() + next.ends.size();
    return tried / waste > allowance
        && tried / waste > allowance + join.count(next.starts, next.ends, region);
  }

  private void narrow(PairBlock whole) {
    Points starts = whole.starts.select(row -> row, whole.starts.size());
    Points ends = whole.ends.select(row -> row, whole.ends.size());
    join.keepPaired(starts, ends, region);
    if (starts.size() == 0) {
      return;
    }
    join.keepPaired(ends, starts, region);
    boolean byStart = starts.size() >= ends.size();
    Points larger = byStart ? starts : ends;
    // Points of like length tend to have the same partners.
    sorter.sort(larger.lengths(), larger.size());
    int[] rows = sorter.rows();
    int half = larger.size() / 2;
    for (Points piece :
        List.of(
            larger.select(place -> rows[half + place], larger.size() - half),
            larger.select(place -> rows[place], half))) {
      if (piece.size() > 0) {
        blocks.push(byStart ? new PairBlock(piece, ends) : new PairBlock(starts, piece));
      }
    }
  }

  /** Moves on through the windows, as if they stood in one row. */
  private boolean step() {
    offset++;
    while (!inWindow || offset >= window.end() - window.start()) {
      offset -= inWindow ? window.end() - window.start() : 0;
      inWindow = window.advance();
      if (!inWindow) {
        return false;
      }
    }
    return true;
  }

  private boolean isInRegion(PairBlock in) {
    long coarseLength =
        in.starts.lengths().limb(0)[window.probe()] + in.ends.lengths().limb(0)[endRow()];
    long coarseSum = in.starts.sums().limb(0)[window.probe()] + in.ends.sums().limb(0)[endRow()];
    return region.surelyContains(coarseLength, coarseSum)
        || (region.mayContain(coarseLength, coarseSum)
            && region.contains(in.starts.plus(window.probe(), in.ends, endRow())));
  }

  private int endRow() {
    return window.partner(window.start() + (int) offset);
  }

  public int first() {
    return requireNonNull(block).starts.positions()[window.probe()];
  }

  public int last() {
    return requireNonNull(block).ends.positions()[endRow()];
  }
}
