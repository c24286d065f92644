package dev.bough.io.table;

import dev.bough.io.Messages;
import dev.bough.io.bytes.Text;
import dev.bough.io.lists.NameTable;
import dev.bough.io.report.Report;
import java.util.Arrays;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The nodes that a graph lists beside its table of edges. A plain table lists none. */
public final class NodeList {
  private NameTable names = new NameTable();
  private boolean allHaveIds = true;
  private boolean directed = true;

  /** Adds a node by its id or, failing that, by its name or place. */
  public void add(@Nullable String id, @Nullable String name) {
    allHaveIds &= id != null;
    names.append(Text.trim(id != null ? id : name != null ? name : Integer.toString(names.size())));
  }

  /** Enters that the graph calls its edges undirected. */
  public void dropDirections() {
    directed = false;
  }

  /** Forgets all, if what looked like a graph is none. */
  public void clear() {
    names = new NameTable();
    directed = true;
  }

  public boolean isEmpty() {
    return names.size() == 0;
  }

  boolean isDirected() {
    return directed;
  }

  /** Returns the nodes' codes, and puts those in the rows where they give places in the list. */
  int[] resolve(EdgeRows rows, Report report) {
    int[] codes = new int[names.size()];
    Arrays.setAll(codes, place -> rows.codes.code(names.get(place)));
    if (isEmpty()) {
      return codes;
    }
    int[] listed = codes.clone();
    Arrays.sort(listed);
    OptionalInt unlisted =
        ends(rows).filter(code -> Arrays.binarySearch(listed, code) < 0).findFirst();
    if ((unlisted.isPresent() || !allHaveIds)
        && ends(rows).allMatch(code -> code >= 0 && code < codes.length)) {
      if (allHaveIds) {
        report.note(
            "places",
            "no node has the id "
                + unlisted.orElseThrow()
                + ", so the ends of the edges were read as places in the list of nodes, from 0");
      }
      replacePlaces(rows, codes);
    } else if (unlisted.isPresent()) {
      report.note(
          "undeclared",
          "an edge ends at "
              + Messages.quote(rows.codes.name(unlisted.getAsInt()))
              + ", which is not in the list of nodes; it was taken as a node");
    }
    return codes;
  }

  private static IntStream ends(EdgeRows rows) {
    return IntStream.concat(Arrays.stream(rows.sources), Arrays.stream(rows.targets));
  }

  /** Nodes that are told apart by their places may share a name. */
  private void replacePlaces(EdgeRows rows, int[] codes) {
    Set<Integer> seen = new HashSet<>();
    for (int place = 0; place < codes.length; place++) {
      if (!seen.add(codes[place])) {
        codes[place] = rows.codes.uniqueCode(names.get(place));
      }
    }
    Arrays.setAll(rows.sources, row -> codes[rows.sources[row]]);
    Arrays.setAll(rows.targets, row -> codes[rows.targets[row]]);
  }
}
