package dev.bough.io.model;

import dev.bough.io.text.BadInput;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file, where its content does not say. Whatever is null is worked out or left off.
 */
public final class Settings {
  public @Nullable String source;
  public @Nullable String target;
  public @Nullable String weight;
  public @Nullable String length;
  public @Nullable BigDecimal missingWeight;
  public @Nullable String outlet;
  public @Nullable String series;
  public @Nullable String label;
  public @Nullable String letters;

  /** Whether gaps are items of weight zero rather than breaks. */
  public @Nullable Boolean zeroGaps;

  /** A point, a comma, or 0. */
  public char decimalMark;

  /** Whether a tree in which only some weights are missing is described rather than refused. */
  public boolean surveying;

  public Settings copy() {
    Settings copy = new Settings();
    copy.source = source;
    copy.target = target;
    copy.weight = weight;
    copy.length = length;
    copy.missingWeight = missingWeight;
    copy.outlet = outlet;
    copy.series = series;
    copy.label = label;
    copy.letters = letters;
    copy.zeroGaps = zeroGaps;
    copy.decimalMark = decimalMark;
    copy.surveying = surveying;
    return copy;
  }

  /** Tells whether every edge is to weigh 1. */
  public boolean unweighted() {
    return "none".equalsIgnoreCase(weight);
  }

  /** Returns the column or attribute that holds the weights, if one was named. */
  public @Nullable String weightName() {
    return unweighted() ? null : weight;
  }

  public boolean gapsAreItems() {
    return Objects.equals(zeroGaps, true);
  }

  /** Refuses the first setting that was made but is not among those that a format has a use for. */
  public void allowOnly(String format, String... usable) {
    Map<String, Boolean> made = new LinkedHashMap<>();
    made.put("--source", source != null);
    made.put("--target", target != null);
    made.put("--weight", weightName() != null);
    made.put("--weight none", unweighted());
    made.put("--length", length != null);
    made.put("--missing-weight", missingWeight != null);
    made.put("--outlet", outlet != null);
    made.put("--series", series != null);
    made.put("--label", label != null);
    made.put("--letters", letters != null);
    made.put("--gaps", zeroGaps != null);
    made.put("--decimal-mark", decimalMark != 0);
    for (Map.Entry<String, Boolean> setting : made.entrySet()) {
      if (setting.getValue() && !Arrays.asList(usable).contains(setting.getKey())) {
        throw new BadInput(setting.getKey() + " means nothing for " + format + "; leave it out");
      }
    }
  }
}
