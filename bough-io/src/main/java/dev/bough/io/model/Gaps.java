package dev.bough.io.model;

import dev.bough.Sequence;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.util.BitSet;

/** The rule for the gaps of a sequence. */
public final class Gaps {
  /** The value of {@code --gaps} that makes each gap an item. */
  public static final String ZERO = "zero";

  /** The value under which no segment spans a gap. */
  public static final String BREAK = "break";

  private Gaps() {}

  /** Returns a sequence, in which gaps weigh 0, with those gaps as the user wants them. */
  public static Sequence apply(Sequence sequence, BitSet gaps, Report report) {
    return ZERO.equals(report.given(Setting.GAPS)) ? sequence : sequence.withGaps(gaps);
  }
}
