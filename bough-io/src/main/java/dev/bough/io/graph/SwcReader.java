package dev.bough.io.graph;

import dev.bough.Decimals;
import dev.bough.io.model.Components;
import dev.bough.io.model.DatasetReader;
import dev.bough.io.model.Drawing;
import dev.bough.io.model.Graph;
import dev.bough.io.model.IntList;
import dev.bough.io.model.Lines;
import dev.bough.io.model.NodeCodes;
import dev.bough.io.model.NodeNumbers;
import dev.bough.io.model.Settings;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.Report;
import dev.bough.io.text.Rows;
import dev.bough.io.text.Sample;
import dev.bough.io.text.Separator;
import dev.bough.io.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads SWC: one point a row, as id, type, x, y, z, radius and parent. */
public final class SwcReader {
  private static final int ID = 0;
  private static final int TYPE = 1;
  private static final int FIRST_COORDINATE = 2;
  private static final int PARENT = 6;
  private static final int COLUMNS = 7;
  private static final int MAX_TYPE = 255;

  private final NodeCodes codes = new NodeCodes();
  private final CellNumbers numbers;
  private final IntList ids = new IntList(0);
  private final IntList parents = new IntList(0);
  private final BitSet roots = new BitSet();
  private final Lines lines = new Lines();
  private final List<Decimals.Builder> coordinates =
      List.of(Decimals.builder(0), Decimals.builder(0), Decimals.builder(0));

  private SwcReader(Settings settings) {
    numbers = new CellNumbers(settings.decimalMark);
  }

  /**
   * Tells whether a sample is SWC.
   *
   * @param announced whether the file's name says so, which settles a doubt
   */
  public static boolean recognises(Sample sample, boolean announced) {
    Sample.Split split = sample.split(separator(sample));
    List<Sample.Row> rows = split.rows();
    boolean headed = !rows.isEmpty() && isHeader(rows.get(0).cells());
    List<Sample.Row> points = new ArrayList<>();
    for (Sample.Row row : rows) {
      if (isPoint(row)) {
        points.add(row);
      }
    }
    if (points.isEmpty() || !(headed || isPoint(rows.get(0)))) {
      return false;
    }
    Set<String> ids = new HashSet<>();
    Set<String> parents = new HashSet<>();
    boolean rooted = false;
    for (Sample.Row point : points) {
      ids.add(point.cell(ID));
      parents.add(point.cell(PARENT));
      rooted |= point.cell(PARENT).startsWith("-1");
    }
    boolean treeLike =
        rooted || (ids.size() == points.size() && 2 * parents.size() > points.size());
    return announced || headed || (treeLike && 2 * points.size() > rows.size());
  }

  private static Separator separator(Sample sample) {
    for (Separator separator : List.of(Separator.SEMICOLON, Separator.COMMA)) {
      List<Sample.Row> rows = sample.split(separator).rows();
      if (!rows.isEmpty() && rows.get(0).size() >= COLUMNS) {
        return separator;
      }
    }
    return Separator.SPACES;
  }

  private static boolean isHeader(List<String> cells) {
    return cells.size() >= COLUMNS
        && String.join("", cells.subList(FIRST_COORDINATE, FIRST_COORDINATE + 3))
            .equalsIgnoreCase("xyz")
        && cells.get(PARENT).toLowerCase(Locale.ROOT).startsWith("p");
  }

  private static boolean isPoint(Sample.Row row) {
    DecimalParser parser = new DecimalParser();
    return row.size() >= COLUMNS
        && parser.parse(row.cell(ID))
        && parser.isWhole()
        && parser.parse(row.cell(PARENT))
        && parser.isWhole()
        && parser.parse(row.cell(TYPE))
        && parser.isWhole()
        && Math.abs(parser.whole()) <= MAX_TYPE;
  }

  public static DatasetReader read(Cursor cursor, Sample sample, Settings settings, Report report) {
    settings.allowOnly("SWC", "--weight none", "--decimal-mark");
    Separator separator = separator(sample);
    List<Sample.Row> first = sample.split(separator).rows();
    long headerLine = !first.isEmpty() && isHeader(first.get(0).cells()) ? first.get(0).line() : 0;
    SwcReader reader = new SwcReader(settings);
    Rows rows = new Rows(cursor, separator, report);
    while (rows.next()) {
      if (!rows.isComment() && rows.line() != headerLine) {
        reader.add(rows);
      }
    }
    reader.numbers.finish(report);
    return reader.connect(settings.unweighted());
  }

  private void add(Rows row) {
    if (row.size() < COLUMNS) {
      throw new BadInput(
          row.line(),
          "a point has "
              + row.size()
              + " of the 7 fields id, type, x, y, z, radius and parent; complete the row or remove"
              + " it");
    }
    long id = whole(row, ID, "id");
    long parent = whole(row, PARENT, "parent");
    roots.set(ids.size(), parent < 0);
    ids.add(code(id));
    parents.add(code(parent < 0 ? id : parent));
    lines.add(row.line());
    for (int axis = 0; axis < coordinates.size(); axis++) {
      number(row, FIRST_COORDINATE + axis, "coordinate").addTo(coordinates.get(axis));
    }
  }

  private int code(long id) {
    return id >= 0 && id <= Integer.MAX_VALUE ? (int) id : codes.code(Long.toString(id));
  }

  private long whole(Rows row, int cell, String field) {
    DecimalParser number = number(row, cell, field);
    if (!number.isWhole()) {
      throw new BadInput(
          row.line(),
          "the "
              + field
              + " "
              + Text.quote(row.text(cell))
              + " is not a whole number of at most 18 digits; correct it");
    }
    return number.whole();
  }

  private DecimalParser number(Rows row, int cell, String field) {
    DecimalParser number = numbers.read(row, cell);
    if (number == null) {
      throw new BadInput(
          row.line(),
          "the " + field + " " + Text.quote(row.text(cell)) + " is not a number; supply one");
    }
    return number;
  }

  private DatasetReader connect(boolean unweighted) {
    int[] idCodes = ids.drain();
    int[] parentCodes = parents.drain();
    int points = idCodes.length;
    NodeNumbers nodes = new NodeNumbers(codes, idCodes, parentCodes);
    for (int point = 0; point < points; point++) {
      int earlier = nodes.number(idCodes[point]);
      if (earlier != point) {
        throw new BadInput(
            lines.get(point),
            "the id "
                + nodes.name(earlier)
                + " is already used on line "
                + lines.get(earlier)
                + "; give each point its own id");
      }
    }
    List<Decimals> places =
        List.of(coordinates.get(0).build(), coordinates.get(1).build(), coordinates.get(2).build());
    int[] sources = new int[points - roots.cardinality()];
    int[] targets = new int[sources.length];
    Decimals.Builder weights = Decimals.builder(sources.length);
    for (int edge = 0, point = roots.nextClearBit(0);
        point < points;
        edge++, point = roots.nextClearBit(point + 1)) {
      sources[edge] = nodes.number(parentCodes[point]);
      targets[edge] = point;
      if (sources[edge] >= points) {
        throw new BadInput(
            lines.get(point),
            "point "
                + nodes.name(point)
                + " has the parent "
                + nodes.name(sources[edge])
                + ", which is not in the file; add that point, or write -1 for a root");
      }
      try {
        weights.add(unweighted ? BigDecimal.ONE : Distance.between(places, sources[edge], point));
      } catch (IllegalArgumentException tooFar) {
        throw new BadInput(lines.get(point), "the distance to the parent " + tooFar.getMessage());
      }
    }
    Graph graph =
        new Graph(
            nodes,
            sources,
            targets,
            weights.build(),
            null,
            new BitSet(),
            new Drawing.Placed(places.get(0), places.get(1)));
    return new Components(points, graph, edge -> lines.get(targets[edge]));
  }
}
