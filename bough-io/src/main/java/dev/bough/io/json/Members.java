package dev.bough.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.bough.io.bytes.Text;
import dev.bough.io.report.Report;
import dev.bough.io.rows.CellSource;
import dev.bough.io.rows.Rows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of one object as cells. Those of inner objects have keys such as "pipe.length". */
final class Members {
  /** As many columns as a sheet has. */
  static final int MAX_KEYS = 1 << 14;

  /** Objects that lie deeper are one cell. */
  private static final int MAX_DEPTH = 3;

  final List<String> keys = new ArrayList<>();
  final List<String> values = new ArrayList<>();
  private final Json json;
  private final Report report;
  private boolean nested;
  private boolean crowded;
  private long characters;

  Members(Json json, Report report) {
    this.json = json;
    this.report = report;
  }

  /** Reads the object that starts at the token in hand. */
  static Members read(Json json, Report report) throws IOException {
    Members members = new Members(json, report);
    members.addAll("", 0);
    return members;
  }

  private void addAll(String prefix, int depth) throws IOException {
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      add(prefix.isEmpty() ? key : prefix + key, depth);
    }
  }

  /** Adds the value in hand. */
  void add(String key, int depth) throws IOException {
    nested |= json.isAtContainer();
    if (json.isAtContainer() && key.equals("geometry")) {
      json.skip();
    } else if (json.isAt(JsonToken.START_OBJECT) && depth < MAX_DEPTH) {
      addAll(key + ".", depth + 1);
    } else {
      put(key, json.isAtNumber() ? CellSource.number(json.value(), report) : json.value());
    }
  }

  /** Adds an array whose first token is in hand. */
  void addArray(String key) throws IOException {
    nested = true;
    put(key, json.rest("[", Text.MAX_LABEL));
  }

  private void put(String key, String value) {
    crowded |= keys.size() == MAX_KEYS || characters > Rows.MAX_ROW;
    if (!crowded) {
      keys.add(key);
      values.add(value);
      characters += key.length() + value.length();
    }
  }

  @Nullable String get(String key) {
    return keys.contains(key) ? values.get(keys.indexOf(key)) : null;
  }

  /** Tells whether some member was an object or an array. */
  boolean isNested() {
    return nested;
  }

  /** Tells whether members were dropped, since no row has so many. */
  boolean isCrowded() {
    return crowded;
  }

  long characters() {
    return characters;
  }

  /** Tells whether this calls itself a feature of GeoJSON. */
  boolean isFeature() {
    return "Feature".equals(get("type")) && (nested || keys.contains("properties"));
  }

  /** Returns just the properties of a feature, which ArcGIS calls attributes. */
  Members properties() {
    Members properties = new Members(json, report);
    properties.crowded = crowded;
    for (int index = 0; index < keys.size(); index++) {
      String key = keys.get(index);
      if (key.startsWith("properties.") || key.startsWith("attributes.")) {
        properties.put(key.substring(key.indexOf('.') + 1), values.get(index));
      }
    }
    return properties;
  }
}
