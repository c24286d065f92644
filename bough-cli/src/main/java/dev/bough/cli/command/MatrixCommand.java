package dev.bough.cli.command;

import dev.bough.SumMatrix;
import dev.bough.cli.option.JobSize;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.OutputFormat;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.Section;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.output.MatrixPrinter;
import dev.bough.cli.output.Printer;
import dev.bough.cli.output.Utf8Writer;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Streams the sum from each start to each end. */
final class MatrixCommand extends Command {
  MatrixCommand() {
    super(
        "matrix",
        "Print the sum between every two nodes, such as patristic distances.",
        "--among tips -o distances.tsv tree.nwk",
        "--among tips --format phylip tree.nwk");
  }

  @Override
  Set<Section> sections() {
    return Set.of();
  }

  @Override
  public JobSize jobSize() {
    return JobSize.UNBOUNDED;
  }

  @Override
  List<Option<?>> ownOptions() {
    return List.of(
        Options.LEAVES,
        Options.START,
        Options.END,
        Options.STARTS,
        Options.ENDS,
        Options.AMONG,
        Options.METADATA);
  }

  @Override
  List<Field<?>> ownFields(Request request) {
    return List.of(Fields.NODE, Fields.SUMS);
  }

  @Override
  Set<OutputFormat> formats(Request request) {
    return EnumSet.complementOf(EnumSet.of(OutputFormat.BED));
  }

  @Override
  public boolean hasLongRows() {
    return true;
  }

  @Override
  public Iterator<ResultRow> rows(Request request, Scope scope) {
    SumMatrix<Integer> matrix = scope.paths().matrix();
    if (request.format() == OutputFormat.PHYLIP && !matrix.starts().equals(matrix.ends())) {
      throw new UsageException(
          "--format phylip holds a square matrix, but the starts differ from the ends; use --among,"
              + " or --format tsv");
    }
    List<String> columns = matrix.ends().stream().map(scope.tree()::nodeName).toList();
    return IntStream.range(0, matrix.starts().size())
        .mapToObj(
            row ->
                scope
                    .row(Fields.NODE, matrix.starts().get(row))
                    .with(Fields.SUMS, matrix.row(row))
                    .with(Fields.COLUMNS, row == 0 ? columns : null))
        .iterator();
  }

  @Override
  public List<String> notes(Request request, Scope scope) {
    if (request.format() == OutputFormat.PHYLIP) {
      boolean renamed =
          scope.paths().starts().stream()
              .map(scope.tree()::nodeName)
              .anyMatch(name -> !MatrixPrinter.phylipName(name).equals(name));
      return renamed
          ? List.of("a name in PHYLIP cannot hold blanks, so they are written as underscores")
          : List.of();
    }
    return request.format() != OutputFormat.JSON && scope.subject().ordinal() == 1
        ? List.of(
            "each tree gets a matrix of its own, after an empty line; --format json names the tree"
                + " of each row")
        : List.of();
  }

  @Override
  public Printer printer(Request request, boolean namesFiles, Utf8Writer out) throws IOException {
    return request.format() == OutputFormat.JSON
        ? super.printer(request, namesFiles, out)
        : new MatrixPrinter(request.format() == OutputFormat.PHYLIP, out);
  }
}
