package dev.bough.sequence;

import dev.bough.join.Points;
import dev.bough.number.Scale;
import dev.bough.region.Range;
import dev.bough.region.Totals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Items of length 1 that weigh 0 or 1, in a bit and a half each: the bits, and a count a word. */
public final class BitPrefixes extends Prefixes {
  private final long[] words;
  private final int[] onesBefore;

  public BitPrefixes(BitSet ones, int size) {
    super(size, Scale.ofIntegers(size), Scale.ofIntegers(size));
    words = Arrays.copyOf(ones.toLongArray(), (size >>> 6) + 1);
    onesBefore = new int[words.length];
    for (int word = 1; word < words.length; word++) {
      onesBefore[word] = onesBefore[word - 1] + Long.bitCount(words[word - 1]);
    }
  }

  @Override
  public Totals totals(int start, int end) {
    return new Totals(BigInteger.valueOf(end - start), BigInteger.valueOf(sum(end) - sum(start)));
  }

  @Override
  public void markOutside(@Nullable BigDecimal least, @Nullable BigDecimal most, BitSet marks) {
    Range allowed = Range.all(Scale.ofIntegers(1)).within(least, most);
    BitSet ones = BitSet.valueOf(words);
    if (!allowed.contains(BigInteger.ONE)) {
      marks.or(ones);
    }
    if (!allowed.contains(BigInteger.ZERO)) {
      ones.flip(0, size());
      marks.or(ones);
    }
  }

  @Override
  int extremeItem(boolean greatest, BitSet gaps) {
    for (int item = gaps.nextClearBit(0); item < size(); item = gaps.nextClearBit(item + 1)) {
      if (((words[item >>> 6] >>> item) & 1) == (greatest ? 1 : 0)) {
        return item;
      }
    }
    return -1;
  }

  @Override
  long sum(int boundary) {
    return (long) onesBefore[boundary >>> 6]
        + Long.bitCount(words[boundary >>> 6] & ((1L << boundary) - 1));
  }

  @Override
  void sums(int from, int to, long[] into) {
    long sum = sum(from);
    for (int boundary = from; boundary < to; boundary++) {
      into[boundary - from] = sum;
      sum += (words[boundary >>> 6] >>> boundary) & 1;
    }
  }

  @Override
  void makeExact(Points points, int sign) {
    // Counts fit one limb, so coarse points are exact.
  }
}
