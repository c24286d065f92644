package dev.bough.kim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Edges;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class KimEngineTest {
  private static final int WIDTH = 1;

  @Test
  void setUnionMatchesATreeSet() {
    Random random = new Random(1);
    LineUnion sets = new LineUnion();
    for (int last : new int[] {1, 63, 64, 65, 1000, 128, 5000}) {
      sets.reset(last);
      TreeSet<Integer> marked = new TreeSet<>(Edges.shuffled(last + 1, random));
      for (int value : Edges.shuffled(last, random)) {
        sets.unmark(value + 1);
        marked.remove(value + 1);
        int probe = random.nextInt(last + 1);
        assertThat(sets.find(probe)).isEqualTo(marked.floor(probe));
      }
    }
  }

  @Test
  void joinsMatchAllPairs() {
    Random random = new Random(2);
    for (int round = 0; round < 2000; round++) {
      SortedList near = list(random);
      SortedList far = list(random);
      int maxLength = random.nextInt(near.size() + far.size());
      long min = random.nextInt(200) - 100L;
      long max = min + random.nextInt(1 << random.nextInt(8));

      TwoSidedJoin twoSided =
          new TwoSidedJoin(maxLength, BigInteger.valueOf(min), BigInteger.valueOf(max), WIDTH);
      assertLongest(twoSided.longest(near, far), near, far, maxLength, min, max);

      OneSidedJoin oneSided = new OneSidedJoin(maxLength);
      Strip blue = Strip.cover(near, new long[] {1000}).get(0);
      Strip red = Strip.cover(far, new long[] {1000}).get(0);
      assertLongest(
          oneSided.longest(blue, red, new long[] {max}, 1), near, far, maxLength, -1000, max);
      assertLongest(
          oneSided.longest(blue, red, new long[] {min}, -1), near, far, maxLength, min, 1000);
    }
  }

  private static SortedList list(Random random) {
    SortedList list = new SortedList(1 + random.nextInt(1 << random.nextInt(9)), WIDTH);
    Arrays.setAll(list.nodes, point -> point);
    Arrays.setAll(list.lengths, point -> random.nextInt(list.size() + 1));
    Arrays.setAll(list.sums.limb(0), point -> random.nextInt(120) - 60);
    Arrays.sort(list.sums.limb(0));
    return list;
  }

  private static void assertLongest(
      Pair pair, SortedList near, SortedList far, int maxLength, long min, long max) {
    int longest = -1;
    for (int first = 0; first < near.size(); first++) {
      for (int last = 0; last < far.size(); last++) {
        long sum = near.sums.limb(0)[first] + far.sums.limb(0)[last];
        int length = near.lengths[first] + far.lengths[last];
        longest =
            sum >= min && sum <= max && length <= maxLength ? Math.max(longest, length) : longest;
      }
    }
    assertThat(pair == null ? -1 : pair.length()).isEqualTo(longest);
    if (pair != null) {
      assertThat(near.lengths[pair.first()] + far.lengths[pair.last()]).isEqualTo(longest);
      assertThat(near.sums.limb(0)[pair.first()] + far.sums.limb(0)[pair.last()])
          .isBetween(min, max);
    }
  }
}
