package dev.bough.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.edges.NodeList;
import dev.bough.io.report.Report;
import dev.bough.io.rows.CellSource;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ObjectTableTest {
  @Test
  void objectsWithKeysOfTheirOwnGiveALinearNumberOfCells() throws IOException {
    int count = 20_000;
    String text =
        IntStream.range(0, count)
            .mapToObj(row -> "{\"v\":1,\"k" + row + "\":2}")
            .collect(Collectors.joining("\n"));
    Report report = Report.scratch();
    Json json = new Json(new Cursor(text.getBytes(UTF_8), 1), report);
    ObjectTable table =
        new ObjectTable(new RowObjects(json, null, new NodeList(), report), List.of(), report);
    long cells = 0;
    for (CellSource.CellRow row = table.next(); row != null; row = table.next()) {
      cells += row.cells().size();
    }
    assertThat(cells).isBetween(2L * count, 5L * count);
    assertThat(report.notes()).singleElement().asString().contains("rare");
  }
}
