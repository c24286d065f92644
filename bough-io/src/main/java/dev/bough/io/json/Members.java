package dev.bough.io.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.bough.io.bytes.Text;
import dev.bough.io.rows.Rows;
import dev.bough.io.rows.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of one object as cells. Those of inner objects have keys such as "pipe.length". */
final class Members {
  /** As many columns as are known by name. */
  static final int MAX_KEYS = Sample.MAX_CELLS;

  /** The key under which a node of a nested tree has its children. */
  static final String CHILDREN = "children";

  /** Objects that lie deeper are one cell. */
  private static final int MAX_DEPTH = 3;

  /** An array that is not empty, and whose first element is no array. */
  record Array(String key, int length, boolean ofObjects) {}

  final List<String> keys = new ArrayList<>();
  final List<String> values = new ArrayList<>();
  final List<Array> arrays = new ArrayList<>(0);
  private boolean nested;
  private boolean shaped;
  private boolean crowded;
  private long characters;

  /** Reads the object that starts at the token in hand. */
  static Members read(Json json) throws IOException {
    Members members = new Members();
    members.addAll(json, "", 0);
    return members;
  }

  private void addAll(Json json, String prefix, int depth) throws IOException {
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      add(json, prefix.isEmpty() ? key : prefix + key, depth);
    }
  }

  /** Adds the value in hand. */
  void add(Json json, String key, int depth) throws IOException {
    nested |= json.isAtContainer();
    if (json.isAtContainer() && key.equals("geometry")) {
      shaped = true;
      json.skip();
    } else if (json.isAt(JsonToken.START_OBJECT) && depth < MAX_DEPTH) {
      addAll(json, key + ".", depth + 1);
    } else if (json.isAt(JsonToken.START_ARRAY)) {
      json.next();
      addArray(json, key);
    } else {
      put(key, json.cell());
    }
  }

  /** Adds an array whose first token is in hand. */
  void addArray(Json json, String key) throws IOException {
    nested = true;
    boolean ofObjects = json.isAt(JsonToken.START_OBJECT);
    boolean ofArrays = json.isAt(JsonToken.START_ARRAY);
    put(key, json.rest("[", Text.MAX_LABEL, ofObjects && key.endsWith(CHILDREN)));
    if (json.lastLength() > 0 && !ofArrays && arrays.size() < MAX_KEYS) {
      arrays.add(new Array(key, json.lastLength(), ofObjects));
    }
  }

  void put(String key, String value) {
    crowded |= keys.size() == MAX_KEYS || characters > Rows.MAX_ROW;
    if (!crowded) {
      keys.add(key);
      values.add(value);
      characters += key.length() + value.length();
    }
  }

  /** Returns the value of the first of some keys that is there and has one. */
  @Nullable String get(String... wanted) {
    for (String key : wanted) {
      if (keys.contains(key) && !values.get(keys.indexOf(key)).isEmpty()) {
        return values.get(keys.indexOf(key));
      }
    }
    return null;
  }

  boolean hasKeyUnder(String outerKey) {
    return keys.stream().anyMatch(key -> key.startsWith(outerKey + "."));
  }

  /** Tells whether some member was an object or an array. */
  boolean isNested() {
    return nested;
  }

  boolean hasChildren() {
    return arrays.stream().anyMatch(array -> array.ofObjects && array.key.equals(CHILDREN));
  }

  boolean hasGeometry() {
    return shaped;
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
    Members properties = new Members();
    properties.crowded = crowded;
    properties.shaped = shaped;
    for (int index = 0; index < keys.size(); index++) {
      String key = keys.get(index);
      if (key.startsWith("properties.") || key.startsWith("attributes.")) {
        properties.put(key.substring(key.indexOf('.') + 1), values.get(index));
      }
    }
    return properties;
  }
}
