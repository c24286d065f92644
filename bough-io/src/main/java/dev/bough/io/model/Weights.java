package dev.bough.io.model;

import dev.bough.Decimals;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.Missing;
import dev.bough.io.text.Report;
import dev.bough.io.text.Text;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects edge weights under the rule for missing ones: all or none, unless a stand-in is given.
 */
public final class Weights {
  private final Settings settings;
  private final Decimals.Builder values;
  private final BitSet missing = new BitSet();
  private final boolean unweighted;
  private @Nullable BadInput firstMissing;
  private boolean sawNotANumber;
  private int size;

  public Weights(Settings settings, int expected) {
    this.settings = settings;
    values = Decimals.builder(expected);
    unweighted = settings.unweighted();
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
        String instead = found.isEmpty() ? "" : " (found " + Text.quote(found) + ")";
        firstMissing =
            new BadInput(
                line,
                column,
                edge.get()
                    + " has no weight"
                    + instead
                    + "; add one, or give --missing-weight X to use X wherever one is missing");
      }
      sawNotANumber |= !found.isEmpty() && Missing.isNotANumber(found);
      missing.set(size);
    }
    if (unweighted || settings.missingWeight == null) {
      values.addScaled(1, 0);
    } else {
      values.add(settings.missingWeight);
    }
    size++;
  }

  /** Returns the edges that had no weight. */
  public BitSet missing() {
    return missing;
  }

  /**
   * Returns the weights, or throws if only some were missing.
   *
   * @param subject names the whole in a note
   */
  public Decimals finish(String subject, Report report) {
    if (firstMissing != null && settings.missingWeight == null) {
      if (!sawNotANumber && missing.cardinality() == size) {
        report.note("unweighted", subject + " has no weights, so each edge weighs 1");
      } else if (settings.surveying) {
        report.note(
            "missing",
            "missing weights count as 1 here, but stop a search: on line "
                + firstMissing.line()
                + ", "
                + firstMissing.getMessage());
      } else {
        throw firstMissing;
      }
    }
    return values.build();
  }
}
