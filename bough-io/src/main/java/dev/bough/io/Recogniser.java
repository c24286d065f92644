package dev.bough.io;

import static java.util.Objects.requireNonNull;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.entries.Probe;
import dev.bough.io.entries.Syntax;
import dev.bough.io.foreign.Foreign;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.xlsx.XlsxSyntax;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The stage from text to format. Each format weighs the evidence for itself, and the best wins. */
final class Recogniser {
  private static final int HEAD = 1 << 13;

  private Recogniser() {}

  static Format recognise(Probe text, String fileName, Report report) throws IOException {
    String given = report.given(Setting.FORMAT);
    if (given != null) {
      report.decide(Setting.FORMAT, given);
      return Format.valueOf(given.toUpperCase(Locale.ROOT));
    }
    String head = head(text.cursor());
    String name = new File(fileName).getName().toLowerCase(Locale.ROOT) + ".";
    if (!XlsxSyntax.isIn(head)) {
      Foreign.refuse(head, name, report);
    }

    Map<Format, Syntax.Evidence> evidence = new EnumMap<>(Format.class);
    for (Format format : Format.values()) {
      evidence.put(format, format.syntax.byStart(head, report));
    }
    if (Collections.max(evidence.values()) == Syntax.Evidence.NONE) {
      for (Format format : Format.values()) {
        evidence.put(format, format.syntax.byRows(text.sample(), name, report));
      }
    }
    return best(evidence, report);
  }

  /** Trees on a slow pipe should not wait for a full head. */
  private static String head(Cursor cursor) throws IOException {
    String ready = cursor.head(Math.min(HEAD, Math.max(8, cursor.limit() - cursor.position())));
    boolean telling =
        (ready.startsWith("(") && ready.contains(";"))
            || ready.startsWith(">")
            || ready.startsWith("#NEXUS");
    return telling ? ready : cursor.head(HEAD);
  }

  private static Format best(Map<Format, Syntax.Evidence> evidence, Report report) {
    Format best = Format.TABLE;
    for (Format format : Format.values()) {
      if (requireNonNull(evidence.get(format)).compareTo(evidence.get(best)) > 0) {
        best = format;
      }
    }
    report.decide(Setting.FORMAT, best.label());
    if (evidence.get(best) == Syntax.Evidence.DOUBTFUL) {
      List<String> others = new ArrayList<>();
      for (Format format : Format.values()) {
        if (format != best && evidence.get(format) != Syntax.Evidence.NONE) {
          others.add(format.label());
        }
      }
      report.guess(
          "the rows were read as " + best.label() + " by their shape", others, Setting.FORMAT);
    }
    return best;
  }
}
