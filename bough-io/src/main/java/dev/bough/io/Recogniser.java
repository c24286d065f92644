package dev.bough.io;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.edges.NodeList;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Syntax;
import dev.bough.io.foreign.ForeignFormat;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.sniff.FormatFinder;
import dev.bough.io.sniff.RowFormat;
import dev.bough.io.sniff.SampledTable;
import dev.bough.io.tabular.RowSyntax;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells the format of a text by its start or, failing that, by its rows. */
final class Recogniser {
  private static final int HEAD = 1 << 13;

  /** A format, and its reader at the start of the text. */
  record Opened(Format format, EntryReader reader) {}

  private Recogniser() {}

  static Opened open(Cursor text, String file, Report report) throws IOException {
    String given = report.given(Setting.FORMAT);
    Format format =
        given == null
            ? byStart(text, file, report)
            : Format.valueOf(given.toUpperCase(Locale.ROOT));
    if (format != null) {
      report.decide(Setting.FORMAT, format.label());
      return new Opened(format, format.syntax.open(text, report));
    }
    SampledTable table = SampledTable.of(text, report);
    RowFormat rows = FormatFinder.find(table, ForeignFormat.suffixes(file), report);
    return new Opened(
        Format.valueOf(rows.name()), RowSyntax.open(rows, table, new NodeList(), report));
  }

  private static @Nullable Format byStart(Cursor text, String file, Report report)
      throws IOException {
    String head = head(text);
    for (Format format : Format.values()) {
      if (format.syntax.isBinary()
          && format.syntax.recognise(head, report) != Syntax.Evidence.NONE) {
        return format;
      }
    }
    ForeignFormat.refuse(head, file, report);
    Format best = null;
    Syntax.Evidence strongest = Syntax.Evidence.NONE;
    for (Format format : Format.values()) {
      Syntax.Evidence evidence = format.syntax.recognise(head, report);
      if (evidence.compareTo(strongest) > 0) {
        best = format;
        strongest = evidence;
      }
    }
    return best;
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
}
