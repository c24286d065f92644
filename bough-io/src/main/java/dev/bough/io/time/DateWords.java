package dev.bough.io.time;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words that stand in dates, in lower case. */
final class DateWords {
  /** English, German, French and Spanish. Any start of three letters or more stands for one. */
  private static final List<String> MONTHS =
      List.of(
          "january januar j\u00e4nner janvier enero",
          "february februar f\u00e9vrier febrero",
          "march m\u00e4rz mrz mars marzo",
          "april avril abril",
          "may mai mayo",
          "june juni juin junio",
          "july juli juillet julio",
          "august ao\u00fbt agosto",
          "september septembre septiembre",
          "october oktober octobre octubre",
          "november novembre noviembre",
          "december dezember d\u00e9cembre diciembre");

  private static final Map<String, Integer> MONTH_NUMBERS = new HashMap<>();

  /** They say nothing that the numbers do not. */
  private static final Set<String> FILLERS =
      Set.of(
          "t",
          "st",
          "nd",
          "rd",
          "th",
          "of",
          "at",
          "de",
          "uhr",
          "h",
          "mon",
          "tue",
          "tues",
          "wed",
          "thu",
          "thur",
          "thurs",
          "fri",
          "sat",
          "sun",
          "monday",
          "tuesday",
          "wednesday",
          "thursday",
          "friday",
          "saturday",
          "sunday",
          "\u5e74",
          "\u6708",
          "\u65e5");

  /** Hours ahead of UTC. Only differences within one file matter, so a clash of names does not. */
  private static final Map<String, Integer> ZONES =
      Map.ofEntries(
          Map.entry("z", 0),
          Map.entry("utc", 0),
          Map.entry("gmt", 0),
          Map.entry("bst", 1),
          Map.entry("cet", 1),
          Map.entry("cest", 2),
          Map.entry("mez", 1),
          Map.entry("mesz", 2),
          Map.entry("est", -5),
          Map.entry("edt", -4),
          Map.entry("cst", -6),
          Map.entry("cdt", -5),
          Map.entry("mst", -7),
          Map.entry("mdt", -6),
          Map.entry("pst", -8),
          Map.entry("pdt", -7));

  static {
    for (int month = 1; month <= MONTHS.size(); month++) {
      for (String name : MONTHS.get(month - 1).split(" ", -1)) {
        for (int length = 3; length <= name.length(); length++) {
          MONTH_NUMBERS.put(name.substring(0, length), month);
        }
      }
    }
    // It starts both June and July in French.
    MONTH_NUMBERS.remove("jui");
  }

  private DateWords() {}

  /** Returns a month from 1, or 0. */
  static int month(String word) {
    return MONTH_NUMBERS.getOrDefault(word, 0);
  }

  static boolean isFiller(String word) {
    return FILLERS.contains(word);
  }

  static @Nullable Integer zoneHours(String word) {
    return ZONES.get(word);
  }
}
