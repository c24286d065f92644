package dev.bough.io.sequence;

import dev.bough.io.model.EntryReader;
import dev.bough.io.model.Probe;
import dev.bough.io.model.Syntax;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.text.Preamble;
import java.io.IOException;

/** Records of letters, each under a line that starts with '>'. */
public final class FastaSyntax implements Syntax {
  @Override
  public Evidence byStart(String head, Report report) {
    return Preamble.skip(head).startsWith(">") ? Evidence.CERTAIN : Evidence.NONE;
  }

  @Override
  public EntryReader open(Probe text, Report report) throws IOException {
    report.allowOnly("FASTA", Setting.LETTERS, Setting.GAPS);
    return new FastaReader(text.cursor(), report);
  }
}
