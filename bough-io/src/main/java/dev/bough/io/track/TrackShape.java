package dev.bough.io.track;

import dev.bough.io.columns.Vocabulary;
import dev.bough.io.entries.Syntax;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What some rows show of a track, each a count of rows. Edges with ids can look much the same. */
final class TrackShape {
  /** Fewer positions in a row could be the numbered leaves of a star. */
  private static final int LONG_RUN = 12;

  private final TrackSample sample;
  private final List<Sample.Row> placed = new ArrayList<>();

  /** With a name that is no number. */
  private int named;

  private int chromosomal;

  /** With a second coordinate that is not before the first. */
  private int forwards;

  /** With a second coordinate more than one past the first. */
  private int wide;

  private int stranded;

  /** With the name of the row above. */
  private int continuing;

  /** Of those, the ones that start after the row above has ended. */
  private int marching;

  /** Of those, the ones that start later than the row above. */
  private int rising;

  /** Of those, the ones that start at the next position. */
  private int consecutive;

  /** Of those, the ones whose two coordinates lie as far apart as in the row above. */
  private int equallyWide;

  TrackShape(TrackSample sample) {
    this.sample = sample;
    for (Sample.Row row : sample.rows()) {
      if (TrackSample.isPlaced(row)) {
        count(row);
        placed.add(row);
      }
    }
  }

  private void count(Sample.Row row) {
    long start = TrackSample.coordinate(row, 1);
    long end = TrackSample.coordinate(row, 2);
    named += DecimalParser.isNumber(row.cell(0)) ? 0 : 1;
    chromosomal += TrackWords.isChromosome(row.cell(0)) ? 1 : 0;
    forwards += end >= start ? 1 : 0;
    wide += end > start + 1 ? 1 : 0;
    stranded += row.cell(5).equals("+") || row.cell(5).equals("-") ? 1 : 0;
    Sample.Row last = placed.isEmpty() ? null : placed.get(placed.size() - 1);
    if (last != null && last.cell(0).equals(row.cell(0))) {
      long lastStart = TrackSample.coordinate(last, 1);
      long lastEnd = TrackSample.coordinate(last, 2);
      continuing++;
      marching += lastStart <= lastEnd && lastEnd <= start && start < end ? 1 : 0;
      equallyWide += end - start == lastEnd - lastStart ? 1 : 0;
      rising += start > lastStart ? 1 : 0;
      consecutive += start == lastStart + 1 ? 1 : 0;
    }
  }

  private boolean isMost(int count) {
    return 2 * count > placed.size();
  }

  boolean hasAnyPlace() {
    return !placed.isEmpty();
  }

  /** Tells whether the third column ends an interval, and is no value. */
  boolean hasIntervals() {
    List<String> names = sample.names();
    if (!names.isEmpty() && TrackWords.namesAPosition(names.get(1))) {
      return TrackWords.namesAnEnd(names.get(2));
    }
    // Depths exceed the first positions too, but as ends they would overlap. So do aligned reads,
    // which have a strand or keep their width.
    boolean piled = isMost(wide) && consecutive > 0 && 2 * consecutive >= continuing;
    boolean reads = isMost(stranded) || (continuing > 2 && 2 * equallyWide > continuing);
    return isMost(forwards) && (!piled || reads);
  }

  /** Tells whether the names of the columns, or else of the rows, say that this is a genome's. */
  boolean speaksOfChromosomes() {
    List<String> names = sample.names();
    boolean headed = !names.isEmpty() && TrackWords.namesAPosition(names.get(1));
    return 2 * placed.size() > sample.rows().size()
        && (headed
            ? TrackWords.namesChromosomes(names.get(0)) || isMost(chromosomal)
            : isMost(chromosomal) && !namesEnds(names) && !sharesNodes());
  }

  private static boolean namesEnds(List<String> names) {
    return !names.isEmpty()
        && !TrackWords.namesChromosomes(names.get(0))
        && Vocabulary.setOf("source from parent src child").contains(Vocabulary.key(names.get(0)));
  }

  /** Weighs rows of four cells between blanks, which is how bedGraph is written. */
  Syntax.Evidence asPlainBedGraph() {
    boolean marches = 2 * marching >= placed.size();
    if (2 * placed.size() <= sample.rows().size()
        || !(marches || (isMost(named) && isMost(forwards)))) {
      return Syntax.Evidence.NONE;
    }
    return marches && named > 0
        ? Syntax.Evidence.STRONG
        : areEdgesWithIds() ? Syntax.Evidence.NONE : Syntax.Evidence.DOUBTFUL;
  }

  /** Tells whether each row has a name of its own, and some row starts where another ends. */
  private boolean areEdgesWithIds() {
    return column(0).size() == placed.size() && !Collections.disjoint(column(1), column(2));
  }

  private Set<String> column(int column) {
    Set<String> values = new HashSet<>();
    for (Sample.Row row : placed) {
      values.add(row.cell(column));
    }
    return values;
  }

  /** Tells whether rows in any other form are more likely intervals than edges. */
  boolean looksLikeIntervals() {
    boolean marches = marching == continuing && 2 * marching >= placed.size() && isMost(wide);
    return placed.size() == sample.rows().size()
        && forwards == placed.size()
        && (stranded == placed.size() || (marches && isMarchTelling()));
  }

  /** Three columns of numbers can march for a while by chance. */
  private boolean isMarchTelling() {
    return (named > 0 || sample.width() > 3)
        ? marching > 0
        : (marching >= LONG_RUN && !sharesNodes());
  }

  /** Tells whether the rows are more likely depths than a star. */
  boolean looksLikeDepth() {
    if (placed.size() < sample.rows().size()
        || rising < continuing
        || 2 * consecutive < placed.size()) {
      return false;
    }
    Sample.Row first = placed.get(0);
    long start = TrackSample.coordinate(first, 1);
    if (start < 1 || TrackSample.coordinate(first, 2) < 0) {
      return false;
    }
    if (named > 0) {
      return !sharesNodes()
          && (consecutive >= LONG_RUN
              || start > LONG_RUN
              || sample.separator().is(Separator.SPACES));
    }
    // A star's leaves are numbered on from its hub, and no node is its own neighbour.
    long hub = TrackSample.coordinate(first, 0);
    boolean loops = column(1).contains(first.cell(0)) && continuing + 1 == placed.size();
    return hub > 0
        && hub < 100
        && (start == 1 ? loops || !sharesNodes() : start > hub + 100 && !sharesNodes());
  }

  /** Tells whether a name is also a position of another name, as the nodes of edges recur. */
  private boolean sharesNodes() {
    Set<String> names = column(0);
    for (Sample.Row row : placed) {
      if (names.contains(row.cell(1)) && !row.cell(0).equals(row.cell(1))) {
        return true;
      }
    }
    return false;
  }
}
