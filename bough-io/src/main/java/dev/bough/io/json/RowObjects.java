package dev.bough.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.bough.io.edges.NodeList;
import dev.bough.io.report.Report;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects that are a table's rows: the elements of an array, of an array in an outer
 * object, or else the outer objects themselves, as in JSON Lines.
 */
final class RowObjects implements ObjectSource {
  static final String MEND =
      "write one object for each row, as pandas does with to_json(orient='records')";

  private final Json json;
  private final Report report;
  private @Nullable OuterObject outer;
  private boolean inArray = true;
  private boolean ended;

  /** The first row of JSON Lines, which is read before it is known to be one. */
  private @Nullable Members first;

  /** The members of the only object, if it is no row and has no table under a usual key. */
  private @Nullable Members unsettled;

  /** Moves to the first row of the table at a path or, for null, in a usual place. */
  RowObjects(Json json, @Nullable String path, NodeList nodes, Report report) throws IOException {
    this.json = json;
    this.report = report;
    if (json.next() == JsonToken.START_ARRAY) {
      json.next();
    } else if (!json.isAt(JsonToken.START_OBJECT)) {
      throw json.fault("the JSON starts with no array or object; " + MEND);
    } else if (TableKey.OUTERMOST.equals(path)) {
      inArray = false;
    } else {
      openOuter(new OuterObject(json, path, nodes), path != null, nodes);
    }
  }

  private void openOuter(OuterObject around, boolean atPath, NodeList nodes) throws IOException {
    if (around.seek()) {
      outer = around;
      inArray = !atPath || json.isAt(JsonToken.START_ARRAY);
      if (atPath && inArray) {
        json.next();
      }
      return;
    }
    inArray = false;
    Members members = around.others;
    if (json.next() != null || members.isFeature() || (!members.isNested() && nodes.isEmpty())) {
      first = members;
      nodes.clear();
    } else {
      ended = true;
      unsettled = around.hasEmptyTable() && !members.hasChildren() ? null : members;
    }
  }

  @Nullable Members unsettled() {
    return unsettled;
  }

  /** Returns the path at which the rows were found. */
  String path() {
    return outer == null ? TableKey.OUTERMOST : outer.found();
  }

  @Override
  public @Nullable Members next() throws IOException {
    Members row = first;
    first = null;
    if (row == null && hasNext()) {
      row = Members.read(json);
      advance();
    }
    if (row != null && row.isCrowded()) {
      throw json.fault("an object has more than 16,384 members or 16 MiB; " + MEND);
    }
    return row != null && (path().equals("features") ? row.isNested() : row.isFeature())
        ? row.properties()
        : row;
  }

  /**
   * Tells whether another row starts at the token in hand, and otherwise reads the text to its end.
   */
  boolean hasNext() throws IOException {
    if (!ended && !json.isAt(JsonToken.START_OBJECT)) {
      if (inArray ? !json.isAt(JsonToken.END_ARRAY) : !json.isEnded()) {
        throw json.fault("a row is no object; " + MEND);
      }
      finish();
    }
    return !ended;
  }

  /** Moves on from the end of a row. */
  void advance() throws IOException {
    if (outer != null && !inArray) {
      finish();
    } else {
      json.next();
    }
  }

  private void finish() throws IOException {
    if (outer != null) {
      outer.finish(report);
    }
    if (json.next() != null) {
      throw json.fault("more JSON follows the table; put each table in a file of its own");
    }
    ended = true;
  }
}
