package dev.bough.cli.answer;

import dev.bough.Tree;
import dev.bough.cli.command.Command;
import dev.bough.cli.command.Overall;
import dev.bough.cli.command.Scope;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.OutputFormat;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import dev.bough.io.Messages;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Answers one request on trees and sequences that are already read, with rows, notes and {@link
 * UsageException}s.
 *
 * <p>{@link #answer} does it all. A caller that reads, searches and prints side by side takes the
 * steps itself: {@link #scope} for each subject in order, {@link #rows} and {@link #notes} on any
 * thread, and {@link #finish} after the last subject.
 */
public final class Answerer {
  private final Command command;
  private final Request request;
  private final Scopes scopes;

  /** Takes a request that the command has checked. */
  public Answerer(Command command, Request request, NameSource names) {
    this.command = command;
    this.request = request;
    scopes = new Scopes(request, names);
  }

  /** Returns the rows, computed as they are asked for. Each note is given once, before any row. */
  public Iterator<ResultRow> answer(List<Subject> subjects, Consumer<String> notes) {
    List<Scope> all = new ArrayList<>();
    Set<String> distinct = new LinkedHashSet<>();
    for (Subject subject : subjects) {
      Scope scope = scope(subject);
      if (scope != null) {
        all.add(scope);
        distinct.addAll(notes(subject));
      }
    }
    distinct.addAll(finish());
    distinct.forEach(notes);
    if (!request.has(Options.OVERALL)) {
      return inTurn(all.iterator());
    }
    Overall overall = command.overall(request);
    for (Scope scope : all) {
      for (Iterator<ResultRow> rows = rows(scope); rows.hasNext() && overall.add(rows.next()); ) {}
    }
    return overall.finish().iterator();
  }

  /** The iterator of a flattened stream would hold all the rows of a tree at once. */
  private Iterator<ResultRow> inTurn(Iterator<Scope> remaining) {
    return new Iterator<>() {
      private Iterator<ResultRow> rows = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!rows.hasNext() && remaining.hasNext()) {
          rows = rows(remaining.next());
        }
        return rows.hasNext();
      }

      @Override
      public ResultRow next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return rows.next();
      }
    };
  }

  /** Returns what the request means for a subject, or null for a tree that lacks its start. */
  public @Nullable Scope scope(Subject subject) {
    SequenceEntry sequence = subject.data() instanceof SequenceEntry entry ? entry : null;
    if (request.format() == OutputFormat.BED
        && (sequence == null || sequence.kind() == SequenceEntry.Kind.ROWS)) {
      throw new UsageException(
          subject.file() + ": --format bed is for FASTA and tracks; use text, json or tsv");
    }
    if (sequence != null) {
      checkForSequences(subject.file());
    }
    return scopes.of(subject);
  }

  private void checkForSequences(String file) {
    if (!command.takesSequences()) {
      throw new UsageException(
          file
              + ": "
              + command.name()
              + " is for trees, and this is a sequence; use count, or a goal with --all");
    }
    for (Option<?> option : request.options()) {
      if (option == Options.ENGINE ? request.usesKim() : option.is(Option.Trait.TREES_ONLY)) {
        throw new UsageException(
            file
                + ": "
                + option.flag()
                + (option == Options.ENGINE ? " kim" : "")
                + " means nothing for a sequence; leave it out");
      }
    }
  }

  /**
   * Returns the rows of one subject, computed as they are asked for. A tree with no start has none.
   */
  public Iterator<ResultRow> rows(Scope scope) {
    boolean choosesStarts = request.has(Options.STARTS) || request.has(Options.AMONG);
    return choosesStarts && scope.paths().starts().isEmpty()
        ? Collections.emptyIterator()
        : command.rows(request, scope);
  }

  /**
   * Returns warnings that the request may not mean, for one tree, what its user thinks. They name
   * no tree, so that those of a file's many trees can be told once.
   */
  public List<String> notes(Subject subject) {
    if (!(subject.data() instanceof TreeEntry entry)) {
      return List.of();
    }
    List<String> notes = new ArrayList<>();
    for (Option<?> option : List.of(Options.DIRECTED, Options.REVERSE)) {
      if (request.has(option) && !entry.hasDirections()) {
        notes.add(
            "the file calls edges undirected, so "
                + option.flag()
                + " goes by the order in which their ends are written");
      }
    }
    if (request.has(Options.LEAVES)) {
      Tree<Integer, Integer> tree = entry.numberedTree();
      if (entry.isPhylogeny() && tree.isLeaf(0)) {
        notes.add("the root has only one branch, so --leaves counts it as a leaf");
      }
      String start = request.get(Options.START);
      if (start != null && entry.nodesNamed(start).stream().anyMatch(node -> !tree.isLeaf(node))) {
        notes.add(
            "--start "
                + Messages.quote(start)
                + " is no leaf, so no path between leaves starts there");
      }
    }
    notes.replaceAll(note -> Subject.shown(subject.file()) + ": " + note);
    return notes;
  }

  /** Tells whether every name that the request gives has been in some tree so far. */
  public boolean hasSeenAllNames() {
    return scopes.isAllSeen();
  }

  /** Returns the last notes, or throws if a name was in no tree. */
  public List<String> finish() {
    return scopes.finish();
  }
}
