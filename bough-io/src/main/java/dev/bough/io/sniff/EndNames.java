package dev.bough.io.sniff;

import dev.bough.io.columns.ColumnNames;
import dev.bough.io.columns.Columns;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the names in a header say about which two columns hold the ends of each edge. */
public final class EndNames {
  /** What the names say about the table. */
  public enum Style {
    /** They say nothing. */
    UNKNOWN,
    EDGES,
    /** One column lists each node once, and the other its parent. */
    PARENTS,
    /** A parent table in which 0 means that a reach flows out of the network. */
    RIVERS;

    public boolean listsParents() {
      return this == PARENTS || this == RIVERS;
    }
  }

  /**
   * Two columns.
   *
   * @param parent in a parent table, the one of them that holds the parents
   * @param opposites whether their names differ only by opposite words
   */
  public record EndPair(int source, int target, Style style, int parent, boolean opposites) {
    static EndPair unnamed(int source, int target) {
      return new EndPair(source, target, Style.UNKNOWN, Columns.NONE, false);
    }

    boolean has(int column) {
      return column == source || column == target;
    }

    boolean joinsSameColumns(EndPair other) {
      return has(other.source) && has(other.target);
    }

    /** Tells whether edges run from child to parent. */
    public boolean drains() {
      return style.listsParents() && parent == target;
    }

    EndPair reversed() {
      return new EndPair(target, source, style, parent, opposites);
    }
  }

  private record Known(String source, String target, Style style) {}

  /** In order of preference. */
  private static final List<Known> KNOWN = new ArrayList<>();

  static {
    add(Style.EDGES, "source/target from/to fromid/toid");
    add(
        Style.RIVERS,
        "comid/tocomid fromcomid/tocomid comid/nextdownid hyrivid/nextdown hybasid/nextdown"
            + " linkno/dslinkno nhdplusid/tonhdplusid id/toid rivid/downid rivid/nextdownid"
            + " segid/downsegid segment/tosegment segid/tosegment hydroid/nextdownid"
            + " reachid/nextdownid link/to");
    add(
        Style.PARENTS,
        "parent/child parentid/childid id/parent id/parentid node/parent nodeid/parentid"
            + " nodeid/parent name/parent taxid/parenttaxid treenodeid/parentid ancestor/descendant"
            + " id/pid");
    add(
        Style.EDGES,
        "fromnode/tonode fromnodeid/tonodeid sourceid/targetid sourcenode/targetnode"
            + " src/dst src/dest src/tgt source/destination source/dest origin/destination"
            + " bus1/bus2 bus0/bus1 frombus/tobus fbus/tbus node1/node2 nodea/nodeb"
            + " startnode/endnode upstream/downstream tail/head u/v v1/v2");
    add(Style.RIVERS, "hydroseq/dnhydroseq");
  }

  /** Two names that are alike but for such a pair of words are those of a source and a target. */
  private static final String[] OPPOSITES =
      ("from to source target source dest source sink src dst src tgt origin destination sending"
              + " receiving sender receiver inlet outlet start end begin end up down up dn us ds"
              + " parent child von nach von bis anfang ende amont aval origen destino")
          .split(" ", -1);

  /** Columns past these are not searched for words, which takes time for each two of them. */
  private static final int MAX_WORDED = 500;

  private EndNames() {}

  private static void add(Style style, String pairs) {
    for (String pair : pairs.split(" ", -1)) {
      int slash = pair.indexOf('/');
      KNOWN.add(new Known(pair.substring(0, slash), pair.substring(slash + 1), style));
    }
  }

  /** Returns the well-known pairs among some {@link ColumnNames#keys}, best first. */
  static List<EndPair> known(List<String> keys) {
    Set<String> present = new HashSet<>(keys);
    List<EndPair> pairs = new ArrayList<>();
    for (Known known : KNOWN) {
      if (present.contains(known.source) && present.contains(known.target)) {
        int source = keys.indexOf(known.source);
        int target = keys.indexOf(known.target);
        boolean downwards = known.source.startsWith("parent") || known.source.equals("ancestor");
        pairs.add(new EndPair(source, target, known.style, downwards ? source : target, false));
      }
    }
    return pairs;
  }

  /** Tells whether some rows are edges under well-known names, given the values under each name. */
  public static boolean listEdges(List<String> names, Function<String, List<String>> values) {
    return known(ColumnNames.keys(names)).stream()
        .anyMatch(
            pair ->
                pair.style == Style.EDGES
                    || !Collections.disjoint(
                        Set.copyOf(values.apply(names.get(pair.source))),
                        values.apply(names.get(pair.target))));
  }

  /** Returns the pairs whose names are opposites, and then those of a node and its parent. */
  static List<EndPair> worded(List<String> allNames) {
    List<String> names = allNames.subList(0, Math.min(MAX_WORDED, allNames.size()));
    List<String> keys = ColumnNames.keys(names);
    List<EndPair> pairs = new ArrayList<>();
    BitSet paired = new BitSet();
    for (int source = 0; source < names.size(); source++) {
      EndPair pair =
          Vocabulary.PLACES.occursIn(names.get(source)) ? null : withOpposite(source, keys);
      if (pair != null) {
        pairs.add(pair);
        paired.set(pair.source);
        paired.set(pair.target);
      }
    }
    for (int parent = paired.nextClearBit(0);
        parent < names.size();
        parent = paired.nextClearBit(parent + 1)) {
      addChildrenOf(parent, names, pairs);
    }
    return pairs;
  }

  private static @Nullable EndPair withOpposite(int source, List<String> keys) {
    String key = keys.get(source);
    for (int word = 0; word < OPPOSITES.length; word += 2) {
      int at = key.indexOf(OPPOSITES[word]);
      int target =
          at < 0
              ? Columns.NONE
              : keys.indexOf(
                  key.substring(0, at)
                      + OPPOSITES[word + 1]
                      + key.substring(at + OPPOSITES[word].length()));
      if (target != Columns.NONE) {
        return new EndPair(
            source,
            target,
            OPPOSITES[word].equals("parent") ? Style.PARENTS : Style.EDGES,
            source,
            true);
      }
    }
    return null;
  }

  /**
   * Pairs a column of parents with the one that has the rest of its name, or else with the first
   * and any id. Edges run to a successor, and otherwise from the left column.
   */
  private static void addChildrenOf(int parent, List<String> names, List<EndPair> pairs) {
    String name = names.get(parent);
    List<String> rest = ColumnNames.words(name);
    if (!rest.removeIf(word -> Vocabulary.PARENTS.has(word) || Vocabulary.SUCCESSORS.has(word))
        || Vocabulary.namesAMeasure(name)
        || Vocabulary.PLACES.occursIn(name)) {
      return;
    }
    int namesake =
        rest.isEmpty() ? Columns.NONE : ColumnNames.keys(names).indexOf(String.join("", rest));
    for (int child = 0; child < names.size(); child++) {
      boolean fits =
          namesake == Columns.NONE
              ? (child == 0 && rest.isEmpty()) || Vocabulary.namesAnId(names.get(child))
              : child == namesake;
      if (fits && child != parent) {
        EndPair pair = new EndPair(child, parent, Style.PARENTS, parent, false);
        pairs.add(parent < child && Vocabulary.PARENTS.occursIn(name) ? pair.reversed() : pair);
      }
    }
  }
}
