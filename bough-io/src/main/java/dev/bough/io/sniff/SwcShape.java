package dev.bough.io.sniff;

import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Sample;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What speaks for rows being the points of SWC: id, type, x, y, z, radius and parent. */
public final class SwcShape {
  public static final List<String> FIELDS =
      List.of("id", "type", "x", "y", "z", "radius", "parent");
  public static final int ID = 0;
  public static final int TYPE = 1;
  public static final int X = 2;
  public static final int PARENT = 6;

  /** Tracers use greater types too, but so do the columns of any table. */
  private static final int MAX_USUAL_TYPE = 255;

  private SwcShape() {}

  static Fit fit(SampledTable table, String fileName, Report report) {
    boolean suffixed = fileName.contains(".swc.");
    Sample.SampledRow header = table.header().row();
    boolean named = header != null && isHeader(header);
    boolean choosesColumns = report.weightName() != null || report.isGiven(Setting.LENGTH);
    List<Sample.SampledRow> points =
        new ArrayList<>(table.columns().width() > PARENT ? table.body() : List.of());
    points.removeIf(row -> !isPoint(row));
    Fit.Grounds grounds = Fit.Grounds.NONE;
    if (!points.isEmpty()
        && report.origin() == Origin.TEXT
        && (suffixed || !choosesColumns)
        && (header == null || named || table.header().isComment())) {
      grounds =
          suffixed || named
              ? Fit.Grounds.DECLARED
              : 2 * points.size() > table.body().size() ? byShape(points) : grounds;
    }
    // Tracers list the fields in a comment, under names that parent tables have too.
    return new Fit(
        RowFormat.SWC,
        header != null && grounds.isAtLeast(Fit.Grounds.SHAPE) ? Fit.Grounds.DECLARED : grounds);
  }

  private static Fit.Grounds byShape(List<Sample.SampledRow> points) {
    Set<String> ids = new HashSet<>();
    Set<String> parents = new HashSet<>();
    boolean rooted = false;
    boolean usualTypes = true;
    DecimalParser type = new DecimalParser();
    for (Sample.SampledRow point : points) {
      ids.add(point.cell(ID));
      parents.add(point.cell(PARENT));
      rooted |= point.cell(PARENT).startsWith("-1");
      usualTypes &= type.parse(point.cell(TYPE)) && Math.abs(type.whole()) <= MAX_USUAL_TYPE;
    }
    boolean unique = ids.size() == points.size();
    boolean branching = unique && 2 * parents.size() > points.size();
    parents.removeAll(ids);
    // All parents are points, but for the one that stands for none.
    boolean closed = unique && parents.size() <= 1 && points.size() > 1;
    return !(usualTypes || closed)
        ? Fit.Grounds.NONE
        : rooted ? Fit.Grounds.VALUES : branching ? Fit.Grounds.SHAPE : Fit.Grounds.NONE;
  }

  static boolean isHeader(Sample.SampledRow row) {
    return (row.cell(X) + row.cell(X + 1) + row.cell(X + 2)).equalsIgnoreCase("xyz")
        && row.cell(PARENT).regionMatches(true, 0, "p", 0, 1);
  }

  private static boolean isPoint(Sample.SampledRow row) {
    DecimalParser parser = new DecimalParser();
    for (int field : new int[] {PARENT, ID, TYPE}) {
      if (!parser.parse(row.cell(field)) || !parser.isWhole()) {
        return false;
      }
    }
    return true;
  }
}
