package dev.bough.cli.run;

import static java.util.Objects.requireNonNull;

import dev.bough.cli.answer.Answerer;
import dev.bough.cli.command.Command;
import dev.bough.cli.command.Overall;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.output.Printer;
import dev.bough.cli.output.Utf8Writer;
import dev.bough.cli.plot.Plot;
import dev.bough.cli.result.ResultRow;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One request, from its input files to its output. */
public final class Run {
  /** Answers that come slowly are not kept in a buffer for longer than this. */
  private static final long FLUSH_NANOS = 50_000_000;

  /**
   * Ctrl-C kills the whole of a pipeline, and the end of the input can be seen before the JVM has
   * acted on its own signal. A file is put in place only after this much time for that.
   */
  private static final long SIGNAL_MILLIS = 300;

  private final Request request;
  private final Console console;
  private final Progress progress;
  private final Utf8Writer out;
  private final Printer printer;
  private final @Nullable Overall overall;
  private final @Nullable Plot plot;
  private final boolean hasLongRows;
  private final Set<String> told = new HashSet<>();

  private long lastFlush = System.nanoTime();

  private Run(
      Command command,
      Request request,
      boolean namesFiles,
      Console console,
      Progress progress,
      OutputStream stream)
      throws IOException {
    this.request = request;
    this.console = console;
    this.progress = progress;
    hasLongRows = command.hasLongRows();
    out = new Utf8Writer(stream);
    printer = command.printer(request, namesFiles, out);
    overall = request.has(Options.OVERALL) ? command.overall(request) : null;
    plot = request.has(Options.PLOT) ? command.picture(request) : null;
  }

  /** Answers a request on some files, or on standard input if there are none. */
  public static void execute(Command command, Request request, List<String> files, Console console)
      throws IOException, InterruptedException {
    String outputName = request.get(Options.OUTPUT, "-");
    String plotName = request.get(Options.PLOT);
    NameFiles names = new NameFiles("", request.threads());
    Answerer answerer = new Answerer(command, request, names);
    List<String> read = new ArrayList<>(Inputs.orStandardInput(files));
    read.addAll(names.files);
    List<String> taken = new ArrayList<>(read);
    if (!outputName.equals("-")) {
      taken.add(outputName);
    }
    try (Progress progress = new Progress(console, request.has(Options.QUIET));
        Inputs inputs = new Inputs(files, command, request, console, progress);
        OutputFile output = new OutputFile(outputName, Options.OUTPUT, read, console);
        OutputFile picture =
            plotName == null ? null : new OutputFile(plotName, Options.PLOT, taken, console)) {
      if (picture != null) {
        output.stream().outliveReader();
        picture.stream().outliveReader();
      }
      Run run;
      // Reading starts first, and goes on while the printer's classes load.
      try (Pipeline pipeline = new Pipeline(inputs, answerer, request)) {
        run = new Run(command, request, files.size() > 1, console, progress, output.stream());
        run.answerAll(pipeline);
      }
      if (picture != null) {
        picture.stream().write(requireNonNull(run.plot).draw());
      }
      if (inputs.anyPiped()
          && (output.replacesAFile() || (picture != null && picture.replacesAFile()))) {
        Thread.sleep(SIGNAL_MILLIS);
      }
      if (picture != null) {
        picture.commit();
      }
      output.commit();
    }
  }

  private void answerAll(Pipeline pipeline) throws IOException, InterruptedException {
    try {
      while (print(pipeline.next(out::flush), pipeline)) {}
    } catch (UsageException fault) {
      // What was answered before the fault still stands.
      printer.finish();
      out.flush();
      throw fault;
    }

    if (overall != null) {
      for (ResultRow row : overall.finish()) {
        emit(row);
      }
    }
    printer.finish();
    printer.conclude();
    out.flush();
  }

  /** Prints a batch, and returns whether more follow. */
  private boolean print(Batch batch, Pipeline pipeline) throws IOException, InterruptedException {
    List<Batch.TreeRows> searched = batch.answers();
    for (String note : batch.notes()) {
      if (!request.has(Options.QUIET) && told.add(note)) {
        console.say("note: " + note);
      }
    }
    for (Batch.TreeRows answers : searched) {
      if (!accept(answers.first())) {
        continue;
      }
      if (overall != null || hasLongRows) {
        // An overall ranking may soon have had enough, and only a few long rows may be held at
        // once.
        while (answers.rest().hasNext() && accept(List.of(answers.rest().next()))) {}
      } else if (answers.rest().hasNext()) {
        Lookahead rest = pipeline.drawAhead(answers.rest(), plot == null ? printer : null);
        for (Chunk chunk = rest.next(); chunk.size() > 0; chunk = rest.next()) {
          for (byte[] piece : chunk.printed()) {
            out.write(piece);
          }
          progress.addResults(chunk.size() - chunk.rows().size());
          accept(chunk.rows());
        }
      }
    }
    batch.throwIfFailed();
    return !batch.isLast();
  }

  /** Takes answers of one tree, and returns false if it has had enough. */
  private boolean accept(List<ResultRow> answers) throws IOException {
    boolean wanted = true;
    for (int index = 0; wanted && index < answers.size(); index++) {
      ResultRow row = answers.get(index);
      if (overall == null) {
        emit(row);
      } else {
        wanted = overall.add(row);
      }
    }
    progress.addResults(answers.size());
    if (System.nanoTime() - lastFlush > FLUSH_NANOS) {
      out.flush();
      lastFlush = System.nanoTime();
    }
    return wanted;
  }

  private void emit(ResultRow row) throws IOException {
    printer.print(row);
    if (plot != null) {
      plot.add(row);
    }
  }
}
