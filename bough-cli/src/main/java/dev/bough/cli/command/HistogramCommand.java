package dev.bough.cli.command;

import static dev.bough.cli.result.Fields.HIGH;
import static dev.bough.cli.result.Fields.LOW;
import static dev.bough.cli.result.Fields.PEAK;
import static dev.bough.cli.result.Fields.TOTAL;
import static java.util.Objects.requireNonNull;

import dev.bough.Distribution;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.Section;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.output.HistogramLayout;
import dev.bough.cli.output.TextLayout;
import dev.bough.cli.plot.HistogramFigure;
import dev.bough.cli.plot.Plot;
import dev.bough.cli.plot.RowsPlot;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts the paths in each bin of sums. */
final class HistogramCommand extends Command {
  HistogramCommand() {
    super(
        "histogram",
        "Count the paths whose sums fall in each bin.",
        "--among tips --plot distances.svg tree.nwk");
  }

  @Override
  Set<Section> sections() {
    return EnumSet.of(Section.BOUNDS, Section.PATHS);
  }

  @Override
  List<Option<?>> ownOptions() {
    return List.of(
        Options.WITHIN, Options.BETWEEN, Options.BIN_WIDTH, Options.OVERALL, Options.PLOT);
  }

  @Override
  List<Field<?>> ownFields(Request request) {
    return List.of(LOW, HIGH, TOTAL);
  }

  @Override
  void checkOwnOptions(Request request) {
    if (request.has(Options.OVERALL) && !request.has(Options.BIN_WIDTH)) {
      throw new UsageException("--overall needs the same bins for all trees; give --bin-width W");
    }
  }

  @Override
  public boolean answersEachGroup(Request request) {
    return false;
  }

  @Override
  public Iterator<ResultRow> rows(Request request, Scope scope) {
    BigDecimal width = request.get(Options.BIN_WIDTH);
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
                bin(scope.subject(), bin.low(), bin.high(), BigInteger.valueOf(bin.count()), peak))
        .iterator();
  }

  private static ResultRow bin(
      @Nullable Subject subject,
      BigDecimal low,
      BigDecimal high,
      BigInteger count,
      BigInteger peak) {
    return new ResultRow(subject)
        .with(LOW, low)
        .with(HIGH, high)
        .with(TOTAL, count)
        .with(PEAK, peak);
  }

  @Override
  Overall fold(Request request) {
    return new BinTotals(requireNonNull(request.get(Options.BIN_WIDTH)));
  }

  @Override
  public Plot picture(Request request) {
    return new RowsPlot(request, new HistogramFigure());
  }

  @Override
  TextLayout layout(Request request) {
    return new HistogramLayout(fields(request));
  }

  /** Adds up the histograms of several trees, whose bins are equally wide. */
  private static final class BinTotals implements Overall {
    private final NavigableMap<BigDecimal, BigInteger> counts = new TreeMap<>();
    private final BigDecimal width;

    BinTotals(BigDecimal width) {
      this.width = width;
    }

    @Override
    public boolean add(ResultRow bin) {
      counts.merge(bin.require(LOW), bin.require(TOTAL), BigInteger::add);
      BigDecimal widest = width.multiply(BigDecimal.valueOf(Distribution.MAX_BINS));
      if (counts.lastKey().subtract(counts.firstKey()).compareTo(widest) >= 0) {
        throw new UsageException(
            "--bin-width: the trees together need more than "
                + Distribution.MAX_BINS
                + " bins; give a greater width, or bound the sum");
      }
      return true;
    }

    @Override
    public List<ResultRow> finish() {
      if (counts.isEmpty()) {
        return List.of();
      }
      BigInteger peak = Collections.max(counts.values());
      return Stream.iterate(
              counts.firstKey(), low -> low.compareTo(counts.lastKey()) <= 0, width::add)
          .map(
              low ->
                  bin(
                      null,
                      low.stripTrailingZeros(),
                      low.add(width).stripTrailingZeros(),
                      counts.getOrDefault(low, BigInteger.ZERO),
                      peak))
          .toList();
    }
  }
}
