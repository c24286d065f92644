package dev.bough.io.forest;

import dev.bough.Decimals;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.entries.EdgeWeights;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Purpose;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects edge weights under the rule for missing ones: all or none, unless a stand-in is given.
 */
public final class WeightCollector {
  private final Report report;
  private Decimals.Builder values;
  private final BitSet missing = new BitSet();
  private final boolean unweighted;
  private final @Nullable BigDecimal standIn;
  private @Nullable InputException firstMissing;
  private boolean sawNotANumber;
  private int size;

  public WeightCollector(Report report, int expected) {
    this.report = report;
    values = Decimals.builder(expected);
    unweighted = report.isOff(Setting.WEIGHT);
    String given = report.given(Setting.MISSING_WEIGHT);
    standIn = given == null || unweighted ? null : new BigDecimal(given);
  }

  /** Makes room for so many edges in all. */
  public void expect(int edges) {
    values = Decimals.builder(edges).addRange(values.build(), 0, size);
  }

  public void add(DecimalParser weight) {
    if (unweighted) {
      values.addScaled(1, 0);
    } else {
      weight.addTo(values);
    }
    size++;
  }

  public void add(BigDecimal weight) {
    values.add(unweighted ? BigDecimal.ONE : weight);
    size++;
  }

  /**
   * Adds an edge that has no weight.
   *
   * @param found what stood in its place
   * @param edge names the edge, should it come to a message
   */
  public void addMissing(long line, long column, String found, Supplier<String> edge) {
    if (!unweighted) {
      if (firstMissing == null) {
        String instead = found.isEmpty() ? "" : " (found " + Messages.quote(found) + ")";
        firstMissing =
            new InputException(
                line,
                column,
                edge.get()
                    + " has no weight"
                    + instead
                    + "; add one, or give --missing-weight X to use X wherever one is missing"
                    + (report.isGuessed(Setting.WEIGHT) ? ", or --weight none" : ""));
      }
      sawNotANumber |= !found.isEmpty() && Missing.isNotANumber(found);
      missing.set(size);
    }
    if (standIn == null) {
      values.addScaled(1, 0);
    } else {
      values.add(standIn);
    }
    size++;
  }

  /** Names an edge for a message. */
  public static String edge(String source, String target) {
    return "the edge from " + Messages.quote(source) + " to " + Messages.quote(target);
  }

  public boolean hasHoles() {
    return !missing.isEmpty();
  }

  /** Makes each edge so far one that has no weight. */
  public void discard() {
    values = Decimals.builder(size);
    for (int edge = 0; edge < size; edge++) {
      values.addScaled(1, 0);
    }
    missing.set(0, size);
    sawNotANumber = false;
  }

  /** Tells whether there are edges, and nothing gave any of them a weight. */
  private boolean areAbsent() {
    return size > 0 && standIn == null && !sawNotANumber && missing.cardinality() == size;
  }

  /**
   * Returns the weights, or throws if only some were missing.
   *
   * @param subject names the whole in a note
   */
  public EdgeWeights finish(String subject) throws InputException {
    String column = report.weightName();
    if (areAbsent() && column != null) {
      refuse(
          new InputException(
              "--weight "
                  + Messages.quote(column)
                  + " has no value for any edge; name another, or give --weight none"));
    } else if (areAbsent()) {
      // The note on a guess has said so already.
      if (!report.isGuessed(Setting.WEIGHT)
          || !report.decided(Setting.WEIGHT).equals(Setting.NONE)) {
        report.note("unweighted", subject + " has no weights, so each edge weighs 1");
      }
    } else if (firstMissing != null && standIn == null) {
      refuse(firstMissing);
    }
    return new EdgeWeights(values.build(), missing, !unweighted && missing.cardinality() < size);
  }

  private void refuse(InputException fault) throws InputException {
    if (!report.isFor(Purpose.DESCRIPTION)) {
      throw fault;
    }
    report.note(
        "missing",
        "missing weights count as 1 here, but stop a search: "
            + (fault.line() > 0 ? "on " + report.place(fault.line()) + ", " : "")
            + fault.getMessage());
  }
}
