package dev.bough.cli.output;

import dev.bough.Decimals;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import dev.bough.io.Messages;
import java.io.IOException;
import java.util.List;

/**
 * A matrix for each tree: as TSV with names along both sides, or in PHYLIP's square form with names
 * of any length.
 */
public final class MatrixPrinter implements Printer {
  /** Strict readers of PHYLIP take this many characters for the name. */
  private static final int PHYLIP_NAME = 10;

  private final boolean phylip;
  private final Utf8Writer out;
  private boolean started;

  public MatrixPrinter(boolean phylip, Utf8Writer out) {
    this.phylip = phylip;
    this.out = out;
  }

  /** Returns a name as PHYLIP can hold it, where a blank would end it. */
  public static String phylipName(String name) {
    return Messages.escape(name.replaceAll("[\\s\\h]", "_"));
  }

  @Override
  public void print(ResultRow row) throws IOException {
    List<String> columns = row.get(Fields.COLUMNS);
    if (columns != null) {
      writeHeader(columns);
    }
    String name =
        phylip ? phylipName(row.require(Fields.NODE)) : TsvPrinter.cell(row.require(Fields.NODE));
    Decimals sums = row.require(Fields.SUMS);
    out.write(
        name
            + (phylip
                ? " ".repeat(1 + Math.max(0, PHYLIP_NAME - name.length()))
                : sums.size() > 0 ? "\t" : ""));
    out.write(sums, phylip ? ' ' : '\t');
    out.writeAscii('\n');
  }

  private void writeHeader(List<String> columns) throws IOException {
    if (phylip) {
      out.write(Integer.toString(columns.size()));
    } else {
      out.write(started ? "\n" : "");
      for (String name : columns) {
        out.write("\t" + TsvPrinter.cell(name));
      }
    }
    out.writeAscii('\n');
    started = true;
  }
}
