package dev.bough.join;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.Tunings;
import dev.bough.number.WideIntArray;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The joins' data structures, each against a naive twin. */
class StructuresTest {
  private final Random random = new Random(3);

  @ParameterizedTest
  @ValueSource(ints = {1, 15, 16, 63, 64, 4096, 300_000})
  void bitTreeAndFenwickMatchATreeSet(int limit) {
    BitTree bits = new BitTree();
    FenwickTree counts = new FenwickTree();
    bits.reset(limit);
    counts.reset(limit);
    TreeSet<Integer> members = new TreeSet<>(Set.of(-1));
    for (int round = 0; round < 2000; round++) {
      int value =
          random.nextBoolean()
              ? random.nextInt(limit)
              : Math.max(0, members.floor(random.nextInt(limit)));
      if (members.add(value)) {
        bits.add(value);
        counts.add(value, 1);
      } else {
        members.remove(value);
        bits.remove(value);
        counts.add(value, -1);
      }
      int probe = random.nextInt(limit + 1);
      assertThat(bits.below(probe)).isEqualTo(members.lower(probe));
      assertThat(counts.below(probe)).isEqualTo(members.subSet(0, probe).size());
    }
  }

  @ParameterizedTest
  @CsvSource({"1,10", "1,1000", "1,70000", "3,1000", "2,70000"})
  void radixSortIsAStableSort(int width, int size) {
    WideIntArray column = new WideIntArray(width, size);
    for (int limb = 0; limb < width; limb++) {
      int unused = limb == 0 ? 0 : 1;
      Arrays.setAll(
          column.limb(limb),
          row -> Math.abs(random.nextLong() >> (9 + random.nextInt(55))) - 2 + 2L * unused);
    }
    RadixSorter sorter = new RadixSorter(Tunings.any(random));
    sorter.sort(column, size);
    BigInteger[] values = IntStream.range(0, size).mapToObj(column::get).toArray(BigInteger[]::new);
    int[] expected =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparing(row -> values[row]))
            .mapToInt(row -> row)
            .toArray();
    assertThat(sorter.rows()).isEqualTo(expected);
    assertThat(sorter.keys())
        .isEqualTo(Arrays.stream(expected).mapToLong(row -> column.limb(0)[row]).toArray());
  }
}
