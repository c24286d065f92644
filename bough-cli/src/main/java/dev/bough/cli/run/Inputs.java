package dev.bough.cli.run;

import dev.bough.cli.command.Command;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.result.Subject;
import dev.bough.io.Entry;
import dev.bough.io.Input;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.ReadOptions;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The trees and sequences of all input files, in order. Faults name their file. */
final class Inputs implements AutoCloseable {
  private final ReadOptions reading;
  private final boolean describing;
  private final Console console;
  private final Progress progress;
  private final Iterator<String> files;
  private final List<String> notes = new ArrayList<>();
  private long ordinal;
  private @Nullable Subject ahead;
  private volatile boolean anyPiped;

  // The file in hand.
  private String name = "";

  private InputStream stream = InputStream.nullInputStream();
  private @Nullable Input open;
  private boolean regular;
  private int notesTaken;

  /** Checks at once that every file is there, so that a slip is not found after hours of work. */
  Inputs(List<String> names, Command command, Request request, Console console, Progress progress) {
    reading = command.reading(request);
    // A picture names its axes by the columns.
    describing = command.describesReading() || request.has(Options.PLOT);
    this.console = console;
    this.progress = progress;
    files = orStandardInput(names).iterator();
    if (names.isEmpty() && console.inputIsTerminal()) {
      throw new UsageException("no file was given; name one, or pipe one in");
    }
    for (String file : names) {
      if (!file.equals("-") && !new File(file).exists()) {
        String[] neighbours = new File(file).getAbsoluteFile().getParentFile().list();
        String hint =
            neighbours == null
                ? ""
                : Messages.hint(new File(file).getName(), new TreeSet<>(Arrays.asList(neighbours)));
        throw new UsageException(
            file + ": no such file" + hint + "; check the name and the folder");
      }
      if (new File(file).isDirectory()) {
        throw new UsageException(file + ": this is a folder; name the files in it");
      }
    }
  }

  static List<String> orStandardInput(List<String> names) {
    return names.isEmpty() ? List.of("-") : names;
  }

  /** Tells whether there is another, which may take reading it. */
  boolean hasNext() {
    ahead = ahead == null ? read() : ahead;
    return ahead != null;
  }

  /** Returns the next one, or null after the last. */
  @Nullable Subject next() {
    Subject next = ahead == null ? read() : ahead;
    ahead = null;
    return next;
  }

  private @Nullable Subject read() {
    try {
      while (true) {
        Subject subject = open == null ? null : next(open);
        if (subject != null) {
          return subject;
        }
        close();
        if (!files.hasNext()) {
          return null;
        }
        open(files.next());
      }
    } catch (InputException fault) {
      collect(fault.notes());
      throw new UsageException(String.valueOf(fault.getMessage()));
    } catch (IOException failure) {
      throw UsageException.unreadable(shownName(), failure);
    }
  }

  private @Nullable Subject next(Input input) throws IOException {
    Optional<Entry> entry = input.next();
    collect(input.notes());
    if (entry.isEmpty()) {
      return null;
    }
    return describing
        ? new Subject(
            name, ordinal++, entry.get(), input.decisionsByKey(), input.pinnedOptions().arguments())
        : new Subject(name, ordinal++, entry.get());
  }

  private void open(String file) throws IOException {
    name = file;

    notesTaken = 0;
    regular = !file.equals("-") && new File(file).isFile();
    if (!regular) {
      anyPiped = true;
    }
    long size = regular ? new File(file).length() : 0;
    stream = file.equals("-") ? console.in() : new FileInputStream(file);
    open = Input.open(progress.watch(stream, shownName(), size), shownName(), size, reading);
  }

  private String shownName() {
    return Subject.shown(name);
  }

  private void collect(List<String> all) {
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

  /** Tells whether some input came from another program, whose death looks like the end. */
  boolean anyPiped() {
    return anyPiped;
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
