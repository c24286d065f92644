package dev.bough.io.graphml;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Preamble;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Syntax;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;

/** XML, which is taken for GraphML unless it is known to be something else. */
public final class GraphmlSyntax implements Syntax {
  @Override
  public Evidence recognise(String head, Report report) {
    String content = Preamble.skip(head);
    boolean xml =
        content.startsWith("<?xml")
            || content.startsWith("<!")
            || content.startsWith("<graphml")
            || (content.startsWith("<") && content.contains("xmlns"));
    return xml ? Evidence.CERTAIN : Evidence.NONE;
  }

  @Override
  public EntryReader open(Cursor text, Report report) throws IOException {
    // Any XML comes here, and must be told what it is not before its options are refused.
    GraphmlReader reader = new GraphmlReader(text, report);
    report.allowOnly(
        "GraphML",
        Setting.WEIGHT,
        Setting.LENGTH,
        Setting.LABEL,
        Setting.MISSING,
        Setting.MISSING_WEIGHT,
        Setting.WHERE,
        Setting.SPANNING);
    return reader;
  }
}
