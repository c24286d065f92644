package dev.bough.io.items;

import dev.bough.Sequence;
import dev.bough.io.Messages;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.util.BitSet;
import java.util.Locale;

/** What becomes of the gaps of a sequence. */
public enum Gaps {
  /** No segment spans one. */
  BREAK,
  /** Each is an item that weighs 0. */
  ZERO,
  /** They are left out. */
  SKIP;

  /** What a note says of gaps when the user has not chosen. */
  public static final String CHOICES =
      "no segment spans a gap, unless --gaps zero makes it 0 or --gaps skip leaves it out";

  public static Gaps of(Report report) {
    String given = report.given(Setting.GAPS);
    return given == null ? BREAK : valueOf(given.toUpperCase(Locale.ROOT));
  }

  /** Returns the value of {@code --gaps}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Tells a user who wants zeros that a chromosome gets none before its first row, whose coordinate
   * is given.
   */
  public void tellIfLate(String chromosome, long start, Report report) {
    if (this == ZERO && start > 0 && !report.hasNote("late")) {
      report.note(
          "late",
          "--gaps zero fills only between rows, so "
              + Messages.quote(chromosome)
              + " starts after "
              + start
              + " bases and ends with its last row; to count the rest, add a row of zero at each"
              + " end");
    }
  }

  /** Returns a sequence with the gaps that are among its items as breaks, if they should be. */
  public Sequence apply(Sequence sequence, BitSet gaps) {
    return this == BREAK && !gaps.isEmpty() ? sequence.withGaps(gaps) : sequence;
  }
}
