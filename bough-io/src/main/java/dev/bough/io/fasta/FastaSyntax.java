package dev.bough.io.fasta;

import dev.bough.io.bytes.Preamble;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Probe;
import dev.bough.io.entries.Syntax;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import dev.bough.io.rows.Sample;
import dev.bough.io.rows.Separator;
import java.io.IOException;
import java.util.List;

/** Records of letters, each under a line that starts with '>'. */
public final class FastaSyntax implements Syntax {
  @Override
  public Evidence byStart(String head, Report report) {
    return Preamble.skip(head).startsWith(">") ? Evidence.CERTAIN : Evidence.NONE;
  }

  /** Records under some other text are refused as FASTA, rather than misread as a table. */
  @Override
  public Evidence byRows(Sample sample, String name, Report report) throws IOException {
    List<Sample.Row> lines = sample.split(Separator.LINES).rows();
    for (int index = 1; index < lines.size(); index++) {
      if (lines.get(index - 1).cell(0).startsWith(">")
          && lines.get(index).cell(0).matches("[A-Za-z*-]+")) {
        return Evidence.STRONG;
      }
    }
    return Evidence.NONE;
  }

  @Override
  public EntryReader open(Probe text, Report report) throws IOException {
    report.allowOnly("FASTA", Setting.LETTERS, Setting.GAPS);
    return new FastaReader(text.cursor(), report);
  }
}
