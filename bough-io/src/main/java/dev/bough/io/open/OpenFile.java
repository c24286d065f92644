package dev.bough.io.open;

import dev.bough.io.graph.GraphmlReader;
import dev.bough.io.graph.SwcReader;
import dev.bough.io.model.Dataset;
import dev.bough.io.model.DatasetReader;
import dev.bough.io.model.Settings;
import dev.bough.io.newick.NewickReader;
import dev.bough.io.newick.NexusReader;
import dev.bough.io.sequence.BedGraphReader;
import dev.bough.io.sequence.FastaReader;
import dev.bough.io.table.EdgeTable;
import dev.bough.io.table.SeriesTable;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.Cursor;
import dev.bough.io.text.Report;
import dev.bough.io.text.Sample;
import dev.bough.io.text.Source;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * One input, read a tree or sequence at a time. It throws {@link BadInput} for what is wrong with
 * the content, and {@link UncheckedIOException} if the bytes cannot be read.
 */
public final class OpenFile implements DatasetReader {
  private final FileFormat format;
  private final DatasetReader reader;
  private boolean any;

  /**
   * Starts on a stream, which the caller closes.
   *
   * @param size its bytes, or 0 if that is not known
   * @param given the format, or null to tell it from the content
   */
  public OpenFile(
      InputStream in,
      long size,
      String name,
      @Nullable FileFormat given,
      Settings settings,
      Report report) {
    report.fact("format", "");
    Cursor cursor = Source.open(in, size, report);
    if (cursor.peek() == Cursor.END) {
      throw new BadInput("the input is empty; check the program or download that made it");
    }
    FileFormat known = given == null ? Recogniser.byStart(cursor) : given;
    boolean hasRows = known == null || known == FileFormat.TABLE || known == FileFormat.SWC;
    Sample sample =
        hasRows ? Sample.of(cursor, report) : Sample.of(new Cursor(new byte[0]), report);
    format = known == null ? Recogniser.byRows(sample, name, settings) : known;
    report.fact("format", format.label());
    reader =
        switch (format) {
          case TABLE ->
              settings.series == null
                  ? EdgeTable.read(cursor, sample, settings, report)
                  : SeriesTable.read(cursor, sample, settings, report);
          case NEWICK -> new NewickReader(cursor, settings, report);
          case NEXUS -> new NexusReader(cursor, settings, report);
          case SWC -> SwcReader.read(cursor, sample, settings, report);
          case GRAPHML -> new GraphmlReader(cursor, settings, report);
          case FASTA -> new FastaReader(cursor, settings, report);
          case BEDGRAPH -> new BedGraphReader(cursor, settings, report);
        };
  }

  public FileFormat format() {
    return format;
  }

  @Override
  public @Nullable Dataset next() {
    Dataset next = reader.next();
    if (next == null && !any) {
      throw new BadInput(
          "read as "
              + format.label()
              + ", the input holds no tree, edge or sequence; check that it is whole, or name its"
              + " format with --input-format");
    }
    any = true;
    return next;
  }
}
