package dev.bough.io.newick;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Finds the nodes with two parents that make extended Newick a network. Such a node is written
 * twice, under one tag like #H1: once in full, and once as a tip. Other programs put '#' in labels
 * too, as in PAML's marks and the names of sequencing lanes, but then on nodes with different
 * names.
 */
final class Hybrids {
  private record Occurrence(String name, boolean tip) {}

  /** The different ways in which each tag has been seen. */
  private final Map<String, Set<Occurrence>> tags = new HashMap<>();

  static InputException refusal(long line, String sign) {
    return new InputException(
        line,
        "this is a network in extended Newick, not a tree: "
            + sign
            + "; export one of the trees that it displays");
  }

  /** Looks at an unquoted label that holds '#', and throws if it completes a hybrid. */
  void see(String label, boolean tip, long line) throws InputException {
    int hash = label.lastIndexOf('#');
    String tag = label.substring(hash);
    String name = label.substring(0, hash).strip();
    if (!tag.matches("#[A-Za-z]*\\d+")) {
      return;
    }
    Set<Occurrence> seen = tags.computeIfAbsent(tag, any -> new HashSet<>());
    boolean typed = Character.isLetter(tag.charAt(1));
    boolean stub = tip && name.isEmpty();
    if ((stub && !seen.isEmpty())
        || seen.contains(new Occurrence("", true))
        || seen.contains(new Occurrence(name, !tip))
        || (typed && seen.contains(new Occurrence(name, tip)))
        || (typed && tip && seen.contains(new Occurrence("", false)))) {
      throw refusal(line, Messages.quote(tag) + " has two parents");
    }
    seen.add(new Occurrence(name, tip));
  }
}
