package dev.bough.cli.view;

import dev.bough.cli.command.Commands;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.Section;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.output.Printer;
import dev.bough.cli.output.ShellSyntax;
import dev.bough.cli.output.Utf8Writer;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import dev.bough.cli.service.Loader;
import dev.bough.cli.service.Message;
import dev.bough.cli.service.Question;
import dev.bough.io.Decision;
import dev.bough.io.Entry;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers the page's requests. Each names its file, the options with which that is read, and one of
 * its trees or sequences. So several tabs can share a session, which keeps the last few readings.
 * Any thread may use it.
 */
final class PageSession {
  private static final int READINGS_KEPT = 3;
  private static final int MOST_LISTED = 2000;

  private final Request start;
  private final List<String> startFiles;
  private final GivenFiles files;

  /** By a file's name and then its options, the least recently used first. */
  private final Map<List<String>, LoadedFile> loaded =
      new LinkedHashMap<>(2 * READINGS_KEPT, 0.75f, true);

  private static final class LoadedFile {
    final List<Subject> subjects;
    final List<String> notes;
    final List<String> columns;
    private @Nullable Subject outlined;
    private @Nullable TreeOutline outline;

    LoadedFile(Loader loader) {
      subjects = loader.load();
      notes = loader.notes();
      columns = loader.columns();
    }

    synchronized @Nullable TreeOutline outline(Subject subject) {
      if (outlined == null || outlined.ordinal() != subject.ordinal()) {
        outline = subject.data() instanceof TreeEntry tree ? new TreeOutline(tree) : null;
        outlined = subject;
      }
      return outline;
    }
  }

  PageSession(Request start, List<String> startFiles) {
    this.start = start;
    this.startFiles = startFiles;
    files = new GivenFiles(start, startFiles);
  }

  /** Fills in a reply, or throws a {@link UsageException}. */
  void answer(Message request, Message reply) throws IOException {
    switch (request.text("op")) {
      case "start" -> declare(reply);
      case "open" -> open(request, reply);
      case "outline" -> outline(request, reply);
      case "ask" -> ask(request, reply);
      case "save" -> save(request, reply);
      default -> throw new UsageException("the page has no such request; load it again");
    }
  }

  /** Takes a file, and returns the name by which it is known. */
  String drop(String name, InputStream content) throws IOException {
    String known = files.drop(name, content);
    synchronized (loaded) {
      loaded.keySet().removeIf(key -> key.get(0).equals(known));
    }
    return known;
  }

  /** The page makes its controls from these declarations. */
  private void declare(Message reply) {
    List<Option<?>> options =
        Options.all().stream()
            .filter(
                option ->
                    !option.is(Option.Trait.INCIDENTAL)
                        && option.section() != Section.OUTPUT
                        && option.section() != Section.RUNNING)
            .toList();
    reply
        .with("files", startFiles)
        .with("mostDropped", GivenFiles.MOST_DROPPED_BYTES)
        .with(
            "options",
            options.stream()
                .map(
                    option ->
                        Map.of(
                            "flag",
                            option.flag(),
                            "section",
                            option.section().name(),
                            "value",
                            option.type().placeholder(),
                            "choices",
                            option.type().choices(),
                            "summary",
                            option.summary(),
                            "treesOnly",
                            option.is(Option.Trait.TREES_ONLY),
                            "given",
                            start.texts(option)))
                .toList())
        .with(
            "commands",
            Commands.withRows().stream()
                .map(
                    command ->
                        Map.of(
                            "name",
                            command.name(),
                            "summary",
                            command.summary(),
                            "sequences",
                            command.takesSequences(),
                            "options",
                            options.stream().filter(command::takes).map(Option::flag).toList()))
                .toList());
  }

  private LoadedFile load(Message request, Message reply) {
    List<String> key = new ArrayList<>(List.of(request.text("file")));
    key.addAll(request.list("reading"));
    synchronized (loaded) {
      LoadedFile known = loaded.get(key);
      if (known != null) {
        return known;
      }
    }
    Loader loader = new Loader(files.toLoad(request.text("file"), request.list("reading")));
    try {
      LoadedFile file = new LoadedFile(loader);
      synchronized (loaded) {
        loaded.put(key, file);
        if (loaded.size() > READINGS_KEPT) {
          loaded.remove(loaded.keySet().iterator().next());
        }
      }
      return file;
    } catch (UsageException fault) {
      reply.with("notes", loader.notes()).with("columns", loader.columns());
      throw fault;
    }
  }

  private void open(Message request, Message reply) {
    LoadedFile file = load(request, reply);
    reply
        .with("notes", file.notes)
        .with("columns", file.columns)
        .with("count", file.subjects.size())
        .with(
            "subjects",
            file.subjects.stream()
                .limit(MOST_LISTED)
                .map(subject -> title(subject.data()))
                .toList())
        .with(
            "decisions",
            file.subjects.get(0).decisions().values().stream()
                .map(
                    decision ->
                        Map.of(
                            "topic",
                            decision.name(),
                            "value",
                            decision.value(),
                            "guessed",
                            decision.basis() == Decision.Basis.GUESSED))
                .toList());
  }

  private static String title(Entry data) {
    return data instanceof SequenceEntry sequence
        ? Stream.of(sequence.track(), Optional.of(data.name()), sequence.period())
            .flatMap(Optional::stream)
            .collect(Collectors.joining(", "))
        : data.name();
  }

  private static Subject subject(LoadedFile file, Message request) {
    return file.subjects.get(
        (int) Math.max(0, Math.min(request.number("subject"), file.subjects.size() - 1)));
  }

  private void outline(Message request, Message reply) {
    LoadedFile file = load(request, reply);
    Subject subject = subject(file, request);
    TreeOutline tree = file.outline(subject);
    if (tree == null) {
      SequenceOutline.describe((SequenceEntry) subject.data(), reply);
    } else {
      tree.describe(reply);
    }
  }

  private void ask(Message message, Message reply) throws IOException {
    reply.with("command", commandLine(message));
    LoadedFile file = load(message, reply);
    Subject subject = subject(file, message);
    List<String> notes = new ArrayList<>();
    reply.with("notes", notes);
    Iterator<ResultRow> rows =
        question(message, "json").answer(List.of(subject), files, notes::add);
    PageAnswer answer = new PageAnswer(file.outline(subject));
    while (rows.hasNext() && answer.add(rows.next())) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
    }
    answer.describe(reply, !rows.hasNext());
  }

  /** Adds the rows of all trees of a file, as the command prints them in TSV. */
  private void save(Message message, Message reply) throws IOException {
    Question question = question(message, "tsv");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Utf8Writer out = new Utf8Writer(bytes);
    Printer printer = question.command().printer(question.request(), false, out);
    for (Iterator<ResultRow> rows =
            question.answer(load(message, reply).subjects, files, note -> {});
        rows.hasNext(); ) {
      printer.print(rows.next());
    }
    printer.finish();
    printer.conclude();
    out.flush();
    reply.with("rows", reply.attach(ByteBuffer.wrap(bytes.toByteArray())));
  }

  private static Question question(Message message, String format) {
    return Question.of(words(message), format);
  }

  private static List<String> words(Message message) {
    return Stream.concat(
            message.<String>list("words").stream(), message.<String>list("reading").stream())
        .toList();
  }

  private static String commandLine(Message message) {
    String file = message.text("file");
    List<String> line = new ArrayList<>(List.of("bough"));
    line.addAll(words(message));
    line.addAll(file.startsWith("-") ? List.of("--", file) : List.of(file));
    return ShellSyntax.usual().line(line);
  }
}
