package dev.bough.io.nodes;

import static java.util.Objects.requireNonNull;

import dev.bough.io.bytes.Text;
import dev.bough.io.lists.IntList;
import dev.bough.io.lists.NameTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Attributes that come in any order. They take memory by their values, however many names there
 * are.
 */
public final class SparseAttributes implements NodeAttributes {
  private final NameTable values = new NameTable();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  /** For each attribute, its nodes and their values in turn. */
  private final List<IntList> entries = new ArrayList<>();

  /** For each attribute that has been asked for, the value of each node plus one, or 0. */
  private final Map<Integer, int[]> byNode = new ConcurrentHashMap<>();

  /** Gives a node a value, in place of any earlier one. */
  public void put(String name, int node, String value) {
    if (numbers.putIfAbsent(name, names.size()) == null) {
      names.add(name);
      entries.add(new IntList(2));
    }
    IntList own = entries.get(requireNonNull(numbers.get(name)));
    own.add(node);
    own.add(values.intern(Text.cutPastLimit(value)));
  }

  @Override
  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  @Override
  public String value(int attribute, int node) {
    int[] codes = byNode.computeIfAbsent(attribute, this::spread);
    return node < codes.length && codes[node] > 0 ? values.get(codes[node] - 1) : "";
  }

  private int[] spread(int attribute) {
    IntList own = entries.get(attribute);
    int last = 0;
    for (int entry = 0; entry < own.size(); entry += 2) {
      last = Math.max(last, own.get(entry));
    }
    int[] codes = new int[last + 1];
    for (int entry = 0; entry < own.size(); entry += 2) {
      codes[own.get(entry)] = own.get(entry + 1) + 1;
    }
    return codes;
  }
}
