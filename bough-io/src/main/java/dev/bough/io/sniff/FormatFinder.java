package dev.bough.io.sniff;

import dev.bough.io.Messages;
import dev.bough.io.columns.ColumnNames;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The one place where row formats compete. The best grounds win, so a header beats what values look
 * like, and a table wins a tie. A tie, or a win by shape alone, is told with the rival.
 */
public final class FormatFinder {
  private FormatFinder() {}

  /** Returns the format. The file's name is in lower case, with a dot after each suffix. */
  public static RowFormat find(SampledTable table, String fileName, Report report)
      throws IOException {
    if (report.isGiven(Setting.SOURCE)
        || report.isGiven(Setting.TARGET)
        || report.isGiven(Setting.SERIES)
        || report.origin() == Origin.NESTED_OBJECTS) {
      return tell(List.of(new Fit(RowFormat.TABLE, Fit.Grounds.DECLARED)), report);
    }
    TrackShape track = new TrackShape(table, fileName, report);
    if (track.needsMoreRows() && table.widen()) {
      TrackShape wider = new TrackShape(table, fileName, report);
      track = wider.bearsOut(track.fit) ? track : wider;
    }
    List<Fit> fits =
        new ArrayList<>(
            List.of(asEdges(table, report), SwcShape.fit(table, fileName, report), track.fit));
    fits.sort((one, other) -> other.grounds().compareTo(one.grounds()));
    return tell(fits, report);
  }

  private static Fit asEdges(SampledTable table, Report report) {
    List<String> names = table.columns().names();
    boolean named = !EndNames.known(ColumnNames.keys(names)).isEmpty();
    // Opposite words further right, such as start and end, may be coordinates.
    for (EndNames.EndPair pair : named ? List.<EndNames.EndPair>of() : EndNames.worded(names)) {
      named |= pair.has(0) && (pair.has(1) || pair.opposites());
    }
    return new Fit(
        RowFormat.TABLE,
        named
            ? Fit.Grounds.HEADER
            : report.isGiven(Setting.HEADER) ? Fit.Grounds.SHAPE : Fit.Grounds.POSSIBLE);
  }

  /** Enters the first of some fits, which is the best. */
  private static RowFormat tell(List<Fit> fits, Report report) {
    Fit best = fits.get(0);
    boolean doubtful = best.grounds() == Fit.Grounds.SHAPE && best.format() != RowFormat.TABLE;
    List<String> rivals = new ArrayList<>();
    for (Fit other : fits.subList(1, fits.size())) {
      if (other.grounds() != Fit.Grounds.NONE && (doubtful || other.grounds() == best.grounds())) {
        rivals.add(other.format().word());
      }
    }
    if (report.origin() != Origin.TEXT) {
      // --input-format names the container, so only --source and --target can overrule this.
      if (!rivals.isEmpty() && best.format() != RowFormat.TABLE) {
        report.note(
            "format",
            "the rows were read as "
                + best.format().title()
                + "; if they are edges, give --source and --target");
      }
      return best.format();
    }
    report.decide(Setting.FORMAT, best.format().word());
    if (!rivals.isEmpty()) {
      report.guess(
          "the rows were read as " + best.format().word() + (doubtful ? " by their shape" : ""),
          rivals,
          Setting.FORMAT);
    }
    if (best.format() != RowFormat.TABLE && !best.grounds().isAtLeast(Fit.Grounds.HEADER)) {
      report.offer("--input-format table");
    }
    return best.format();
  }

  /** Checks a track that was told by its first names on a later one, which a node could bear. */
  public static void checkChromosome(String name, long line, SampledTable table, Report report) {
    if (PlainIntegers.parse(name) >= 0
        && !table.isWhole()
        && !report.offers().isEmpty()
        && !table.profile(0).isNumeric()) {
      report.note(
          "numbered chromosome",
          Messages.quote(name)
              + " on "
              + report.place(line)
              + " was read as a chromosome, but could be a node"
              + report.offers());
    }
  }
}
