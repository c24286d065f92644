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
import dev.bough.cli.result.DeferredRows;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts the paths in each bin of sums. */
final class HistogramCommand extends Command {
  /** With {@code --overall}, a tree gives one row, which has the counts of all its bins. */
  private static final Field<long[]> COUNTS = Field.internal();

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
    Distribution sums = scope.paths().sums().orElse(null);
    if (sums == null) {
      return Collections.emptyIterator();
    }
    BigDecimal width = request.get(Options.BIN_WIDTH);
    List<Distribution.Bin> bins;
    try {
      if (request.has(Options.OVERALL)) {
        return List.of(
                scope
                    .row()
                    .with(Fields.MIN, sums.min())
                    .with(COUNTS, sums.binCounts(requireNonNull(width))))
            .iterator();
      }
      bins = width == null ? sums.histogram() : sums.histogram(width);
    } catch (IllegalArgumentException tooMany) {
      throw new UsageException(scope.subject().file() + ": --bin-width: " + tooMany.getMessage());
    }
    BigInteger peak =
        BigInteger.valueOf(bins.stream().mapToLong(Distribution.Bin::count).max().orElse(0));
    return DeferredRows.of(
        bins,
        bin -> bin(scope.subject(), bin.low(), bin.high(), BigInteger.valueOf(bin.count()), peak));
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
    /** Room for the most bins on either side of the first tree's first. */
    private final BigInteger[] counts = new BigInteger[2 * Distribution.MAX_BINS];

    private final BigDecimal width;

    /** How many widths from zero the array's first bin starts. */
    private BigInteger origin = BigInteger.ZERO;

    private int first = Distribution.MAX_BINS;
    private int limit = first;

    BinTotals(BigDecimal width) {
      this.width = width;
      Arrays.fill(counts, BigInteger.ZERO);
    }

    @Override
    public boolean add(ResultRow tree) {
      long[] more = tree.require(COUNTS);
      BigInteger widths =
          tree.require(Fields.MIN).divide(width, 0, RoundingMode.FLOOR).toBigInteger();
      origin = first == limit ? widths.subtract(BigInteger.valueOf(first)) : origin;
      int start =
          widths
              .subtract(origin)
              .max(BigInteger.ZERO)
              .min(BigInteger.valueOf(counts.length))
              .intValue();
      first = Math.min(first, start);
      limit = Math.max(limit, start + more.length);
      if (limit - first > Distribution.MAX_BINS) {
        throw new UsageException(
            "--bin-width: the trees together need more than "
                + Distribution.MAX_BINS
                + " bins; give a greater width, or bound the sum");
      }
      for (int bin = 0; bin < more.length; bin++) {
        if (more[bin] > 0) {
          counts[start + bin] = counts[start + bin].add(BigInteger.valueOf(more[bin]));
        }
      }
      return true;
    }

    @Override
    public List<ResultRow> finish() {
      BigInteger peak = Collections.max(Arrays.asList(counts));
      return IntStream.range(first, limit)
          .mapToObj(bin -> bin(null, edge(bin), edge(bin + 1), counts[bin], peak))
          .toList();
    }

    private BigDecimal edge(int bin) {
      return new BigDecimal(origin.add(BigInteger.valueOf(bin)))
          .multiply(width)
          .stripTrailingZeros();
    }
  }
}
