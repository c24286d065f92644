package dev.bough.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bough.cli.answer.Answer;
import dev.bough.cli.answer.Overall;
import dev.bough.cli.answer.Question;
import dev.bough.cli.answer.Scopes;
import dev.bough.cli.args.Option;
import dev.bough.cli.args.Request;
import dev.bough.cli.args.UsageException;
import dev.bough.cli.output.Printer;
import dev.bough.cli.plot.Plot;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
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
  private final Writer out;
  private final Printer printer;
  private final @Nullable Overall overall;
  private final @Nullable Plot plot;
  private final Set<String> told = new HashSet<>();

  private long lastFlush = System.nanoTime();

  private Run(
      Request request, Question question, Console console, Progress progress, OutputStream stream)
      throws IOException {
    this.request = request;
    this.console = console;
    this.progress = progress;
    out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    printer = Printer.of(request, question.columns(), out);
    overall = request.words.has(Option.OVERALL) ? new Overall(request) : null;
    plot = request.words.has(Option.PLOT) ? Plot.of(request) : null;
  }

  public static void execute(Request request, Console console)
      throws IOException, InterruptedException {
    String outputName = requireNonNullElse(request.words.text(Option.OUTPUT), "-");
    String plotName = request.words.text(Option.PLOT);
    Question question = new Question(request);
    Scopes scopes = new Scopes(request);
    List<String> read = new ArrayList<>(request.files());
    read.addAll(scopes.files());
    List<String> taken = new ArrayList<>(read);
    if (!outputName.equals("-")) {
      taken.add(outputName);
    }
    try (Progress progress = new Progress(console, request.words.has(Option.QUIET));
        Inputs inputs = new Inputs(request, console, progress);
        OutputFile output = new OutputFile(outputName, Option.OUTPUT, read, console);
        OutputFile picture =
            plotName == null ? null : new OutputFile(plotName, Option.PLOT, taken, console)) {
      if (picture != null) {
        output.outlet().outliveReader();
        picture.outlet().outliveReader();
      }
      Run run;
      // Reading starts first, and goes on while the printer's classes load.
      try (Pipeline pipeline = new Pipeline(inputs, scopes, question, request)) {
        run = new Run(request, question, console, progress, output.outlet());
        run.answerAll(pipeline);
      }
      if (picture != null) {
        picture.outlet().write(requireNonNull(run.plot).draw());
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
      for (Answer answer : overall.finish()) {
        emit(answer);
      }
    }
    printer.finish();
    printer.conclude();
    out.flush();
  }

  /** Prints a batch, and returns whether more follow. */
  private boolean print(Batch batch, Pipeline pipeline) throws IOException, InterruptedException {
    List<Batch.Answers> searched = batch.answers();
    for (String note : batch.notes()) {
      if (!request.words.has(Option.QUIET) && told.add(note)) {
        console.say("note: " + note);
      }
    }
    for (Batch.Answers answers : searched) {
      if (!accept(answers.first().iterator())) {
        continue;
      }
      if (overall != null || !request.picksMany()) {
        // An overall ranking may soon have had enough, and other answers cost little to draw.
        accept(answers.rest());
      } else if (answers.rest().hasNext()) {
        Lookahead<Answer> rest = pipeline.drawAhead(answers.rest());
        for (List<Answer> chunk = rest.next(); !chunk.isEmpty(); chunk = rest.next()) {
          accept(chunk.iterator());
        }
      }
    }
    batch.throwIfFailed();
    return !batch.isLast();
  }

  /** Takes answers of one tree, and returns false if it has had enough. */
  private boolean accept(Iterator<? extends Answer> answers) throws IOException {
    while (answers.hasNext()) {
      Answer answer = answers.next();

      progress.addResult();
      if (overall == null) {
        emit(answer);
      } else if (!overall.add(answer)) {
        return false;
      }
    }
    return true;
  }

  private void emit(Answer answer) throws IOException {
    printer.print(answer);
    if (plot != null) {
      plot.add(answer);
    }
    if (System.nanoTime() - lastFlush > FLUSH_NANOS) {
      out.flush();
      lastFlush = System.nanoTime();
    }
  }
}
