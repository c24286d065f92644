package dev.bough.many;

import dev.bough.fast.Decomposition;
import dev.bough.join.RadixSorter;
import dev.bough.number.DecimalArray;
import dev.bough.number.WideIntArray;
import java.math.BigInteger;
import java.util.BitSet;

/**
 * The sums at which clusters merge, from a minimum spanning forest of the paths. Whenever its links
 * fill their room, Kruskal's algorithm cuts them back to a forest.
 */
public final class Merges {
  private final WideIntArray sums;
  private final int[] clusters;
  private final int[] largest;
  private int size;

  private Merges(LinkBuffer links, int members) {
    sums = new WideIntArray(links.sums.width(), members);
    clusters = new int[members];
    largest = new int[members];
    UnionFind groups = new UnionFind(links.positions);
    int[] rising = links.rising();
    for (int place = 0, left = members, most = 1; place < links.size; place++) {
      int link = rising[place];
      if (groups.union(links.ones[link], links.others[link])) {
        size += size > 0 && sums.compare(size - 1, links.sums, link) == 0 ? 0 : 1;
        most = Math.max(most, groups.size(links.ones[link]));
        sums.copy(size - 1, links.sums, link);
        clusters[size - 1] = --left;
        largest[size - 1] = most;
      }
    }
  }

  /** Sweeps the paths between so many nodes. They must be as {@link SpanningLinks} needs them. */
  public static Merges of(Decomposition paths, int members) {
    LinkBuffer links = new LinkBuffer(paths, members);
    SpanningLinks.run(paths, links);
    return new Merges(links, members);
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

    LinkBuffer(Decomposition paths, int members) {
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
