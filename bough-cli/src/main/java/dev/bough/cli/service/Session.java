package dev.bough.cli.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bough.cli.command.Command;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.plot.Plot;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import dev.bough.io.SequenceEntry;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What the service holds, by handles that its caller chooses: trees and sequences, and answers that
 * are not yet all sent.
 */
final class Session {
  /**
   * After so many nodes are freed, it is worth a collection to give their memory back to the
   * system.
   */
  private static final long NODES_WORTH_COLLECTING = 500_000;

  private final String version;
  private final Map<Long, List<Subject>> data = new ConcurrentHashMap<>();
  private final Map<Long, ResultCursor> cursors = new ConcurrentHashMap<>();
  private final AtomicLong freedNodes = new AtomicLong();
  private final AtomicLong rowsMade = new AtomicLong();

  Session(String version) {
    this.version = version;
  }

  /** Fills in the reply to a request, or throws a {@link UsageException}. */
  void answer(Message request, Message reply) {
    List<String> notes = new ArrayList<>();
    reply.with("notes", notes);
    switch (request.text("op")) {
      case "hello" -> greet(request, reply);
      case "load" -> load(request, reply, notes);
      case "ask" -> ask(request, reply, notes);
      case "more" ->
          sendRows(requireNonNull(cursors.remove(request.number("cursor"))), request, reply);
      case "held" -> reply.with("held", data.size() + cursors.size());
      default -> throw new IllegalArgumentException(request.text("op"));
    }
  }

  private void greet(Message request, Message reply) {
    if (request.number("protocol") != Service.PROTOCOL) {
      throw new UsageException(
          "this package does not fit Bough " + version + ", which it started; install it again");
    }
    reply.with("version", version);
  }

  private void load(Message request, Message reply, List<String> notes) {
    rowsMade.set(0);
    Loader loader = new Loader(request);
    List<Subject> subjects;
    try {
      subjects = loader.load();
    } finally {
      notes.addAll(loader.notes());
    }
    data.put(request.number("handle"), subjects);
    reply
        .with("count", subjects.size())
        .with("size", size(subjects))
        .with("sequences", subjects.get(0).data() instanceof SequenceEntry);
  }

  private static long size(List<Subject> subjects) {
    return subjects.stream().mapToLong(subject -> subject.data().size()).sum();
  }

  private void ask(Message message, Message reply, List<String> notes) {
    rowsMade.set(0);
    List<Subject> subjects = requireNonNull(data.get(message.number("handle")));
    // Text would work out more than the fields hold.
    Question question = Question.of(message.list("words"), "json");
    Command command = question.command();
    Request request = question.request();
    Iterator<ResultRow> rows = question.answer(subjects, new Attachments(message), notes::add);
    if (request.has(Options.PLOT)) {
      Plot plot = command.picture(request);
      rows.forEachRemaining(
          row -> {
            countRow();
            plot.add(row);
          });
      reply.with("svg", plot.draw());
    } else {
      sendRows(
          new ResultCursor(
              command,
              request,
              subjects.get(0).data() instanceof SequenceEntry,
              message.is("exact"),
              rows),
          message,
          reply);
    }
  }

  private void sendRows(ResultCursor cursor, Message request, Message reply) {
    boolean more =
        cursor.writeNext(
            request.has("cells") ? request.number("cells") : Long.MAX_VALUE, reply, this::countRow);
    reply.with("more", more);
    if (more) {
      cursors.put(request.number("cursor"), cursor);
    }
  }

  private void countRow() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    rowsMade.lazySet(rowsMade.get() + 1);
  }

  long rowsMade() {
    return rowsMade.get();
  }

  /** Lets go of some handles. Any thread may call it. */
  void free(List<Long> handles) {
    for (long handle : handles) {
      cursors.remove(handle);
      freedNodes.addAndGet(size(requireNonNullElse(data.remove(handle), List.of())));
    }
  }

  void releaseMemory() {
    if (freedNodes.get() >= NODES_WORTH_COLLECTING) {
      freedNodes.set(0);
      System.gc();
    }
  }

  void clear() {
    data.clear();
    cursors.clear();
  }
}
