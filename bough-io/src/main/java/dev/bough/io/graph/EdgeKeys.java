package dev.bough.io.graph;

import dev.bough.io.text.BadInput;
import dev.bough.io.text.Suggestions;
import dev.bough.io.text.Text;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The attributes that a GraphML file declares for its edges, and the choice among them. */
final class EdgeKeys {
  private static final Set<String> NUMERIC_TYPES = Set.of("int", "long", "float", "double");

  /**
   * One attribute. NetworkX declares a key for each type that its values have, so it has many ids.
   */
  static final class Attribute {
    final String name;
    final Set<String> ids = new HashSet<>();
    String fallback = "";
    private boolean numeric;

    private Attribute(String name) {
      this.name = name;
    }
  }

  private final Map<String, Attribute> attributes = new LinkedHashMap<>();

  /** Reads a key element. */
  void declare(Xml xml) {
    String id = xml.label("id");
    String domain = Objects.requireNonNullElse(xml.attribute("for"), "all");
    String name = Objects.requireNonNullElse(xml.attribute("attr.name"), id);
    boolean numeric =
        NUMERIC_TYPES.contains(Objects.requireNonNullElse(xml.attribute("attr.type"), ""));
    if (!domain.equals("edge") && !domain.equals("all")) {
      xml.skip();
      return;
    }
    Attribute attribute = attributes.computeIfAbsent(name, Attribute::new);
    attribute.ids.add(id);
    attribute.numeric |= numeric;
    while (xml.nextChild()) {
      if (xml.name().equals("default")) {
        attribute.fallback = xml.text();
      } else {
        xml.skip();
      }
    }
  }

  /** Returns the attribute that an option names, if it was given. */
  @Nullable Attribute named(@Nullable String name, String option) {
    Attribute found = name == null ? null : find(name);
    if (name != null && found == null) {
      throw new BadInput(
          option
              + " names "
              + Text.quote(name)
              + Suggestions.hint(name, attributes.keySet())
              + ", but edges have "
              + (attributes.isEmpty()
                  ? "no attributes; leave it out"
                  : "only " + list(attributes.values()) + "; name one of them"));
    }
    return found;
  }

  /** Returns the attribute named weight, else the only numeric one that is not the length. */
  @Nullable Attribute weight(@Nullable Attribute length) {
    Attribute named = find("weight");
    if (named != null) {
      return named;
    }
    // NetworkX numbers parallel edges in "key", and Gephi and others number all edges in "id".
    List<Attribute> candidates =
        attributes.values().stream()
            .filter(
                attribute ->
                    attribute.numeric
                        && !attribute.equals(length)
                        && !Set.of("key", "id").contains(attribute.name))
            .toList();
    if (candidates.size() > 1) {
      throw new BadInput(
          "any of "
              + list(candidates)
              + " could be the weight; choose one with --weight NAME, or give --weight none");
    }
    return candidates.isEmpty() ? null : candidates.get(0);
  }

  private @Nullable Attribute find(String name) {
    Attribute exact = attributes.get(name);
    return exact != null
        ? exact
        : attributes.values().stream()
            .filter(attribute -> attribute.name.equalsIgnoreCase(name))
            .findFirst()
            .orElse(null);
  }

  private static String list(Collection<Attribute> attributes) {
    return attributes.stream()
        .map(attribute -> Text.quote(attribute.name))
        .collect(Collectors.joining(", "));
  }
}
