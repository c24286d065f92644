package dev.bough.cli.output;

import dev.bough.cli.result.Field;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A table with a column for each field. */
public class FieldsLayout implements TextLayout {
  private final List<Field<?>> columns = new ArrayList<>();
  private final List<String> headings = new ArrayList<>();
  private final Set<String> numeric = new HashSet<>();

  public FieldsLayout(List<Field<?>> fields) {
    for (Field<?> field : fields) {
      if (!Fields.ORIGIN.contains(field) && field != Fields.FOUND) {
        columns.add(field);
        headings.add(field.name());
        numeric.addAll(field.isNumeric() ? List.of(field.name()) : List.of());
      }
    }
  }

  @Override
  public List<String> headings(ResultRow row) {
    return headings;
  }

  @Override
  public List<String> cells(ResultRow row) {
    List<String> cells = new ArrayList<>(columns.size() + 1);
    for (Field<?> column : columns) {
      cells.add(cell(row, column));
    }
    return cells;
  }

  static String cell(ResultRow row, Field<?> field) {
    Object value = row.get(field);
    if (value == null) {
      return field == Fields.TO && Boolean.FALSE.equals(row.get(Fields.FOUND)) ? "(none)" : "";
    }
    return ValueText.plain(
        field.type() == Field.Type.MEAN ? Wording.readable((BigDecimal) value) : value);
  }

  @Override
  public Set<String> numericHeadings() {
    return numeric;
  }

  @Override
  public String nothing() {
    return "No path meets the bounds.";
  }
}
