package dev.bough.io.open;

import dev.bough.io.graph.SwcReader;
import dev.bough.io.model.Settings;
import dev.bough.io.newick.NewickReader;
import dev.bough.io.sequence.BedGraphReader;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.Sample;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Tells a format from the content. The file's name only settles doubts between tables of numbers.
 */
final class Recogniser {
  private static final int HEAD = 1 << 13;

  private Recogniser() {}

  /** Returns the format if the start of the text shows it, or null for any kind of rows. */
  static @Nullable FileFormat byStart(Cursor cursor) {
    // Trees on a slow pipe should not wait for a full head.
    String head = cursor.head(Math.min(HEAD, Math.max(8, cursor.limit() - cursor.position())));
    if (!(head.startsWith("(") && head.contains(";"))
        && !head.startsWith(">")
        && !head.startsWith("#NEXUS")) {
      head = cursor.head(HEAD);
    }
    Foreign.refuse(head);
    String content = head.stripLeading();
    for (; !content.isEmpty(); content = afterLine(content)) {
      if (content.regionMatches(true, 0, "#nexus", 0, 6)
          || content.regionMatches(true, 0, "begin trees;", 0, 12)) {
        return FileFormat.NEXUS;
      }
      if ("#;`".indexOf(content.charAt(0)) < 0) {
        break;
      }
    }
    if (content.startsWith(">")) {
      return FileFormat.FASTA;
    }
    if (content.startsWith("<?xml")
        || content.startsWith("<!")
        || content.startsWith("<graphml")
        || (content.startsWith("<") && content.contains("xmlns"))) {
      return FileFormat.GRAPHML;
    }
    if (content.startsWith("[") && content.toLowerCase(Locale.ROOT).contains("#nexus")) {
      return FileFormat.NEXUS;
    }
    // A tree after some other text is refused as Newick, rather than misread as a table of commas.
    boolean endsLikeATree = content.stripTrailing().endsWith(");") && content.contains("((");
    return (endsLikeATree || NewickReader.recognises(content)) ? FileFormat.NEWICK : null;
  }

  static FileFormat byRows(Sample sample, String fileName, Settings settings) {
    if (settings.source != null || settings.target != null || settings.series != null) {
      return FileFormat.TABLE;
    }
    String name = fileName.toLowerCase(Locale.ROOT) + ".";
    boolean namesColumns = settings.weightName() != null || settings.length != null;
    if (name.contains(".swc.")
        ? SwcReader.recognises(sample, true)
        : !namesColumns && SwcReader.recognises(sample, false)) {
      return FileFormat.SWC;
    }
    boolean announced =
        name.contains(".bedgraph.")
            || name.contains(".bdg.")
            || name.contains(".bg.")
            || name.contains(".bed.");
    return (announced || !namesColumns) && BedGraphReader.recognises(sample, announced)
        ? FileFormat.BEDGRAPH
        : FileFormat.TABLE;
  }

  private static String afterLine(String text) {
    int end = 0;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return text.substring(end).stripLeading();
  }
}
