package dev.bough.io.edges;

import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.bytes.Text;
import dev.bough.io.lists.NameTable;
import dev.bough.io.nodes.EdgeEnds;
import dev.bough.io.nodes.NodeCodes;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.report.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The nodes that a graph lists beside its table of edges. A plain table lists none. */
public final class NodeList {
  private NameTable names = new NameTable();
  private boolean allHaveIds = true;
  private boolean directed = true;
  private boolean keptApart;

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

  /** Returns codes under which nodes such as "1" and "1.0", if both are listed so far, are two. */
  NodeCodes newCodes() {
    keptApart = !isEmpty();
    return new NodeCodes(Set.copyOf(twins()));
  }

  /** Returns the listed names that would be read as other listed ones. */
  private List<String> twins() {
    DecimalParser parser = new DecimalParser();
    Map<String, String> respelled = new HashMap<>();
    List<String> twins = new ArrayList<>();
    for (int place = 0; place < names.size(); place++) {
      String name = names.get(place);
      String canonical = NodeCodes.canonical(name, parser);
      String other = canonical.equals(name) ? null : respelled.putIfAbsent(canonical, name);
      if (other != null && !other.equals(name)) {
        twins.add(name);
      }
    }
    for (int place = 0; !respelled.isEmpty() && place < names.size(); place++) {
      String twin = respelled.get(names.get(place));
      if (twin != null) {
        twins.add(twin);
      }
    }
    return twins;
  }

  /** Returns the nodes' codes, and puts those in the rows where they give places in the list. */
  int[] resolve(EdgeEnds rows, Report report) throws InputException {
    int[] codes = new int[names.size()];
    Arrays.setAll(codes, place -> rows.codes().code(names.get(place)));
    if (isEmpty()) {
      return codes;
    }
    if (allHaveIds && !keptApart) {
      refuseTwins();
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
              + Messages.quote(rows.codes().name(unlisted.getAsInt()))
              + ", which is not in the list of nodes; it was taken as a node");
    }
    return codes;
  }

  /** Only a list that follows the edges comes too late to keep such names apart. */
  private void refuseTwins() throws InputException {
    List<String> twins = twins();
    if (!twins.isEmpty()) {
      throw new InputException(
          "the node "
              + Messages.quote(twins.get(0))
              + " is another spelling of a listed one; put the nodes before the edges, or rename"
              + " it");
    }
  }

  private static IntStream ends(EdgeEnds rows) {
    return IntStream.concat(Arrays.stream(rows.sources()), Arrays.stream(rows.targets()));
  }

  /** Nodes that are told apart by their places may share a name. */
  private void replacePlaces(EdgeEnds rows, int[] codes) {
    Set<Integer> seen = new HashSet<>();
    for (int place = 0; place < codes.length; place++) {
      if (!seen.add(codes[place])) {
        codes[place] = rows.codes().uniqueCode(names.get(place));
      }
    }
    Arrays.setAll(rows.sources(), row -> codes[rows.sources()[row]]);
    Arrays.setAll(rows.targets(), row -> codes[rows.targets()[row]]);
  }
}
