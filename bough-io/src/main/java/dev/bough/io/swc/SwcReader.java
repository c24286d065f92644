package dev.bough.io.swc;

import static dev.bough.io.sniff.SwcShape.FIELDS;
import static dev.bough.io.sniff.SwcShape.ID;
import static dev.bough.io.sniff.SwcShape.PARENT;
import static dev.bough.io.sniff.SwcShape.TYPE;
import static dev.bough.io.sniff.SwcShape.X;

import dev.bough.Decimals;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.columns.CellNumbers;
import dev.bough.io.columns.Columns;
import dev.bough.io.entries.Drawing;
import dev.bough.io.entries.EdgeWeights;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Graph;
import dev.bough.io.forest.Components;
import dev.bough.io.forest.EdgeList;
import dev.bough.io.lists.IntList;
import dev.bough.io.lists.Lines;
import dev.bough.io.lists.NameTable;
import dev.bough.io.nodes.NodeCodes;
import dev.bough.io.nodes.NodeNumbers;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.CellType;
import dev.bough.io.rows.PlainBlock;
import dev.bough.io.rows.PlainRows;
import dev.bough.io.rows.Rows;
import dev.bough.io.sniff.SampledTable;
import dev.bough.io.table.TableRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Reads the points of SWC. Each but a root has an edge from its parent. */
public final class SwcReader {

  private final Report report;
  private final int labelColumn;
  private final NodeCodes codes = new NodeCodes();
  private final CellNumbers numbers;
  private final IntList ids;
  private final IntList parents;
  private final PointTypes types;
  private final NameTable labels = new NameTable();
  private final Lines lines = new Lines();
  private final Coordinates coordinates;

  /** The points that fail {@code --where}. They stay, as others may hang from them. */
  private final BitSet unwanted = new BitSet();

  private SwcReader(Columns columns, int expected, Report report) throws InputException {
    ids = new IntList(expected);
    parents = new IntList(expected);
    types = new PointTypes(expected);
    coordinates = new Coordinates(expected);
    this.report = report;
    numbers = new CellNumbers(report);
    labelColumn = columns.take(Setting.LABEL, report);
  }

  public static EntryReader read(SampledTable table, Report report) throws IOException {
    report.refuseWeightName("SWC");
    List<String> names = new ArrayList<>(FIELDS);
    for (int column = names.size(); column < table.columns().names().size(); column++) {
      names.add(table.columns().name(column));
    }
    Columns columns = new Columns(names, Math.max(names.size(), table.columns().width()));
    TableRows points = new TableRows(table, table.dialectWithMixedBlanks(), columns, report);
    return new SwcReader(columns, table.cursor().expectedRows(), report).read(points);
  }

  private EntryReader read(TableRows points) throws IOException {
    PlainRows plain = labelColumn == Columns.NONE ? points.plain(numbers) : null;
    if (plain != null) {
      plain.assign(ID, CellType.ID);
      plain.assign(TYPE, CellType.NUMBER);
      plain.assign(PARENT, CellType.WHOLE);
      for (int axis = 0; axis < Coordinates.AXES; axis++) {
        plain.assign(X + axis, CellType.NUMBER);
      }
    }
    while (points.next()) {
      Rows row = points.row();
      if (Character.isLetter(row.bytes()[row.start(ID)]) && points.skipsTotal()) {
        continue;
      }
      points.totals().requireNoneAbove();
      add(row);
      if (!points.isWanted()) {
        unwanted.set(ids.size() - 1);
      }
      if (plain != null) {
        plain.takeAll(this::addAll);
      }
    }
    numbers.finish();
    points.finish(ids.size() - unwanted.cardinality());
    return connect(ids.drain(), parents.drain());
  }

  private void addAll(PlainBlock rows) {
    for (int first = 0, limit = rows.rows() * rows.width(); first < limit; first += rows.width()) {
      addIds(rows.digits(first + ID), rows.digits(first + PARENT));
      types.add(rows.digits(first + TYPE), rows.scale(first + TYPE));
      for (int cell = first + X; cell < first + X + Coordinates.AXES; cell++) {
        coordinates.add(rows.digits(cell), rows.scale(cell));
      }
    }
    lines.addRun(rows.firstLine(), rows.rows());
  }

  private void addIds(long id, long parent) {
    ids.add(code(id));
    parents.add(code(parent < 0 ? id : parent));
  }

  private void add(Rows row) throws InputException {
    if (row.size() < FIELDS.size()) {
      throw new InputException(
          row.line(),
          "a point has "
              + row.size()
              + " of the 7 fields id, type, x, y, z, radius and parent, so the file may be cut off;"
              + " complete the row");
    }
    addIds(whole(row, ID), whole(row, PARENT));
    types.add(row);
    lines.add(row.line());
    for (int axis = 0; axis < Coordinates.AXES; axis++) {
      coordinates.add(number(row, X + axis).value());
    }
    if (labelColumn != Columns.NONE) {
      labels.append(row.label(labelColumn));
    }
  }

  private int code(long id) {
    return id >= 0 && id <= Integer.MAX_VALUE ? (int) id : codes.code(Long.toString(id));
  }

  private long whole(Rows row, int field) throws InputException {
    DecimalParser number = number(row, field);
    if (!number.isWhole()) {
      throw fault(row, field, "is not a whole number of at most 18 digits; correct it");
    }
    return number.whole();
  }

  private DecimalParser number(Rows row, int field) throws InputException {
    DecimalParser number = numbers.read(row, field);
    if (number == null) {
      throw fault(row, field, "is not a number; supply one");
    }
    return number;
  }

  private static InputException fault(Rows row, int field, String problem) throws InputException {
    return new InputException(
        row.line(),
        "the " + FIELDS.get(field) + " " + Messages.quote(row.text(field)) + " " + problem);
  }

  private EntryReader connect(int[] idCodes, int[] parentCodes) throws InputException {
    NodeNumbers nodes = numberPoints(idCodes, parentCodes);
    // Some tracers give a root the parent 0, and others make it its own parent.
    boolean zeroIsNoPoint = nodes.find("0").isEmpty();
    IntList children = new IntList(idCodes.length);
    for (int point = 0; point < idCodes.length; point++) {
      boolean root =
          parentCodes[point] == idCodes[point] || (zeroIsNoPoint && parentCodes[point] == 0);
      if (!root && !unwanted.get(point)) {
        children.add(point);
      }
    }
    int[] targets = children.drain();
    int[] sources = new int[targets.length];
    for (int edge = 0; edge < targets.length; edge++) {
      sources[edge] = nodes.number(parentCodes[targets[edge]]);
      if (sources[edge] >= idCodes.length) {
        throw new InputException(
            lines.get(targets[edge]),
            "point "
                + nodes.name(targets[edge])
                + " has the parent "
                + nodes.name(sources[edge])
                + ", which is not in the file; add that point, or write -1 for a root");
      }
    }

    EdgeList links = new EdgeList(sources, targets, edge -> lines.get(targets[edge]));

    Graph graph =
        new Graph(
            nodes,
            weigh(links),
            null,
            labelColumn == Columns.NONE ? null : edge -> labels.get(targets[edge]),
            new Drawing.WithCoordinates(coordinates::of),
            true,
            types);
    return Components.of(graph, links, "correct the parent of one of these points")
        .withoutLone(unwanted);
  }

  private NodeNumbers numberPoints(int[] idCodes, int[] parentCodes) throws InputException {
    NodeNumbers nodes = new NodeNumbers(codes, idCodes, parentCodes);
    for (int point = 0; point < idCodes.length; point++) {
      int earlier = nodes.number(idCodes[point]);
      if (earlier != point) {
        throw new InputException(
            lines.get(point),
            "the id "
                + nodes.name(earlier)
                + " is already used on line "
                + lines.get(earlier)
                + "; give each point its own id");
      }
    }
    return nodes;
  }

  private EdgeWeights weigh(EdgeList links) throws InputException {
    boolean measured = !report.isOff(Setting.WEIGHT);
    int edges = links.sources().length;
    Decimals.Builder weights = Decimals.builder(edges);
    for (int edge = 0; edge < edges; edge++) {
      try {
        if (measured) {
          coordinates.addDistance(links.sources()[edge], links.targets()[edge], weights);
        } else {
          weights.addScaled(1, 0);
        }
      } catch (IllegalArgumentException tooFar) {
        throw new InputException(
            links.lines().applyAsLong(edge), "the distance to the parent " + tooFar.getMessage());
      }
    }
    return new EdgeWeights(weights.build(), new BitSet(), measured);
  }
}
