package dev.bough.cli.output;

import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Wording;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;

/** Counts of paths or segments. */
public final class CountLayout implements TextLayout {
  @Override
  public List<String> headings(ResultRow row) {
    return List.of("paths");
  }

  @Override
  public List<String> cells(ResultRow row) {
    return List.of(row.require(Fields.TOTAL).toString());
  }

  @Override
  public Set<String> numericHeadings() {
    return Set.of("paths");
  }

  @Override
  public List<String> alone(ResultRow row) {
    BigInteger count = row.require(Fields.TOTAL);
    return List.of(count + " " + Wording.noun(row) + (count.equals(BigInteger.ONE) ? "" : "s"));
  }

  @Override
  public String nothing() {
    return PathLayout.NO_START;
  }
}
