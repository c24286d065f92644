package dev.bough.cli.answer;

import dev.bough.Nodes;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.result.Wording;
import dev.bough.io.Messages;
import dev.bough.io.NameFile;
import dev.bough.io.TreeEntry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The nodes that an option's file names, and which of those names no tree has had so far. */
final class NamedNodes {
  private static final Set<String> HEADER_WORDS = Set.of("from", "to", "source", "target");

  private final Option<?> option;
  private final String file;
  private final boolean listed;
  private final NameFile content;
  private final Set<String> names = new HashSet<>();
  private final Set<String> seen = new HashSet<>();

  /** For pairs: the rows by their first name, and those whose two names some tree has had. */
  private final Map<String, List<Integer>> rowsByFirst = new HashMap<>();

  private final BitSet joined = new BitSet();

  NamedNodes(Option<?> option, String file, NameSource source) {
    this.option = option;
    this.file = file;
    listed = source.isListed(file);
    content = source.names(option, file);
    for (int row = 0; row < content.rows().size(); row++) {
      names.addAll(row(row));
      if (option == Options.PAIRS) {
        rowsByFirst.computeIfAbsent(row(row).get(0), name -> new ArrayList<>()).add(row);
      }
    }
  }

  private List<String> row(int row) {
    return content.rows().get(row).names();
  }

  private Map<String, List<Integer>> find(TreeEntry tree) {
    Map<String, List<Integer>> found = tree.nodesByName(names);
    seen.addAll(found.keySet());
    return found;
  }

  Nodes nodesIn(TreeEntry tree) {
    return Nodes.of(find(tree).values().stream().flatMap(List::stream).toList());
  }

  /** Returns the nodes of the pairs that a tree holds, two by two, in the order of the file. */
  List<Integer> pairsIn(TreeEntry tree) {
    Map<String, List<Integer>> found = find(tree);
    List<Integer> pairs = new ArrayList<>();
    for (int row :
        found.keySet().stream()
            .flatMap(name -> rowsByFirst.getOrDefault(name, List.of()).stream())
            .sorted()
            .toList()) {
      for (int one : found.getOrDefault(row(row).get(0), List.of())) {
        for (int other : found.getOrDefault(row(row).get(1), List.of())) {
          pairs.addAll(List.of(one, other));
          joined.set(row);
        }
      }
    }
    return pairs;
  }

  /** A table's first row is its header if neither cell is a node. */
  private boolean hasHeader() {
    return option == Options.PAIRS
        && !listed
        && content.rows().size() > 1
        && Collections.disjoint(row(0), seen);
  }

  boolean isAllSeen() {
    return names.size() - seen.size() == (hasHeader() ? Set.copyOf(row(0)).size() : 0);
  }

  /** Throws, once there are no more trees, if some name was in none. */
  void requireAllSeen() {
    for (NameFile.Row row : content.rows().subList(hasHeader() ? 1 : 0, content.rows().size())) {
      for (String name : row.names()) {
        if (!seen.contains(name)) {
          throw new UsageException(
              (listed ? option.flag() : file + ", line " + row.line())
                  + ": "
                  + Messages.quote(name)
                  + " is not a node of any tree ("
                  + seen.size()
                  + (listed ? " of the " : " of the file's ")
                  + names.size()
                  + " names are); correct or remove it. Names are as in the tree, letter case and"
                  + " underscores included");
        }
      }
    }
  }

  /** Returns the notes, once there are no more trees. */
  List<String> notes() {
    List<String> notes = new ArrayList<>(content.notes());
    if (hasHeader()
        && !row(0).stream()
            .allMatch(name -> HEADER_WORDS.contains(name.toLowerCase(Locale.ROOT)))) {
      notes.add(
          "line " + content.rows().get(0).line() + " names no node, and was read as a header");
    }
    int apart = content.rows().size() - (hasHeader() ? 1 : 0) - joined.cardinality();
    if (option == Options.PAIRS && apart > 0) {
      notes.add(
          "the two nodes are in different trees, and have no path, in "
              + Wording.count(apart, "row"));
    }
    notes.replaceAll(note -> file + ": " + note);
    return notes;
  }
}
