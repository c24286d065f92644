package dev.bough.io.phylogeny;

import dev.bough.io.bytes.Text;
import dev.bough.io.numbers.DecimalParser;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Reads the support values of a clade, which programs such as IQ-TREE write with slashes between
 * them.
 */
public final class Supports {
  private Supports() {}

  /** Returns the numbers of a label, or none if any part of it is no number. */
  public static List<BigDecimal> parse(String label) {
    List<BigDecimal> values = new ArrayList<>(1);
    DecimalParser parser = new DecimalParser();
    for (String part : label.split("/", -1)) {
      if (!parser.parse(Text.trim(part))) {
        return List.of();
      }
      values.add(parser.value());
    }
    return Collections.unmodifiableList(values);
  }
}
