package dev.bough.io.phylogeny;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names for which the labels of a tree's tips stand. It does not change once it is made. */
public final class Translation {
  public static final Translation NONE = new Translation(Map.of(), List.of());

  private final Map<String, String> exact = new HashMap<>();
  private final Map<String, String> inAnyCase = new HashMap<>();

  /**
   * Combines a translate table with the taxa, which a tip may also give by their numbers from 1. A
   * label that is itself a name stays, unless it is a key exactly.
   */
  public Translation(Map<String, String> table, List<String> taxa) {
    for (int taxon = 0; taxon < taxa.size(); taxon++) {
      exact.put(Integer.toString(taxon + 1), taxa.get(taxon));
    }
    for (Collection<String> names : List.of(taxa, table.values())) {
      for (String name : names) {
        exact.put(name, name);
      }
    }
    exact.putAll(table);
    for (Map.Entry<String, String> entry : table.entrySet()) {
      inAnyCase.putIfAbsent(entry.getKey().toLowerCase(Locale.ROOT), entry.getValue());
    }
  }

  String name(String label) {
    String name = exact.get(label);
    return name != null
        ? name
        : inAnyCase.isEmpty()
            ? label
            : inAnyCase.getOrDefault(label.toLowerCase(Locale.ROOT), label);
  }
}
