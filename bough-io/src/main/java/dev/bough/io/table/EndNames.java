package dev.bough.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A well-known pair of names for the columns that hold an edge's source and target. */
record EndNames(String source, String target, Style style) {
  /** What the names say about the table. */
  enum Style {
    EDGES,
    /** One column lists each node once, and the other its parent. */
    PARENTS,
    /** A parent table in which 0 means that a reach flows out of the network. */
    RIVERS
  }

  /** In order of preference. */
  private static final List<EndNames> KNOWN = new ArrayList<>();

  static {
    add(Style.EDGES, "source/target from/to");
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
        "fromnode/tonode fromid/toid fromnodeid/tonodeid sourceid/targetid sourcenode/targetnode"
            + " src/dst src/dest src/tgt source/destination source/dest origin/destination"
            + " bus1/bus2 bus0/bus1 frombus/tobus fbus/tbus node1/node2 nodea/nodeb"
            + " startnode/endnode upstream/downstream tail/head u/v v1/v2");
    add(Style.RIVERS, "hydroseq/dnhydroseq");
  }

  private static void add(Style style, String pairs) {
    for (String pair : pairs.split(" ", -1)) {
      int slash = pair.indexOf('/');
      KNOWN.add(new EndNames(pair.substring(0, slash), pair.substring(slash + 1), style));
    }
  }

  /** Returns the best pair that a row holds, given as {@link #keys}. */
  static @Nullable EndNames among(List<String> keys) {
    Set<String> present = new HashSet<>(keys);
    for (EndNames pair : KNOWN) {
      if (present.contains(pair.source) && present.contains(pair.target)) {
        return pair;
      }
    }
    return null;
  }

  /** Returns which of the two names a parent table gives its parents. */
  String parent() {
    return source.startsWith("parent") || source.equals("ancestor") ? source : target;
  }

  static List<String> keys(List<String> names) {
    List<String> keys = new ArrayList<>(names.size());
    for (String name : names) {
      keys.add(key(name));
    }
    return keys;
  }

  /** Returns a name without its case, spaces and punctuation. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int at = 0; at < name.length(); at++) {
      if (Character.isLetterOrDigit(name.charAt(at))) {
        key.append(Character.toLowerCase(name.charAt(at)));
      }
    }
    return key.toString();
  }
}
