package dev.bough.io.nodes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Nodes whose distinct names a caller has listed. They are indexed when one is first looked for.
 */
public final class ListedNames implements NodeNames {
  private final List<String> names;
  private final Map<String, Integer> numbers = new HashMap<>();

  public ListedNames(List<String> names) {
    this.names = names;
  }

  @Override
  public int size() {
    return names.size();
  }

  @Override
  public String name(int node) {
    return names.get(node);
  }

  @Override
  public synchronized List<Integer> find(String name) {
    if (numbers.isEmpty()) {
      for (int node = 0; node < names.size(); node++) {
        numbers.put(names.get(node), node);
      }
    }
    Integer node = numbers.get(name);
    return node == null ? List.of() : List.of(node);
  }
}
