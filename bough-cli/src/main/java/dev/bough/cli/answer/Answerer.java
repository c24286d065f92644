package dev.bough.cli.answer;

import dev.bough.cli.command.Command;
import dev.bough.cli.command.NodeGroups;
import dev.bough.cli.command.Overall;
import dev.bough.cli.command.Scope;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.OutputFormat;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.result.Iterators;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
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
        distinct.addAll(notes(scope));
      }
    }
    distinct.addAll(finish());
    distinct.forEach(notes);
    if (!request.has(Options.OVERALL)) {
      return Iterators.flatten(all.iterator(), this::rows);
    }
    Overall overall = command.overall(request);
    for (Scope scope : all) {
      for (Iterator<ResultRow> rows = rows(scope); rows.hasNext() && overall.add(rows.next()); ) {}
    }
    return overall.finish().iterator();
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
    NodeGroups groups = scope.nodeGroups();
    if (groups != null && command.answersEachGroup(request)) {
      return Iterators.flatten(scope.ofEachGroup(groups), group -> command.rows(request, group));
    }
    boolean choosesStarts = request.has(Options.STARTS) || request.has(Options.AMONG);
    return choosesStarts && scope.paths().starts().isEmpty()
        ? Collections.emptyIterator()
        : command.rows(request, scope);
  }

  /** Tells whether a row is as large as a tree, so that few may be held at once. */
  public boolean hasLongRows() {
    return command.hasLongRows();
  }

  /**
   * Returns warnings that the request may not mean, for one tree, what its user thinks, or throws
   * if it can mean nothing there. They name no tree, so that those of a file's many trees can be
   * told once.
   */
  public List<String> notes(Scope scope) {
    List<String> notes;
    if (scope.subject().data() instanceof TreeEntry tree) {
      notes = QueryWarnings.of(command, request, tree, scope.nodeGroups());
      notes.addAll(command.notes(request, scope));
    } else {
      notes = QueryWarnings.of(request, (SequenceEntry) scope.subject().data());
    }
    notes.replaceAll(note -> Subject.shown(scope.subject().file()) + ": " + note);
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
