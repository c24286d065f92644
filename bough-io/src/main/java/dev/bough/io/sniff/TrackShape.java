package dev.bough.io.sniff;

import static dev.bough.io.sniff.Fit.Grounds.DECLARED;
import static dev.bough.io.sniff.Fit.Grounds.HEADER;
import static dev.bough.io.sniff.Fit.Grounds.NONE;
import static dev.bough.io.sniff.Fit.Grounds.POSSIBLE;
import static dev.bough.io.sniff.Fit.Grounds.SHAPE;
import static dev.bough.io.sniff.Fit.Grounds.VALUES;
import static java.util.Objects.requireNonNullElse;

import dev.bough.io.columns.ColumnNames;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import java.util.Collections;
import java.util.List;

/** What speaks for rows being a genome track. Edges with ids can look much the same. */
final class TrackShape {
  /** Fewer positions in a row could be the numbered leaves of a star. */
  private static final int LONG_RUN = 12;

  private static final List<String> INTERVAL_SUFFIXES =
      List.of(".bedgraph.", ".bdg.", ".bg.", ".bed.", ".narrowpeak.", ".broadpeak.");

  private final SampledTable table;
  private final Report report;
  private final List<String> header;
  private final int width;
  private final PlacedRows placed;
  private final boolean blankSeparated;
  private final boolean namesPositions;

  /** Whether most rows are named as only chromosomes are, like chr1, and not like seq1. */
  private final boolean sure;

  final Fit fit;

  TrackShape(SampledTable table, String fileName, Report report) {
    this.table = table;
    this.report = report;
    header = TrackColumns.header(table);
    width = TrackColumns.width(table);
    placed = new PlacedRows(table.body());
    blankSeparated =
        table.dialect().separator().is(Separator.TAB)
            || table.dialect().separator().is(Separator.SPACES);
    namesPositions = !header.isEmpty() && Vocabulary.namesAPosition(header.get(1));
    sure = placed.areMost(placed.surelyChromosomal);
    fit = weigh(fileName);
  }

  static boolean isHeader(Sample.SampledRow row) {
    return row.size() > 2
        && Vocabulary.CHROMOSOMES.occursIn(row.cell(0))
        && Vocabulary.namesAPosition(row.cell(1));
  }

  /** Tells whether later rows could still show these to be edges. */
  boolean needsMoreRows() {
    boolean usual = sure && blankSeparated && placed.continuing > 0;
    return fit.grounds() != NONE
        && !fit.grounds().isAtLeast(HEADER)
        && placed.areMost(placed.worded)
        && !usual;
  }

  /** Tells whether these rows agree with what fewer of them showed. */
  boolean bearsOut(Fit earlier) {
    return earlier.grounds().isAtLeast(SHAPE)
        && placed.size() == table.body().size()
        && isValid(earlier.format())
        && !formsAForest(0, 1);
  }

  private Fit weigh(String fileName) {
    boolean suffixed = false;
    for (String suffix : INTERVAL_SUFFIXES) {
      suffixed |= fileName.contains(suffix);
    }
    boolean announced = table.hasTrackLine();
    RowFormat intervals =
        width == TrackColumns.BEDGRAPH_WIDTH || table.body().isEmpty()
            ? RowFormat.BEDGRAPH
            : RowFormat.BED;
    if (placed.size() == 0) {
      boolean empty = table.body().isEmpty() && header.isEmpty();
      return new Fit(intervals, empty && (suffixed || announced) ? DECLARED : NONE);
    }
    RowFormat format =
        hasIntervals() || (suffixed && width > 3) || announced ? intervals : RowFormat.DEPTH;
    suffixed |= format == RowFormat.DEPTH && fileName.contains(".depth.");
    if (announced
        || (suffixed
            && EndNames.known(ColumnNames.keys(header)).stream().noneMatch(pair -> pair.has(0)))) {
      return new Fit(format, DECLARED);
    }
    Fit.Grounds grounds = 2 * placed.size() > table.body().size() ? byNames(format) : NONE;
    return new Fit(
        format, grounds != NONE || report.origin() != Origin.TEXT ? grounds : byShape(format));
  }

  /** Tells whether the third column ends an interval, and is no value. */
  private boolean hasIntervals() {
    if (namesPositions) {
      return Vocabulary.namesAnIntervalEnd(header.get(2));
    }
    // Depths exceed the first positions too, but as ends they would overlap. So do aligned reads,
    // which have a strand or keep their width.
    boolean piled =
        placed.areMost(placed.wide)
            && placed.consecutive > 0
            && 2 * placed.consecutive >= placed.continuing;
    boolean reads =
        placed.areMost(placed.stranded)
            || (placed.continuing > 2 && 2 * placed.equallyWide > placed.continuing);
    return placed.areMost(placed.forwards) && (!piled || reads || isValid(RowFormat.BED));
  }

  /** Weighs the names of columns and rows. Those that nodes may bear too need values that agree. */
  private Fit.Grounds byNames(RowFormat format) {
    boolean headed =
        !header.isEmpty() && Vocabulary.CHROMOSOMES.occursIn(header.get(0) + " " + header.get(1));
    boolean placesSequences = namesPositions && (headed || Vocabulary.SEQUENCES.has(header.get(0)));
    boolean chromosomal = placed.areMost(placed.chromosomal);
    if (placesSequences
        && !chromosomal
        && format != RowFormat.DEPTH
        && placed.haveEachNameOnce()
        && !placed.areMost(placed.stranded)) {
      return numbersEdges(format, headed) ? POSSIBLE : SHAPE;
    }
    if ((headed && sure) || (namesPositions && (headed || sure))) {
      return HEADER;
    }
    if (!placesSequences && (!chromosomal || formsAForest(0, 1))) {
      return NONE;
    }
    if (isStar(format, headed) || (!(sure && header.isEmpty()) && !isValid(format))) {
      return POSSIBLE;
    }
    return namesPositions || isWrittenAsUsual(format) ? VALUES : SHAPE;
  }

  /** Tells whether rows under a header such as "seq,start,end" are edges with a number each. */
  private boolean numbersEdges(RowFormat format, boolean headed) {
    boolean namesBases = headed || ColumnNames.key(header.get(1)).contains("pos");
    return formsAForest(1, 2)
        && (!isValid(format)
            || (!namesBases && new EndEvidence(table, EndNames.EndPair.unnamed(1, 2)).oneTree));
  }

  /** Tells whether many names have one position, or one name has a column of lengths. */
  private boolean isStar(RowFormat format, boolean headed) {
    if (namesPositions || (width > 3 && format != RowFormat.DEPTH)) {
      return false;
    }
    if (placed.haveEachNameOnce() && placed.size() > (sure && format == RowFormat.DEPTH ? 3 : 1)) {
      return table.profile(1).values.size() == 1 || !table.isWhole();
    }
    return placed.names.size() == 1
        && !headed
        && !header.isEmpty()
        && (Vocabulary.namesALength(header.get(2)) || header.get(2).equalsIgnoreCase("weight"));
  }

  /** The depths of one sequence are also a star, unless they are written as samtools does it. */
  private boolean isWrittenAsUsual(RowFormat format) {
    if (format == RowFormat.DEPTH && placed.names.size() == 1) {
      return header.isEmpty()
          && blankSeparated
          && (sure || table.profile(2).kind == ColumnProfile.CellKind.WHOLE);
    }
    return header.isEmpty() && (blankSeparated || sure);
  }

  /** Tells whether values recur from one column to another, as nodes do, and close no cycle. */
  private boolean formsAForest(int one, int other) {
    return !Collections.disjoint(table.profile(one).values, table.profile(other).values)
        && EndEvidence.cycles(table.profile(one), table.profile(other)) == 0;
  }

  /** Tells whether the rows could be read as a track with no error. */
  private boolean isValid(RowFormat format) {
    String weight = requireNonNullElse(report.weightName(), "");
    if (format == RowFormat.DEPTH) {
      return (table.profile(2).kind != ColumnProfile.CellKind.TEXT || !weight.isEmpty())
          && placed.areSortedDepths();
    }
    boolean valued =
        width > 4 || (width == 4 && table.profile(3).kind != ColumnProfile.CellKind.TEXT);
    return valued
        && !weight.equals("3")
        && !table.columns().matching(weight).contains(2)
        && placed.areDisjointIntervals();
  }

  private Fit.Grounds byShape(RowFormat format) {
    boolean plain = format == RowFormat.BEDGRAPH && blankSeparated;
    if (!header.isEmpty()
        && !table.header().isComment()
        && !(plain && ColumnNames.key(header.get(1)).endsWith("start"))) {
      return format != RowFormat.DEPTH
              && 2 * placed.afterLastEnd >= placed.names.size()
              && isValid(format)
          ? POSSIBLE
          : NONE;
    }
    // No program that writes tracks gives them titles, or comments of another mark.
    boolean titled =
        !table.header().titles().isEmpty()
            || (table.dialect().comments().marks().size() > 1 && !report.isGiven(Setting.COMMENT));
    if (titled || report.isGiven(Setting.LENGTH) || (plain && report.weightName() != null)) {
      return NONE;
    }
    if (plain) {
      return asPlainBedGraph();
    }
    return placed.size() == table.body().size()
            && (format == RowFormat.DEPTH ? looksLikeDepth() : looksLikeIntervals())
        ? SHAPE
        : NONE;
  }

  /** Weighs rows of four cells between blanks, which is how bedGraph is written. */
  private Fit.Grounds asPlainBedGraph() {
    boolean inOrder = 2 * placed.afterLastEnd >= placed.size();
    if (2 * placed.size() <= table.body().size()
        || !(inOrder || (placed.areMost(placed.worded) && placed.areMost(placed.forwards)))) {
      return NONE;
    }
    if (inOrder && placed.worded > 0) {
      return VALUES;
    }
    boolean edgesWithIds =
        placed.haveEachNameOnce()
            && !Collections.disjoint(table.profile(1).values, table.profile(2).values);
    return edgesWithIds || (!inOrder && formsAForest(1, 2) && !isValid(RowFormat.BEDGRAPH))
        ? POSSIBLE
        : SHAPE;
  }

  /** Three columns of numbers can follow one another for a while by chance. */
  private boolean looksLikeIntervals() {
    int ordered = placed.afterLastEnd;
    boolean inOrder =
        ordered == placed.continuing && 2 * ordered >= placed.size() && placed.areMost(placed.wide);
    boolean telling =
        (placed.worded > 0 || width > 3) ? ordered > 0 : (ordered >= LONG_RUN && !sharesNodes());
    return placed.forwards == placed.size()
        && (placed.stranded == placed.size() || (inOrder && telling));
  }

  /** Tells whether the rows are more likely depths than a star. */
  private boolean looksLikeDepth() {
    PlacedRows.PlacedRow first = placed.rows.get(0);
    if (placed.rising < placed.continuing
        || 2 * placed.consecutive < placed.size()
        || first.start() < 1
        || first.end() < 0) {
      return false;
    }
    if (placed.worded > 0) {
      return !sharesNodes()
          && (placed.consecutive >= LONG_RUN || first.start() > LONG_RUN || blankSeparated);
    }
    // A star's leaves are numbered on from its hub, and no node is its own neighbour.
    int hub = PlainIntegers.parse(first.name());
    boolean loops = table.profile(1).values.contains(first.name()) && placed.names.size() == 1;
    return hub > 0
        && hub < 100
        && (first.start() == 1
            ? loops || !sharesNodes()
            : first.start() > hub + 100 && !sharesNodes());
  }

  /** Tells whether a name is also a position of another name, as the nodes of edges recur. */
  private boolean sharesNodes() {
    for (Sample.SampledRow row : table.body()) {
      if (placed.names.contains(row.cell(1)) && !row.cell(0).equals(row.cell(1))) {
        return true;
      }
    }
    return false;
  }
}
