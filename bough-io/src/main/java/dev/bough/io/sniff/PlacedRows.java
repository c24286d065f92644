package dev.bough.io.sniff;

import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.rows.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The sampled rows that have a name and then a position, and counts of how they lie. */
final class PlacedRows {
  /**
   * Compiled only for files that need it. The first group has the names that nothing else bears.
   */
  private static final class Names {
    static final Pattern CHROMOSOME =
        Pattern.compile(
            "((?i:chr(?:om(?:osome)?)?[ _.]?(?:\\d.*|[XYZWMCIV]+|MT|Un.*|Pt|EBV))"
                + "|NODE_\\d+_length_.*|[A-Z]{2}_[A-Z]*\\d{6,}(?:\\.\\d+)?|[A-Z]{1,6}\\d{5,}\\.\\d{1,2})"
                + "|(?i:(.*[_.])?(super)?(scaffold|scaf|contig|ctg|tig|utg|ptg)[_.]?(\\d.*|[A-Z])?"
                + "|(ref(erence)?|seq|genome|plasmid)_?\\d*)");
  }

  /** The end is negative if the third cell is no coordinate. */
  record PlacedRow(String name, long start, long end) {}

  final List<PlacedRow> rows = new ArrayList<>();
  final Set<String> names = new HashSet<>();

  /** The rows whose name is no number. */
  int worded;

  /** Those named like a chromosome, and those named as nothing else is. */
  int chromosomal;

  int surelyChromosomal;

  /** The rows that end no earlier than they start, and those that span more than one base. */
  int forwards;

  int wide;
  int stranded;

  /** The rows with the name of the row above. The next four count among those. */
  int continuing;

  int afterLastEnd;
  int rising;
  int consecutive;
  int equallyWide;

  PlacedRows(List<Sample.SampledRow> sampled) {
    for (Sample.SampledRow row : sampled) {
      if (row.size() > 2 && coordinate(row, 1) >= 0) {
        count(new PlacedRow(row.cell(0), coordinate(row, 1), coordinate(row, 2)));
        stranded += row.cell(5).equals("+") || row.cell(5).equals("-") ? 1 : 0;
      }
    }
  }

  static boolean isChromosome(String name) {
    return !name.isEmpty()
        && Character.isLetter(name.charAt(0))
        && Names.CHROMOSOME.matcher(name).matches();
  }

  /**
   * Returns a whole number from 0, or else a negative one. Marks of thousands are passed over on a
   * chromosome, so that such rows are refused as a track's and not read as edges.
   */
  private static long coordinate(Sample.SampledRow row, int column) {
    DecimalParser parser = new DecimalParser();
    String cell = row.cell(column);
    if (parser.parse(cell) && parser.isWhole()) {
      return parser.whole();
    }
    return cell.length() > 4
            && isChromosome(row.cell(0))
            && cell.matches("[1-9]\\d{0,2}([,.'\\h]\\d{3}){1,3}")
        ? Long.parseLong(cell.replaceAll("\\D", ""))
        : -1;
  }

  private void count(PlacedRow row) {
    if (!DecimalParser.isNumber(row.name)) {
      Matcher chromosome = Names.CHROMOSOME.matcher(row.name);
      worded++;
      chromosomal += chromosome.matches() ? 1 : 0;
      surelyChromosomal += chromosome.matches() && chromosome.group(1) != null ? 1 : 0;
    }
    forwards += row.end >= row.start ? 1 : 0;
    wide += row.end > row.start + 1 ? 1 : 0;
    PlacedRow last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
    if (last != null && last.name.equals(row.name)) {
      continuing++;
      afterLastEnd +=
          last.start <= last.end && last.end <= row.start && row.start < row.end ? 1 : 0;
      equallyWide += row.end - row.start == last.end - last.start ? 1 : 0;
      rising += row.start > last.start ? 1 : 0;
      consecutive += row.start == last.start + 1 ? 1 : 0;
    }
    rows.add(row);
    names.add(row.name);
  }

  int size() {
    return rows.size();
  }

  boolean areMost(int count) {
    return 2 * count > size();
  }

  boolean haveEachNameOnce() {
    return names.size() == size();
  }

  /** Tells whether the rows of each name stand together, and their positions rise from 1. */
  boolean areSortedDepths() {
    return rising == continuing
        && continuing + names.size() == size()
        && rows.stream().allMatch(row -> row.start > 0);
  }

  boolean areDisjointIntervals() {
    List<PlacedRow> sorted = new ArrayList<>(rows);
    sorted.sort(Comparator.comparing(PlacedRow::name).thenComparingLong(PlacedRow::start));
    PlacedRow last = null;
    for (PlacedRow row : sorted) {
      if (row.start >= row.end
          || (last != null && last.name.equals(row.name) && row.start < last.end)) {
        return false;
      }
      last = row;
    }
    return true;
  }
}
