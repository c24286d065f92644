package dev.bough.cli.plot;

import dev.bough.cli.result.Subject;
import dev.bough.io.Decision;
import dev.bough.io.Messages;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import org.jspecify.annotations.Nullable;

/** Names what a picture shows in the terms of its data. */
final class AxisTitles {
  private AxisTitles() {}

  /** Returns what the sum of a path is, such as "patristic distance" or "sum of km". */
  static String sum(@Nullable Subject subject) {
    if (subject != null && subject.data() instanceof TreeEntry tree) {
      if (!tree.hasWeights()) {
        return "number of edges";
      }
      if (tree.isPhylogeny()) {
        return "patristic distance";
      }
    }
    return "sum of " + column(subject, "weight_column", "weights");
  }

  /** Returns what the items of a sequence hold. */
  static String value(Subject subject, SequenceEntry data) {
    String value =
        switch (data.kind()) {
          case LETTERS -> "share of the letters " + column(subject, "letters", "that count");
          case INTERVALS -> column(subject, "weight_column", "value");
          case ROWS -> column(subject, "series_column", "value");
        };
    return data.hasLengths() ? value + " per " + length(subject) : value;
  }

  static String length(Subject subject) {
    return column(subject, "length_column", "length");
  }

  static String label(Subject subject) {
    return column(subject, "label_column", "label");
  }

  private static String column(@Nullable Subject subject, String key, String otherwise) {
    Decision decision = subject == null ? null : subject.decisions().get(key);
    return decision == null
            || decision.value().equals("none")
            || decision.value().startsWith("column ")
        ? otherwise
        : Messages.shorten(decision.value(), 60);
  }
}
