package dev.bough.io.graphml;

import static java.util.Objects.requireNonNullElse;

import dev.bough.io.columns.Columns;
import dev.bough.io.xml.Xml;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The attributes that the edges of a GraphML file can have. Programs declare keys for the wrong
 * element, or not at all, so any key that an edge uses counts too.
 */
final class EdgeKeys {
  private static final Set<String> NUMERIC_TYPES = Set.of("int", "long", "float", "double");

  /**
   * One attribute. NetworkX declares a key for each type that its values have, so it has many ids.
   */
  static final class Attribute {
    final String name;

    /** Its place among the attributes. */
    final int column;

    String fallback = "";
    boolean numeric;

    private Attribute(String name, int column) {
      this.name = name;
      this.column = column;
    }
  }

  private record Misplaced(String name, boolean numeric) {}

  private final Map<String, Attribute> byName = new LinkedHashMap<>();
  private final Map<String, Attribute> byId = new HashMap<>();

  /** By id, the keys that were declared for other elements. */
  private final Map<String, Misplaced> misplaced = new LinkedHashMap<>();

  /** Reads a key element. */
  void declare(Xml xml) throws IOException {
    String id = xml.label("id");
    String domain = requireNonNullElse(xml.attribute("for"), "all");
    String name = requireNonNullElse(xml.attribute("attr.name"), id);
    boolean numeric = NUMERIC_TYPES.contains(requireNonNullElse(xml.attribute("attr.type"), ""));
    if (!domain.equals("edge") && !domain.equals("all")) {
      misplaced.put(id, new Misplaced(name, numeric));
      xml.skip();
      return;
    }
    Attribute attribute = add(id, name, numeric);
    while (xml.nextChild()) {
      if (xml.name().equals("default")) {
        attribute.fallback = xml.text();
      } else {
        xml.skip();
      }
    }
  }

  private Attribute add(String id, String name, boolean numeric) {
    Attribute attribute = named(name);
    attribute.numeric |= numeric;
    byId.put(id, attribute);
    return attribute;
  }

  private Attribute named(String name) {
    return byName.computeIfAbsent(name, any -> new Attribute(name, byName.size()));
  }

  /** Returns the attribute of a key that an edge uses. */
  Attribute used(String id) {
    Attribute attribute = byId.get(id);
    if (attribute != null) {
      return attribute;
    }
    Misplaced declared = misplaced.getOrDefault(id, new Misplaced(id, false));
    return add(id, declared.name, declared.numeric);
  }

  /** Makes room for a name that an option gave, if it was declared for another element. */
  void expect(String name) {
    for (Misplaced declared : misplaced.values()) {
      if (declared.name.equalsIgnoreCase(name) && columns().matching(name).isEmpty()) {
        named(declared.name);
      }
    }
  }

  /** Returns the attribute that stands for an edge's own id. */
  Attribute id() {
    return named("id");
  }

  Collection<Attribute> attributes() {
    return byName.values();
  }

  Columns columns() {
    return new Columns(List.copyOf(byName.keySet()), byName.size());
  }
}
