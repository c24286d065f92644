package dev.bough.io.auspice;

import com.fasterxml.jackson.core.JsonToken;
import dev.bough.io.InputException;
import dev.bough.io.bytes.Text;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.EntrySink;
import dev.bough.io.json.Json;
import dev.bough.io.phylogeny.Clades;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Reads the tree of a Nextstrain dataset, or each of its trees in turn, with no recursion. */
final class AuspiceReader implements EntryReader {
  private static final String DIVERGENCE = "div";
  private static final String DATE = "num_date";

  private final Json json;
  private final Report report;
  private final String attribute;
  private boolean inList;
  private boolean ended;
  private int count;
  private boolean hasAttribute;
  private boolean hasDates;

  AuspiceReader(Json json, Report report) throws IOException {
    this.json = json;
    this.report = report;
    attribute = Objects.requireNonNullElse(report.weightName(), DIVERGENCE);
    report.decide(
        Setting.WEIGHT, report.isOff(Setting.WEIGHT) ? Setting.NONE : attribute, List.of());
    if (json.next() != JsonToken.START_OBJECT) {
      throw json.fault("a Nextstrain dataset is one object; for a table, give --input-format json");
    }
  }

  @Override
  public boolean readNext(EntrySink sink) throws IOException {
    if (ended || !seekTree()) {
      return false;
    }
    Clades clades = readNodes();
    if (!hasAttribute && hasDates && !report.isGiven(Setting.WEIGHT)) {
      throw new InputException(
          "the tree has dates but no divergence; give --weight " + DATE + ", or --weight none");
    }
    // A file that is cut off after its only tree must give no answer.
    if (!inList) {
      seekTree();
    }
    clades.finish(Integer.toString(++count), true, sink);
    return true;
  }

  /** Moves to the root of the next tree, or returns false at the end of the text. */
  private boolean seekTree() throws IOException {
    while (!inList || json.next() == JsonToken.END_ARRAY) {
      String key = json.nextKey();
      if (key == null) {
        if (json.next() != null) {
          throw json.fault("more JSON follows the dataset; put each in a file of its own");
        }
        ended = true;
        return false;
      }
      inList = key.equals("tree") && json.isAt(JsonToken.START_ARRAY);
      if (!key.equals("tree")) {
        json.skip();
      } else if (!inList) {
        break;
      }
    }
    return true;
  }

  private Clades readNodes() throws IOException {
    Clades clades = new Clades(report);
    open(clades);
    while (true) {
      String key = json.nextKey();
      if (key == null && !clades.close()) {
        return clades;
      }
      // After a child, or where the children start, comes another child or the end of their list.
      if (key == null || (key.equals("children") && !json.isAt(JsonToken.VALUE_NULL))) {
        if (key != null && !json.isAt(JsonToken.START_ARRAY)) {
          throw json.fault("the children are no array; put them in square brackets");
        }
        if (json.next() != JsonToken.END_ARRAY) {
          open(clades);
        }
      } else if (key.equals("name")) {
        clades.name(Text.trim(json.value()), json.line());
      } else if (key.equals("node_attrs") && json.isAt(JsonToken.START_OBJECT)) {
        readAttributes(clades);
      } else if (key.equals("strain") || key.equals("attr")) {
        throw json.fault(
            "this tree is of Nextstrain's version 1; write it again with augur export v2");
      } else {
        json.skip();
      }
    }
  }

  private void open(Clades clades) throws InputException {
    if (!json.isAt(JsonToken.START_OBJECT)) {
      throw json.fault(
          "a node is no object; write it like {\"name\": \"a\", \"node_attrs\": {\"div\": 1}}");
    }
    clades.open(json.line());
  }

  private void readAttributes(Clades clades) throws IOException {
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      hasDates |= key.equals(DATE);
      String value = value();
      clades.describe(key, Text.trim(value));
      if (key.equalsIgnoreCase(attribute)) {
        hasAttribute = true;
        clades.number(value, json.line());
      }
    }
  }

  /** All attributes but the divergence keep their value in an object. */
  private String value() throws IOException {
    if (!json.isAt(JsonToken.START_OBJECT)) {
      return json.value();
    }
    String value = "";
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      if (key.equals("value")) {
        value = json.value();
      } else {
        json.skip();
      }
    }
    return value;
  }
}
