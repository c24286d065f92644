package dev.bough.io.table;

import dev.bough.io.InputException;
import dev.bough.io.columns.Columns;
import dev.bough.io.columns.Vocabulary;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Sample;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the two columns that hold the ends of each edge. Each pair gets points for its names or
 * its place, and those of its {@link EndEvidence}. The best wins, and its rivals are told.
 */
final class EndChooser {
  // A well-known pair yields only to one that has both names and data on its side. The first two
  // columns yield to names, or to data that leaves no doubt.
  private static final int KNOWN = 12;
  private static final int WORDED = 5;
  private static final int FIRST_TWO = 4;

  /** Pairs with no name or place to speak for them are tried among this many columns. */
  private static final int MAX_UNNAMED_COLUMNS = 24;

  private static final int MAX_RIVALS = 3;

  private record Candidate(EndNames.Pair pair, int standing, EndEvidence evidence) {
    int points() {
      return standing + evidence.points;
    }

    /**
     * Cycles settle a tie, but not between well-known pairs, of which a network may have several.
     */
    boolean beats(Candidate other) {
      return points() > other.points()
          || (points() == other.points()
              && other.standing < KNOWN
              && evidence.flaws < other.evidence.flaws);
    }
  }

  private final Table table;
  private final Columns columns;
  private final Profiles profiles;
  private final Report report;
  private final int givenSource;
  private final int givenTarget;

  /** The columns that options gave to other roles. */
  private final List<Integer> taken;

  private final List<Candidate> candidates = new ArrayList<>();

  EndChooser(Table table, Profiles profiles, List<Integer> taken, Report report)
      throws InputException {
    this.table = table;
    this.profiles = profiles;
    this.taken = taken;
    this.report = report;
    columns = table.columns();
    givenSource = columns.given(Setting.SOURCE, report);
    givenTarget = columns.given(Setting.TARGET, report);
  }

  EndNames.Pair choose() throws InputException {
    if (givenSource == givenTarget && givenSource != Columns.NONE) {
      throw new InputException(
          "--source and --target are both "
              + columns.show(givenSource)
              + "; name two different columns");
    }
    nominateAll();
    if (candidates.isEmpty()) {
      throw new InputException(
          table.header().lastLine() + 1,
          "an edge table needs two columns for the ends of each edge, and this has no such two; for"
              + " a column of values give --series, and for another format --input-format");
    }
    Candidate best = candidates.get(0);
    for (Candidate candidate : candidates) {
      best = candidate.beats(best) ? candidate : best;
    }
    tell(best);
    return best.pair;
  }

  private void nominateAll() {
    for (EndNames.Pair pair : EndNames.known(EndNames.keys(columns.names()))) {
      nominate(pair, KNOWN);
    }
    for (EndNames.Pair pair : EndNames.worded(columns.names())) {
      nominate(pair, WORDED);
    }
    if (givenSource != Columns.NONE && givenTarget != Columns.NONE) {
      nominate(EndNames.Pair.unnamed(givenSource, givenTarget), KNOWN);
    } else if (candidates.isEmpty() || !isBorneOut(candidates.get(0))) {
      nominateUnnamed(freeColumns());
    }
  }

  private static boolean isBorneOut(Candidate candidate) {
    return candidate.standing == KNOWN && candidate.evidence.shares;
  }

  private void nominateUnnamed(List<Integer> free) {
    if (free.size() < 2) {
      return;
    }
    nominate(EndNames.Pair.unnamed(free.get(0), free.get(1)), FIRST_TWO);
    if (free.size() > 2 && numbersTheEdges(free)) {
      nominate(EndNames.Pair.unnamed(free.get(1), free.get(2)), FIRST_TWO);
    }
    for (int one = 0; one < free.size(); one++) {
      for (int other = one + 1; other < free.size(); other++) {
        nominate(EndNames.Pair.unnamed(free.get(one), free.get(other)), 0);
      }
    }
  }

  /** Tells whether the first column could be an id of the edges, with their ends after it. */
  private boolean numbersTheEdges(List<Integer> free) {
    ColumnProfile first = profiles.of(free.get(0));
    boolean namesFollow =
        !profiles.of(free.get(1)).isNumeric() && !profiles.of(free.get(2)).isNumeric();
    return first.isUnique()
        && (Vocabulary.namesAnId(first.name) || (first.isCounter() && namesFollow));
  }

  /** Returns the columns that could be ends, with a given one first. */
  private List<Integer> freeColumns() {
    List<Integer> free = new ArrayList<>();
    List<Integer> measures = new ArrayList<>();
    for (int column = 0; column < columns.width() && free.size() < MAX_UNNAMED_COLUMNS; column++) {
      if (column == givenSource
          || column == givenTarget
          || taken.contains(column)
          || isPadding(column)) {
        continue;
      }
      boolean isMeasure =
          Vocabulary.namesAMeasure(columns.name(column)) && profiles.of(column).isNumeric();
      (isMeasure ? measures : free).add(column);
    }
    if (Math.max(givenSource, givenTarget) != Columns.NONE) {
      free.add(0, Math.max(givenSource, givenTarget));
    }
    // Where nothing else is left, a column called m or w holds nodes after all.
    for (int column : measures) {
      if (free.size() < 2 && !Vocabulary.key(columns.name(column)).equals("weight")) {
        free.add(free.isEmpty() || free.get(0) < column ? free.size() : 0, column);
      }
    }
    return free;
  }

  /** A separator at the start of each row leaves a column with neither name nor content. */
  private boolean isPadding(int column) {
    boolean blank = columns.name(column).isEmpty();
    for (Sample.Row row : table.header().body()) {
      blank &= row.cell(column).isEmpty();
    }
    return blank || table.header().isIndex(column);
  }

  /** Adds a pair, turned as the options ask, unless they rule it out or it is there already. */
  private void nominate(EndNames.Pair offered, int standing) {
    EndNames.Pair pair =
        offered.target() == givenSource || offered.source() == givenTarget
            ? offered.reversed()
            : offered;
    if (!mayBe(pair.source(), givenSource) || !mayBe(pair.target(), givenTarget)) {
      return;
    }
    for (Candidate candidate : candidates) {
      if (candidate.pair.joinsSameColumns(pair)) {
        return;
      }
    }
    EndEvidence evidence =
        new EndEvidence(
            profiles.of(pair.source()), profiles.of(pair.target()), table.isSampledWhole());

    if (standing > 0 || evidence.points > 0) {
      candidates.add(new Candidate(pair, standing, evidence));
    }
  }

  private boolean mayBe(int column, int given) {
    return given == Columns.NONE ? !taken.contains(column) : column == given;
  }

  private void tell(Candidate best) {
    columns.enter(best.pair.source(), Setting.SOURCE, report);
    columns.enter(best.pair.target(), Setting.TARGET, report);
    List<String> rivals = new ArrayList<>();
    for (Candidate other : candidates) {
      if (!other.pair.joinsSameColumns(best.pair)
          && rivals(other, best)
          && rivals.size() < MAX_RIVALS) {
        rivals.add(describe(other.pair));
      }
    }
    if (best.standing < KNOWN || !rivals.isEmpty()) {
      report.guess(
          "each edge was read as running " + describe(best.pair),
          rivals,
          Setting.SOURCE,
          Setting.TARGET);
    }
  }

  private static boolean rivals(Candidate other, Candidate best) {
    if (other.standing == KNOWN) {
      return true;
    }
    if (other.standing == WORDED) {
      return other.evidence.points >= 0 && (other.evidence.shares || !best.evidence.shares);
    }
    return best.standing == KNOWN
        ? other.evidence.points > Math.max(best.evidence.points, EndEvidence.SHARED_NUMBERS)
        : other.evidence.points >= best.evidence.points
            || (other.standing == FIRST_TWO && other.evidence.points >= 0);
  }

  private String describe(EndNames.Pair pair) {
    return "from " + columns.show(pair.source()) + " to " + columns.show(pair.target());
  }
}
