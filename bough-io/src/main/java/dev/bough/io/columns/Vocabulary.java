package dev.bough.io.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** What the words in the name of a column or attribute say about its values. */
public final class Vocabulary {
  private static final Set<String> IDS =
      setOf("id no nr num nummer number index idx key code row fid uid");

  /** Names that end in "id" and are none. */
  private static final Set<String> NOT_IDS =
      setOf(
          "acid amid arid avoid bid centroid euclid fluid geoid grid humid hybrid invalid laid"
              + " lipid liquid mid paid rapid rigid sigmoid solid unpaid valid void");

  private static final Set<String> MEASURES =
      setOf(
          "weight weights w wt length len l laenge l\u00e4nge longueur distance dist cost kosten km"
              + " m meter meters metres ft feet mi miles value score capacity flow duration minutes"
              + " seconds secs");

  /** Words for when or where something is, which come in pairs as ends do. */
  private static final Set<String> PLACES =
      setOf(
          "x y z lat lon lng long latitude longitude date time year day month elev elevation invert"
              + " level depth measure meas chainage");

  private Vocabulary() {}

  public static Set<String> setOf(String words) {
    return Set.of(words.split(" ", -1));
  }

  /** Returns a name without its case, spaces and punctuation. */
  public static String key(String name) {
    return String.join("", words(name));
  }

  /** Splits a name at punctuation and where small letters turn to capitals, into lower case. */
  public static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (int at = 0; at <= name.length(); at++) {
      char next = at < name.length() ? name.charAt(at) : ' ';
      boolean breaks =
          !Character.isLetterOrDigit(next)
              || (at > 0
                  && Character.isUpperCase(next)
                  && Character.isLowerCase(name.charAt(at - 1)));
      if (breaks && !word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (Character.isLetterOrDigit(next)) {
        word.append(Character.toLowerCase(next));
      }
    }
    return words;
  }

  /** Tells whether a name is like id, Line No, edge_id or OBJECTID. */
  public static boolean namesAnId(String name) {
    List<String> words = words(name);
    String last = words.isEmpty() ? name : words.get(words.size() - 1);
    boolean endsAsOne =
        IDS.contains(last) || last.equals("#") || (last.endsWith("id") && !NOT_IDS.contains(last));
    return endsAsOne || (words.size() > 1 && words.get(0).equals("id"));
  }

  /** Tells whether a name is like length, Cost or dist_km. */
  public static boolean namesAMeasure(String name) {
    return !namesAnId(name) && !Collections.disjoint(words(name), MEASURES);
  }

  /** Tells whether a name is like start_date or from_x. */
  public static boolean namesATimeOrPlace(String name) {
    return !Collections.disjoint(words(name), PLACES);
  }
}
