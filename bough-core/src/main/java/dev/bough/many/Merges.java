package dev.bough.many;

import dev.bough.fast.PathSource;
import dev.bough.join.RadixSorter;
import dev.bough.number.DecimalArray;
import dev.bough.number.WideIntArray;
import java.math.BigInteger;
import java.util.BitSet;

/**
 * The sums at which clusters merge. For single linkage, they come from a minimum spanning forest of
 * the paths. Whenever its links fill their room, Kruskal's algorithm cuts them back to a forest.
 */
public final class Merges {
  private final WideIntArray sums;
  private final int[] clusters;
  private final int[] largest;
  private int size;

  Merges(int width, int members) {
    sums = new WideIntArray(width, members);
    clusters = new int[members];
    largest = new int[members];
  }

  /** Sweeps the paths between so many nodes. They must be as {@link SpanningLinks} needs them. */
  public static Merges of(PathSource paths, int members) {
    LinkBuffer links = new LinkBuffer(paths, members);
    SpanningLinks.run(paths, links);
    Merges merges = new Merges(links.sums.width(), members);
    UnionFind groups = new UnionFind(links.positions);
    int[] rising = links.rising();
    for (int place = 0; place < links.size; place++) {
      int link = rising[place];
      if (groups.union(links.ones[link], links.others[link])) {
        merges.add(links.sums, link, 2, groups.size(links.ones[link]));
      }
    }
    return merges;
  }

  /**
   * Records that so many clusters become one of some size, at a sum that is no less than the last.
   */
  void add(WideIntArray thresholds, int row, int merged, int clusterSize) {
    int before = size == 0 ? clusters.length : clusters[size - 1];
    int most = Math.max(clusterSize, size == 0 ? 0 : largest[size - 1]);
    size += size > 0 && sums.compare(size - 1, thresholds, row) == 0 ? 0 : 1;
    sums.copy(size - 1, thresholds, row);
    clusters[size - 1] = before - merged + 1;
    largest[size - 1] = most;
  }

  public int size() {
    return size;
  }

  public BigInteger sum(int step) {
    return sums.get(step);
  }

  public int clusters(int step) {
    return clusters[step];
  }

  public int largest(int step) {
    return largest[step];
  }

  private static final class LinkBuffer implements SpanningLinks.LinkConsumer {
    private final int positions;
    private final int[] ones;
    private final int[] others;
    private final WideIntArray sums;
    private final RadixSorter sorter;
    private int size;

    LinkBuffer(PathSource paths, int members) {
      positions = paths.tree().size();
      ones = new int[(int) Math.min(DecimalArray.MAX_SIZE, 2L * members)];
      others = new int[ones.length];
      sums = new WideIntArray(paths.region().sum().scale().width(), ones.length);
      sorter = new RadixSorter(paths.tuning());
    }

    @Override
    public void link(int one, int other, long[] sum) {
      if (size == ones.length) {
        keepForest();
      }
      ones[size] = one;
      others[size] = other;
      sums.set(size++, sum);
    }

    int[] rising() {
      sorter.sort(sums, size);
      return sorter.rows();
    }

    private void keepForest() {
      UnionFind groups = new UnionFind(positions);
      BitSet kept = new BitSet(size);
      int[] rising = rising();
      for (int place = 0; place < size; place++) {
        if (groups.union(ones[rising[place]], others[rising[place]])) {
          kept.set(rising[place]);
        }
      }
      size = 0;
      for (int link = kept.nextSetBit(0); link >= 0; link = kept.nextSetBit(link + 1)) {
        ones[size] = ones[link];
        others[size] = others[link];
        sums.copy(size++, sums, link);
      }
    }
  }
}
