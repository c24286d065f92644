package dev.bough.io.graph;

import dev.bough.Decimals;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.model.Columns;
import dev.bough.io.model.Components;
import dev.bough.io.model.DataRows;
import dev.bough.io.model.Drawing;
import dev.bough.io.model.EntryReader;
import dev.bough.io.model.Graph;
import dev.bough.io.model.IntList;
import dev.bough.io.model.Lines;
import dev.bough.io.model.Links;
import dev.bough.io.model.NodeCodes;
import dev.bough.io.model.NodeNumbers;
import dev.bough.io.model.Weighing;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.NameTable;
import dev.bough.io.text.Rows;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;

/** Reads the points of SWC. Each but a root has an edge from its parent. */
final class SwcReader {
  static final List<String> FIELDS = List.of("id", "type", "x", "y", "z", "radius", "parent");
  static final int ID = 0;
  static final int TYPE = 1;
  static final int X = 2;
  static final int PARENT = 6;

  private final Report report;
  private final int labelColumn;
  private final NodeCodes codes = new NodeCodes();
  private final CellNumbers numbers;
  private final IntList ids = new IntList(0);
  private final IntList parents = new IntList(0);
  private final NameTable labels = new NameTable();
  private final Lines lines = new Lines();
  private final List<Decimals.Builder> coordinates =
      List.of(Decimals.builder(0), Decimals.builder(0), Decimals.builder(0));

  /** The points that fail {@code --where}. They stay, as others may hang from them. */
  private final BitSet unwanted = new BitSet();

  SwcReader(Columns columns, Report report) throws InputException {
    this.report = report;
    numbers = new CellNumbers(report);
    labelColumn = columns.take(Setting.LABEL, report);
  }

  EntryReader read(DataRows points) throws IOException {
    while (points.next()) {
      add(points.row());
      if (!points.isWanted()) {
        unwanted.set(ids.size() - 1);
      }
    }
    numbers.finish(report);
    points.finish(ids.size() - unwanted.cardinality());
    return connect(ids.drain(), parents.drain());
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
    long id = whole(row, ID);
    long parent = whole(row, PARENT);
    ids.add(code(id));
    parents.add(code(parent < 0 ? id : parent));
    lines.add(row.line());
    for (int axis = 0; axis < coordinates.size(); axis++) {
      number(row, X + axis).addTo(coordinates.get(axis));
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
    List<Decimals> axes =
        List.of(coordinates.get(0).build(), coordinates.get(1).build(), coordinates.get(2).build());
    Links links = new Links(sources, targets, edge -> lines.get(targets[edge]));

    Graph graph =
        new Graph(
            nodes,
            weigh(links, axes),
            null,
            labelColumn == Columns.NONE ? null : edge -> labels.get(targets[edge]),
            new Drawing.Placed(axes),
            true);
    return Components.of(graph, links, "correct the parent of one of these points", report)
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

  private Weighing weigh(Links links, List<Decimals> axes) throws InputException {
    boolean measured = !report.isOff(Setting.WEIGHT);
    int edges = links.sources().length;
    Decimals.Builder weights = Decimals.builder(edges);
    for (int edge = 0; edge < edges; edge++) {
      try {
        weights.add(
            measured
                ? Distance.between(axes, links.sources()[edge], links.targets()[edge])
                : BigDecimal.ONE);
      } catch (IllegalArgumentException tooFar) {
        throw new InputException(
            links.lines().applyAsLong(edge), "the distance to the parent " + tooFar.getMessage());
      }
    }
    return new Weighing(weights.build(), new BitSet(), measured);
  }
}
