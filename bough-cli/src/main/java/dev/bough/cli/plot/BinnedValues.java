package dev.bough.cli.plot;

import dev.bough.Segment;
import dev.bough.io.SequenceEntry;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The mean and the extremes of a sequence between any two coordinates, for pictures. Gaps are left
 * out.
 */
public final class BinnedValues {
  /** Finding the extremes takes a look at each item, which beyond this many would take too long. */
  private static final int MOST_SCANNED = 20_000_000;

  /** Each is NaN if there are only gaps. */
  public record BinValues(double least, double mean, double greatest) {}

  private final SequenceEntry data;
  private final BitSet allGaps;

  public BinnedValues(SequenceEntry data) {
    this.data = data;
    allGaps = data.gaps();
  }

  /**
   * Tells whether extremes are found. If not, they equal the mean. Those of letters would all be 0
   * and 1.
   */
  public boolean hasExtremes() {
    return data.kind() != SequenceEntry.Kind.LETTERS && data.size() <= MOST_SCANNED;
  }

  public BinValues between(long from, long to) {
    int last = itemAt(to - 1);
    int first = itemAt(from);
    first += data.end(item(first)) <= from ? 1 : 0;
    BitSet gaps = allGaps.get(first, Math.max(first, last + 1));
    double sum = 0;
    double length = 0;
    DoubleSummaryStatistics items = new DoubleSummaryStatistics();
    for (int start = gaps.nextClearBit(0), end;
        first + start <= last;
        start = gaps.nextClearBit(end)) {
      end = gaps.nextSetBit(start) < 0 ? last + 1 - first : gaps.nextSetBit(start);
      Segment run = data.sequence().segment(first + start, first + end);
      // Only an interval can reach out of a bin.
      double before = (double) Math.max(0, from - data.start(run));
      double after = (double) Math.max(0, data.end(run) - to);
      sum +=
          Svg.value(run.sum())
              - (before == 0 ? 0 : before * density(run.start()))
              - (after == 0 ? 0 : after * density(run.end() - 1));
      length += Svg.value(run.length()) - before - after;
      if (hasExtremes()) {
        IntStream.range(run.start(), run.end())
            .mapToDouble(this::density)
            .filter(Double::isFinite)
            .forEach(items);
      }
    }
    double mean = length == 0 ? Double.NaN : sum / length;
    return items.getCount() == 0
        ? new BinValues(mean, mean, mean)
        : new BinValues(items.getMin(), mean, items.getMax());
  }

  private Segment item(int item) {
    return data.sequence().segment(item, item + 1);
  }

  private double density(int item) {
    Segment alone = item(item);
    return Svg.value(alone.sum()) / Svg.value(alone.length());
  }

  /** Returns the last item that starts at or before a coordinate. */
  public int itemAt(long position) {
    int low = 0;
    int high = data.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (data.position(middle) <= position) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
