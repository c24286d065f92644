package dev.bough.cli.run;

import dev.bough.cli.answer.Answerer;
import dev.bough.cli.command.Scope;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.OutputFormat;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import dev.bough.io.Entry;
import dev.bough.io.SequenceEntry;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Some consecutive trees or sequences that one thread searches. */
final class Batch implements Runnable {
  /** Small trees are gathered up to this many nodes, so that the hand-over costs little. */
  private static final int NODES = 1 << 13;

  /**
   * What a tree's objects weigh, in nodes. Batches that hold many would outlive the young
   * generation.
   */
  private static final long TREE_OVERHEAD = 48;

  /**
   * A worker stops after this many answers of one tree. The printer draws the rest as it needs
   * them.
   */
  private static final int AHEAD = 256;

  /** A generous guess at the working memory of a node or item. */
  private static final long BYTES_PER_NODE = 200;

  /** A sweep takes a sequence in pieces, and so needs no more than this. */
  private static final long SEQUENCE_BYTES = 2L << 30;

  /** The first answers of a tree, and the source of the others. */
  record TreeRows(List<ResultRow> first, Iterator<ResultRow> rest) {}

  private final Answerer answerer;
  private final long ahead;
  private final List<Scope> scopes = new ArrayList<>();
  private final List<TreeRows> answers = new ArrayList<>();
  private final FutureTask<Boolean> search = new FutureTask<>(this::search, true);
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean last;
  private long bytes;

  /** What stopped the reading or the searching. The answers before it still stand. */
  private @Nullable Throwable failure;

  /** Reads the next batch. It holds, and does not throw, any fault. */
  Batch(Inputs inputs, Answerer answerer, Request request) {
    this.answerer = answerer;
    // BED is sorted by position, so all of a record's answers are needed before any is printed.
    ahead =
        request.has(Options.OVERALL) || answerer.hasLongRows()
            ? 1
            : request.format() == OutputFormat.BED ? Long.MAX_VALUE : AHEAD;
    List<String> closing = List.of();
    try {
      read(inputs);
      closing = last ? finish() : closing;
    } catch (RuntimeException | Error fault) {
      failure = fault;
      last = true;
    }
    notes.addAll(inputs.takeNotes());
    notes.addAll(closing);
  }

  private void read(Inputs inputs) {
    for (long nodes = 0; !last && nodes < NODES && (nodes == 0 || !inputs.mayStall()); ) {
      Subject subject = inputs.next();
      last = subject == null;
      if (subject != null) {
        Scope scope = answerer.scope(subject);
        if (scope != null) {
          scopes.add(scope);
        }
        nodes += subject.data().size() + TREE_OVERHEAD;
        bytes += bytes(subject.data());
      }
    }
    // A wrong name should be told before the last tree is searched, not after its answers.
    last = last || (!answerer.hasSeenAllNames() && !inputs.hasNext());
  }

  private List<String> finish() {
    try {
      return answerer.finish();
    } catch (UsageException wrongName) {
      scopes.clear();
      throw wrongName;
    }
  }

  private static long bytes(Entry data) {
    long bytes = BYTES_PER_NODE * data.size();
    return data instanceof SequenceEntry ? Math.min(bytes, SEQUENCE_BYTES) : bytes;
  }

  /** Searches, unless another thread has begun to. */
  @Override
  public void run() {
    search.run();
  }

  private void search() {
    try {
      for (Scope scope : scopes) {
        notes.addAll(answerer.notes(scope));
        Iterator<ResultRow> rest = answerer.rows(scope);
        List<ResultRow> first = new ArrayList<>();
        while (first.size() < ahead && rest.hasNext()) {
          first.add(rest.next());
        }
        answers.add(new TreeRows(first, rest));
      }
    } catch (RuntimeException | Error fault) {
      failure = fault;
    }
  }

  boolean isSearched() {
    return search.isDone();
  }

  /** Searches, or waits for the thread that does, and returns the answers tree by tree. */
  List<TreeRows> answers() throws InterruptedException {
    run();
    try {
      search.get();
    } catch (ExecutionException unexpected) {
      failure = unexpected.getCause();
    }
    return answers;
  }

  void throwIfFailed() {
    rethrow(failure);
  }

  /** Throws an unchecked fault that was held back, if there is one. */
  static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Returns the notes, which are complete once the batch has been searched. */
  Set<String> notes() {
    return notes;
  }

  boolean isLast() {
    return last;
  }

  /** Tells whether the batch is small enough that printing can wait for it. */
  boolean isQuick() {
    return bytes <= 2 * NODES * BYTES_PER_NODE;
  }

  long bytes() {
    return bytes;
  }
}
