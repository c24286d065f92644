package dev.bough.io.swc;

import dev.bough.io.columns.Columns;
import dev.bough.io.columns.RowFilter;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Probe;
import dev.bough.io.entries.Syntax;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.report.Tally;
import dev.bough.io.rows.CommentMarks;
import dev.bough.io.rows.Dialect;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import dev.bough.io.table.DataRows;
import dev.bough.io.table.RowShape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Rows of id, type, x, y, z, radius and parent. */
public final class SwcSyntax implements Syntax {
  /** Tracers use greater types too, but so do the columns of any table. */
  private static final int MAX_USUAL_TYPE = 255;

  @Override
  public Evidence byRows(Sample sample, String name, Report report) throws IOException {
    boolean announced = name.contains(".swc.");
    if (!announced && (report.weightName() != null || report.isGiven(Setting.LENGTH))) {
      return Evidence.NONE;
    }
    List<Sample.Row> rows = sample.split(separator(sample, report)).rows();
    if (rows.isEmpty() || !(isHeader(rows.get(0)) || isPoint(rows.get(0)))) {
      return Evidence.NONE;
    }
    List<Sample.Row> points = new ArrayList<>();
    for (Sample.Row row : rows) {
      if (isPoint(row)) {
        points.add(row);
      }
    }
    if (points.isEmpty()) {
      return Evidence.NONE;
    }
    if (announced || isHeader(rows.get(0))) {
      return Evidence.STRONG;
    }
    return 2 * points.size() > rows.size() ? byShape(points) : Evidence.NONE;
  }

  private static Evidence byShape(List<Sample.Row> points) {
    Set<String> ids = new HashSet<>();
    Set<String> parents = new HashSet<>();
    boolean rooted = false;
    boolean usualTypes = true;
    DecimalParser type = new DecimalParser();
    for (Sample.Row point : points) {
      ids.add(point.cell(SwcReader.ID));
      parents.add(point.cell(SwcReader.PARENT));
      rooted |= point.cell(SwcReader.PARENT).startsWith("-1");
      usualTypes &=
          type.parse(point.cell(SwcReader.TYPE)) && Math.abs(type.whole()) <= MAX_USUAL_TYPE;
    }
    boolean unique = ids.size() == points.size();
    boolean branching = unique && 2 * parents.size() > points.size();
    parents.removeAll(ids);
    // All parents are points, but for the one that stands for none.
    boolean closed = unique && parents.size() <= 1 && points.size() > 1;
    if (rooted && (usualTypes || closed)) {
      return Evidence.STRONG;
    }
    return branching && (usualTypes || closed) ? Evidence.DOUBTFUL : Evidence.NONE;
  }

  private static Separator separator(Sample sample, Report report) throws IOException {
    String given = report.given(Setting.SEPARATOR);
    if (given != null) {
      return Separator.of(given);
    }
    for (Separator separator : List.of(Separator.SEMICOLON, Separator.COMMA)) {
      List<Sample.Row> rows = sample.split(separator).rows();
      if (!rows.isEmpty() && rows.get(0).size() >= SwcReader.FIELDS.size()) {
        return separator;
      }
    }
    return Separator.SPACES;
  }

  private static boolean isHeader(Sample.Row row) {
    return row.size() >= SwcReader.FIELDS.size()
        && String.join("", row.cells().subList(SwcReader.X, SwcReader.X + 3))
            .equalsIgnoreCase("xyz")
        && row.cell(SwcReader.PARENT).toLowerCase(Locale.ROOT).startsWith("p");
  }

  private static boolean isPoint(Sample.Row row) {
    DecimalParser parser = new DecimalParser();
    for (int field : new int[] {SwcReader.PARENT, SwcReader.ID, SwcReader.TYPE}) {
      if (!parser.parse(row.cell(field)) || !parser.isWhole()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public EntryReader open(Probe text, Report report) throws IOException {
    report.allowOnly(
        "SWC",
        Setting.WEIGHT,
        Setting.DECIMAL_MARK,
        Setting.SEPARATOR,
        Setting.WHERE,
        Setting.LABEL);
    report.refuseWeightName("SWC");
    Separator separator = separator(text.sample(), report);
    List<Sample.Row> rows = text.sample().split(separator).rows();
    boolean headed = !rows.isEmpty() && isHeader(rows.get(0));

    List<String> names = new ArrayList<>(SwcReader.FIELDS);
    if (headed) {
      names.addAll(rows.get(0).cells().subList(names.size(), rows.get(0).size()));
    }
    Columns columns = new Columns(names, Math.max(names.size(), RowShape.usualWidth(rows)));
    DataRows points =
        new DataRows(
            text.cursor(),
            new Dialect(separator, CommentMarks.HASH),
            rows,
            new RowFilter(columns, report),
            new Tally(),
            report);
    if (headed && points.next()) {
      points.skip(Tally.Fate.HEADER);
    }
    return new SwcReader(columns, text.cursor().expectedRows(), report)
        .read(points, columns.width());
  }
}
