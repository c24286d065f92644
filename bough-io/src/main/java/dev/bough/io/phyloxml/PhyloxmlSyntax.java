package dev.bough.io.phyloxml;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Preamble;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Syntax;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.util.regex.Pattern;

/** XML whose outer element is phyloxml. */
public final class PhyloxmlSyntax implements Syntax {
  @Override
  public Evidence recognise(String head, Report report) {
    return isIn(head) ? Evidence.SPECIFIC : Evidence.NONE;
  }

  static boolean isIn(String head) {
    return Preamble.skip(head).startsWith("<")
        && Pattern.compile("(?i)<([\\w.-]+:)?phyloxml[\\s/>]").matcher(head).find();
  }

  @Override
  public EntryReader open(Cursor text, Report report) throws IOException {
    report.allowOnly("phyloXML", Setting.WEIGHT, Setting.MISSING, Setting.MISSING_WEIGHT);
    report.refuseWeightName("phyloXML");
    return new PhyloxmlReader(text, report);
  }
}
