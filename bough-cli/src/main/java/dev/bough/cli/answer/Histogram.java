package dev.bough.cli.answer;

import dev.bough.Distribution;
import dev.bough.cli.args.Option;
import dev.bough.cli.args.UsageException;
import dev.bough.cli.args.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command {@code histogram}. */
public final class Histogram implements Asker {
  /** A bin, and the greatest count of its histogram. */
  public record Bin(
      @Nullable Subject subject, BigDecimal low, BigDecimal high, BigInteger count, BigInteger peak)
      implements Answer.Row {
    @Override
    public List<Object> cells() {
      return List.of(low, high, count);
    }
  }

  private final @Nullable BigDecimal width;

  Histogram(Words words) {
    width = words.number(Option.BIN_WIDTH);
    if (width != null && width.signum() <= 0) {
      throw new UsageException(
          "--bin-width is " + words.text(Option.BIN_WIDTH) + "; give a number above 0");
    }
  }

  @Override
  public List<String> columns() {
    return List.of("low", "high", "count");
  }

  @Override
  public Iterator<? extends Answer> answers(Scope scope) {
    List<Distribution.Bin> bins;
    try {
      bins =
          scope
              .paths()
              .sums()
              .map(sums -> width == null ? sums.histogram() : sums.histogram(width))
              .orElse(List.of());
    } catch (IllegalArgumentException tooMany) {
      throw new UsageException(scope.subject().file() + ": --bin-width: " + tooMany.getMessage());
    }
    BigInteger peak =
        BigInteger.valueOf(bins.stream().mapToLong(Distribution.Bin::count).max().orElse(0));
    return bins.stream()
        .map(
            bin ->
                new Bin(
                    scope.subject(), bin.low(), bin.high(), BigInteger.valueOf(bin.count()), peak))
        .iterator();
  }

  /** Adds up the histograms of several trees, whose bins are equally wide. */
  static final class Total {
    private final NavigableMap<BigDecimal, BigInteger> counts = new TreeMap<>();
    private BigDecimal width = BigDecimal.ONE;

    void add(Bin bin) {
      width = bin.high.subtract(bin.low);
      counts.merge(bin.low, bin.count, BigInteger::add);
      if (counts
              .lastKey()
              .subtract(counts.firstKey())
              .compareTo(width.multiply(BigDecimal.valueOf(Distribution.MAX_BINS)))
          >= 0) {
        throw new UsageException(
            "--bin-width: the trees together need more than "
                + Distribution.MAX_BINS
                + " bins; give a greater width, or bound the sum");
      }
    }

    List<Answer> bins() {
      if (counts.isEmpty()) {
        return List.of();
      }
      BigInteger peak = Collections.max(counts.values());
      return Stream.iterate(
              counts.firstKey(), low -> low.compareTo(counts.lastKey()) <= 0, width::add)
          .<Answer>map(
              low ->
                  new Bin(
                      null,
                      low.stripTrailingZeros(),
                      low.add(width).stripTrailingZeros(),
                      counts.getOrDefault(low, BigInteger.ZERO),
                      peak))
          .toList();
    }
  }
}
