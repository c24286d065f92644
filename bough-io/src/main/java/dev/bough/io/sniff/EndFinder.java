package dev.bough.io.sniff;

import dev.bough.io.InputException;
import dev.bough.io.columns.ColumnNames;
import dev.bough.io.columns.Columns;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Purpose;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the two columns that hold the ends of each edge. Each pair gets points for its names or
 * its place, and those of its {@link EndEvidence}. The best wins, and its rivals are told.
 */
final class EndFinder {
  // A well-known pair yields only to one that has both names and data on its side. The first two
  // columns yield to names, or to data that leaves no doubt.
  private static final int KNOWN = 12;
  private static final int WORDED = 5;
  private static final int FIRST_TWO = 4;

  /** The least for a pair that makes one tree. It beats first two columns that share nothing. */
  private static final int ONE_TREE = FIRST_TWO + 1;

  /** Pairs with no name or place to speak for them are tried among this many columns. */
  private static final int MAX_UNNAMED_COLUMNS = 24;

  private static final int MAX_RIVALS = 3;

  private record ScoredPair(EndNames.EndPair pair, int standing, EndEvidence evidence) {
    int points() {
      return Math.max(standing + evidence.points, evidence.oneTree ? ONE_TREE : Integer.MIN_VALUE);
    }

    /**
     * Cycles settle a tie, but not between well-known pairs, of which a network may have several.
     */
    boolean beats(ScoredPair other) {
      return points() > other.points()
          || (points() == other.points()
              && other.standing < KNOWN
              && evidence.cycles < other.evidence.cycles);
    }
  }

  private final SampledTable table;
  private final Columns columns;

  private final Report report;
  private final int givenSource;
  private final int givenTarget;

  /** The columns that options gave to other roles. */
  private final List<Integer> taken;

  private final List<ScoredPair> candidates = new ArrayList<>();

  EndFinder(SampledTable table, List<Integer> taken, Report report) throws InputException {
    this.table = table;

    this.taken = taken;
    this.report = report;
    columns = table.columns();
    givenSource = columns.given(Setting.SOURCE, report);
    givenTarget = columns.given(Setting.TARGET, report);
  }

  EndNames.EndPair find() throws IOException {
    if (report.origin() == Origin.NESTED_OBJECTS) {
      return new EndNames.EndPair(0, 1, EndNames.Style.EDGES, Columns.NONE, false);
    }
    if (givenSource == givenTarget && givenSource != Columns.NONE) {
      throw new InputException(
          "--source and --target are both "
              + columns.show(givenSource)
              + "; name two different columns");
    }
    ScoredPair best = best();
    if (best != null
        && (best.standing == 0 || (!best.evidence.shares && hasContenders(best)))
        && table.widen()) {
      best = best();
    }
    if (best == null
        || (best.standing < WORDED && !best.evidence.shares && !report.isGiven(Setting.FORMAT))) {
      CellTest.require(table, best == null ? EndNames.EndPair.unnamed(0, 0) : best.pair, report);
    }
    if (best == null) {
      throw new InputException(
          table.header().lastLine() + 1,
          "an edge table needs two columns for the ends of each edge, and this has no such two; for"
              + " a column of values give --series, and for another format --input-format");
    }
    tell(best);
    return best.pair;
  }

  private @Nullable ScoredPair best() {
    candidates.clear();
    nominateAll();
    ScoredPair best = null;
    for (ScoredPair candidate : candidates) {
      best = best == null || candidate.beats(best) ? candidate : best;
    }
    return best;
  }

  /** The first rows of a large shuffled table share no node, which more rows could. */
  private boolean hasContenders(ScoredPair best) {
    return best.standing < WORDED
        ? columns.width() > 3
        : candidates.stream().filter(other -> other.standing >= WORDED).count() > 1;
  }

  private void nominateAll() {
    for (EndNames.EndPair pair : EndNames.known(ColumnNames.keys(columns.names()))) {
      // Beside an id, a name is only a label if the parents are numbers.
      boolean label =
          pair.drains()
              && ColumnNames.key(columns.name(pair.source())).equals("name")
              && table.profile(pair.target()).isNumeric()
              && !table.profile(pair.source()).isNumeric();
      nominate(pair, label ? WORDED : KNOWN);
    }
    for (EndNames.EndPair pair : EndNames.worded(columns.names())) {
      nominate(pair, WORDED);
    }
    if (givenSource != Columns.NONE && givenTarget != Columns.NONE) {
      nominate(EndNames.EndPair.unnamed(givenSource, givenTarget), KNOWN);
    } else if (candidates.isEmpty() || !isBorneOut(candidates.get(0))) {
      nominateUnnamed(freeColumns());
    }
  }

  private static boolean isBorneOut(ScoredPair candidate) {
    return candidate.standing == KNOWN && candidate.evidence.shares;
  }

  private void nominateUnnamed(List<Integer> free) {
    if (free.size() < 2) {
      return;
    }
    nominate(EndNames.EndPair.unnamed(free.get(0), free.get(1)), FIRST_TWO);
    if (free.size() > 2 && numbersTheEdges(free)) {
      nominate(EndNames.EndPair.unnamed(free.get(1), free.get(2)), FIRST_TWO);
    }
    for (int one = 0; one < free.size(); one++) {
      for (int other = one + 1; other < free.size(); other++) {
        nominate(EndNames.EndPair.unnamed(free.get(one), free.get(other)), 0);
      }
    }
  }

  /** Tells whether the first column could be an id of the edges, with their ends after it. */
  private boolean numbersTheEdges(List<Integer> free) {
    ColumnProfile first = table.profile(free.get(0));
    boolean namesFollow =
        !table.profile(free.get(1)).isNumeric() && !table.profile(free.get(2)).isNumeric();
    return first.isUnique()
        && (Vocabulary.namesAnId(first.name) || (first.isCounter() && namesFollow));
  }

  /** Returns the columns that could be ends, with a given one first. */
  private List<Integer> freeColumns() {
    List<Integer> free = new ArrayList<>();
    List<Integer> unlikely = new ArrayList<>();
    for (int column = 0;
        column < Math.min(columns.width(), Sample.MAX_CELLS) && free.size() < MAX_UNNAMED_COLUMNS;
        column++) {
      if (column == givenSource
          || column == givenTarget
          || taken.contains(column)
          || isPadding(column)) {
        continue;
      }
      boolean isMeasure =
          Vocabulary.namesAMeasure(columns.name(column)) && table.profile(column).isNumeric();
      boolean empty =
          table.isWhole()
              && table.profile(column).kind == ColumnProfile.CellKind.EMPTY
              && table.body().size() > 1;
      (isMeasure || empty ? unlikely : free).add(column);
    }
    if (Math.max(givenSource, givenTarget) != Columns.NONE) {
      free.add(0, Math.max(givenSource, givenTarget));
    }
    // Where nothing else is left, a column called m or w holds nodes after all.
    for (int column : unlikely) {
      if (free.size() < 2 && !ColumnNames.key(columns.name(column)).equals("weight")) {
        free.add(free.isEmpty() || free.get(0) < column ? free.size() : 0, column);
      }
    }
    return free;
  }

  /** A separator at the start of each row leaves a column with neither name nor content. */
  private boolean isPadding(int column) {
    boolean blank = columns.name(column).isEmpty();
    for (Sample.SampledRow row : table.body()) {
      blank &= row.cell(column).isEmpty();
    }
    return blank || table.header().isIndex(column);
  }

  /** Adds a pair, turned as the options ask, unless they rule it out or it is there already. */
  private void nominate(EndNames.EndPair offered, int standing) {
    EndNames.EndPair pair =
        offered.target() == givenSource || offered.source() == givenTarget
            ? offered.reversed()
            : offered;
    if (!mayBe(pair.source(), givenSource) || !mayBe(pair.target(), givenTarget)) {
      return;
    }
    for (ScoredPair candidate : candidates) {
      if (candidate.pair.joinsSameColumns(pair)) {
        return;
      }
    }
    EndEvidence evidence = new EndEvidence(table, pair);

    if (standing > 0 || evidence.points > 0) {
      candidates.add(new ScoredPair(pair, standing, evidence));
    }
  }

  private boolean mayBe(int column, int given) {
    return given == Columns.NONE ? !taken.contains(column) : column == given;
  }

  private void tell(ScoredPair best) throws InputException {
    List<String> rivals = new ArrayList<>();
    if (best.standing < WORDED && best.evidence.points <= EndEvidence.NO_NAMES) {
      rivals.addAll(SeriesColumns.asRivalOf(best.pair, table, report));
    }
    if (best.standing < WORDED
        && report.isFor(Purpose.DESCRIPTION)
        && !report.isGiven(Setting.SOURCE)) {
      SeriesColumns.tellIfSeries(best.pair, table, report);
    }
    for (ScoredPair other : candidates) {
      if (rivals.size() < MAX_RIVALS
          && couldBeMeant(other, best)
          && !holdsSameEdges(other.pair, best.pair)) {
        rivals.add(describe(other.pair));
        report.offer(
            "--source "
                + columns.word(other.pair.source())
                + " --target "
                + columns.word(other.pair.target()));
      }
    }
    columns.enter(best.pair.source(), Setting.SOURCE, report);
    columns.enter(best.pair.target(), Setting.TARGET, report);
    boolean agrees =
        best.evidence.shares
            || (best.evidence.points >= 0 && (!table.isWhole() || best.evidence.points > 0));
    if (!rivals.isEmpty() || !(best.standing == KNOWN || (best.pair.opposites() && agrees))) {
      report.guess(
          "each edge was read as running " + describe(best.pair),
          rivals,
          Setting.SOURCE,
          Setting.TARGET);
    }
  }

  private static boolean couldBeMeant(ScoredPair other, ScoredPair best) {
    if (other.standing >= WORDED) {
      boolean plausible =
          other.evidence.points >= 0 && (other.evidence.shares || !best.evidence.shares);
      return plausible
          || other.points() >= best.points()
          || (other.standing == KNOWN && best.standing < KNOWN && other.evidence.points >= 0);
    }
    return best.standing >= WORDED
        ? other.evidence.points > Math.max(best.evidence.points, EndEvidence.SHARED_NUMBERS)
        : other.evidence.points >= best.evidence.points
            || (other.standing == FIRST_TWO && other.evidence.points >= 0);
  }

  private boolean holdsSameEdges(EndNames.EndPair one, EndNames.EndPair other) {
    return one.joinsSameColumns(other)
        || (table.isWhole()
            && table.profile(one.source()).cells.equals(table.profile(other.source()).cells)
            && table.profile(one.target()).cells.equals(table.profile(other.target()).cells));
  }

  private String describe(EndNames.EndPair pair) {
    return "from " + columns.show(pair.source()) + " to " + columns.show(pair.target());
  }
}
