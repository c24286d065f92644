package dev.bough.io.columns;

import dev.bough.io.Messages;
import dev.bough.io.numbers.Missing;
import dev.bough.io.report.Report;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Points out two names that differ only as typing would make them, since that splits a tree or
 * series in two.
 */
public final class SimilarNames {
  /** Larger tables come from programs, which spell consistently. */
  private static final int MAX_NAMES = 100_000;

  private SimilarNames() {}

  /** Looks at so many names of some things, such as "nodes". */
  public static void note(int count, IntFunction<String> names, String things, Report report) {
    Map<String, String> byKey = new HashMap<>();
    for (int index = 0; index < count && count <= MAX_NAMES; index++) {
      String name = names.apply(index);
      String key =
          Normalizer.normalize(name, Normalizer.Form.NFKC)
              .toLowerCase(Locale.ROOT)
              .replace(" ", "");
      String other =
          byKey.putIfAbsent(key.endsWith(".") ? key.substring(0, key.length() - 1) : key, name);
      if (other != null && !other.equals(name) && !Missing.isUsual(name)) {
        report.note(
            "lookalikes",
            Stream.of(other, name)
                    .sorted()
                    .map(Messages::quote)
                    .collect(Collectors.joining(" and "))
                + " are different "
                + things
                + "; if they are one, spell them alike");
        return;
      }
    }
  }
}
