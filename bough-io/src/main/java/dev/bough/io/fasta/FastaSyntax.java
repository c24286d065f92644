package dev.bough.io.fasta;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.bytes.Preamble;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Syntax;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;
import java.util.regex.Pattern;

/** Records of letters, each under a line that starts with '>'. */
public final class FastaSyntax implements Syntax {
  @Override
  public Evidence recognise(String head, Report report) {
    if (Preamble.skip(head).startsWith(">")) {
      return Evidence.CERTAIN;
    }
    // Records under some other text are refused as FASTA, rather than misread as a table.
    boolean buried =
        head.contains(">")
            && !report.isGiven(Setting.SOURCE)
            && !report.isGiven(Setting.TARGET)
            && !report.isGiven(Setting.SERIES)
            && Pattern.compile("(?m)^\\h*>.*\\R+[A-Za-z*-]+\\h*$").matcher(head).find();
    return buried ? Evidence.BURIED : Evidence.NONE;
  }

  @Override
  public EntryReader open(Cursor text, Report report) throws IOException {
    report.allowOnly("FASTA", Setting.LETTERS, Setting.GAPS);
    return new FastaReader(text, report);
  }
}
