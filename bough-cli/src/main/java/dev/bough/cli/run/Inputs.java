package dev.bough.cli.run;

import dev.bough.cli.answer.Subject;
import dev.bough.cli.args.Command;
import dev.bough.cli.args.Request;
import dev.bough.cli.args.UsageException;
import dev.bough.io.model.Dataset;
import dev.bough.io.open.OpenFile;
import dev.bough.io.text.BadInput;
import dev.bough.io.text.Report;
import dev.bough.io.text.Suggestions;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The trees and sequences of all input files, in order. Faults name their file. */
final class Inputs implements AutoCloseable {
  private final Request request;
  private final Console console;
  private final Progress progress;
  private final Iterator<String> files;
  private final List<String> notes = new ArrayList<>();
  private long ordinal;

  // The file in hand.
  private String name = "";
  private Report report = new Report();
  private InputStream stream = InputStream.nullInputStream();
  private @Nullable OpenFile open;
  private boolean regular;
  private int notesTaken;

  /** Checks at once that every file is there, so that a slip is not found after hours of work. */
  Inputs(Request request, Console console, Progress progress) {
    this.request = request;
    this.console = console;
    this.progress = progress;
    files = request.files().iterator();
    if (request.words.files().isEmpty() && console.inputIsTerminal()) {
      throw new UsageException("no file was given; name one, or pipe one in");
    }
    for (String file : request.words.files()) {
      if (!file.equals("-") && !new File(file).exists()) {
        String[] neighbours = new File(file).getAbsoluteFile().getParentFile().list();
        String hint =
            neighbours == null
                ? ""
                : Suggestions.hint(
                    new File(file).getName(), new TreeSet<>(Arrays.asList(neighbours)));
        throw new UsageException(
            file + ": no such file" + hint + "; check the name and the folder");
      }
      if (new File(file).isDirectory()) {
        throw new UsageException(file + ": this is a folder; name the files in it");
      }
    }
  }

  /** Returns the next one, or null after the last. */
  @Nullable Subject next() {
    try {
      while (true) {
        Dataset data = open == null ? null : open.next();
        collectNotes();
        if (data != null) {
          return new Subject(
              name, ordinal++, data, request.command == Command.INFO ? report.facts() : Map.of());
        }
        close();
        if (!files.hasNext()) {
          return null;
        }
        open(files.next());
      }
    } catch (BadInput fault) {
      throw new UsageException(fault.describe(shownName()));
    } catch (IOException | UncheckedIOException failure) {
      throw new UsageException(
          shownName()
              + ": cannot be read ("
              + Objects.requireNonNullElse(failure.getCause(), failure).getMessage()
              + "); check the file and its permissions");
    }
  }

  private void open(String file) throws IOException {
    name = file;
    report = new Report();
    notesTaken = 0;
    regular = !file.equals("-") && new File(file).isFile();
    long size = regular ? new File(file).length() : 0;
    stream = file.equals("-") ? console.in() : new FileInputStream(file);
    open =
        new OpenFile(
            progress.watch(stream, shownName(), size),
            size,
            file,
            request.inputFormat,
            request.settings,
            report);
  }

  private String shownName() {
    return name.equals("-") ? "standard input" : name;
  }

  private void collectNotes() {
    List<String> all = report.notes();
    for (; notesTaken < all.size(); notesTaken++) {
      notes.add(shownName() + ": " + all.get(notesTaken));
    }
  }

  /** Returns the notes that have not been taken yet. */
  List<String> takeNotes() {
    List<String> taken = List.copyOf(notes);
    notes.clear();
    return taken;
  }

  /** Tells whether reading on could wait for another program. */
  boolean mayStall() {
    return !regular;
  }

  @Override
  public void close() {
    open = null;
    try {
      stream.close();
    } catch (IOException ignored) {
      // Everything that was wanted has been read.
    }
  }
}
