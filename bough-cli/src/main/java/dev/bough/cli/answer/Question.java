package dev.bough.cli.answer;

import dev.bough.Goal;
import dev.bough.Query;
import dev.bough.Result;
import dev.bough.RootedTree;
import dev.bough.Searchable;
import dev.bough.cli.args.Command;
import dev.bough.cli.args.Option;
import dev.bough.cli.args.OutputFormat;
import dev.bough.cli.args.Request;
import dev.bough.cli.args.UsageException;
import dev.bough.io.Entry;
import dev.bough.io.Messages;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts a request to one tree or sequence at a time. Several threads may use it at once. */
public final class Question {
  private final Request request;

  public Question(Request request) {
    this.request = request;
  }

  /** Returns the answers, computed as they are asked for. A tree without the start has none. */
  public Iterator<Answer> answers(Subject subject) {
    refuseMisfits(subject);
    Searchable<?> data =
        subject.data() instanceof TreeEntry tree
            ? tree.numberedTree()
            : ((SequenceEntry) subject.data()).sequence();
    Query query = request.query;
    Query unbounded = request.unbounded;
    String startName = request.words.text(Option.START);
    if (startName != null && subject.data() instanceof TreeEntry tree) {
      Integer start = start(subject, tree, startName);
      if (start == null) {
        return Collections.emptyIterator();
      }
      query = query.startingAt(start);
      unbounded = unbounded.startingAt(start);
    }

    Goal goal = request.command.goal();
    if (goal == null) {
      return only(
          request.command == Command.COUNT
              ? new Answer.Count(subject, BigInteger.valueOf(data.count(query)))
              : new Answer.Description(
                  subject, counts(subject.data()), Ranges.of(data, unbounded, false)));
    }
    Iterator<? extends Result> results =
        request.picksMany()
            ? data.findDisjoint(goal, query).iterator()
            : listOf(data.find(goal, query)).iterator();
    if (!results.hasNext()) {
      return only(
          new Answer.None(
              subject,
              request.format == OutputFormat.TEXT
                  ? Ranges.of(data, unbounded, request.boundsMean())
                  : null));
    }
    return ranked(subject, results);
  }

  private static List<Result> listOf(Optional<? extends Result> result) {
    return result.isPresent() ? List.of(result.get()) : List.of();
  }

  private static Iterator<Answer> only(Answer answer) {
    return List.of(answer).iterator();
  }

  private Iterator<Answer> ranked(Subject subject, Iterator<? extends Result> results) {
    return new Iterator<>() {
      private long rank;

      @Override
      public boolean hasNext() {
        return rank < request.limit && results.hasNext();
      }

      @Override
      public Answer next() {
        return new Answer.Found(subject, results.next(), ++rank);
      }
    };
  }

  private static @Nullable Integer start(Subject subject, TreeEntry tree, String name) {
    List<Integer> named = tree.nodesNamed(name);
    if (named.size() > 1) {
      throw new UsageException(
          subject.file()
              + ": --start "
              + Messages.quote(name)
              + " names "
              + named.size()
              + " nodes of tree "
              + Messages.quote(tree.name())
              + "; give them different labels");
    }
    return named.isEmpty() ? null : named.get(0);
  }

  private void refuseMisfits(Subject subject) {
    SequenceEntry sequence = subject.data() instanceof SequenceEntry parsed ? parsed : null;
    if (request.format == OutputFormat.BED
        && (sequence == null || sequence.kind() == SequenceEntry.Kind.ROWS)) {
      throw new UsageException(
          subject.file() + ": --format bed is for FASTA and bedGraph; use text, json or tsv");
    }
    if (sequence == null) {
      return;
    }
    for (Option option : List.of(Option.DIRECTED, Option.LEAVES, Option.START, Option.ENGINE)) {
      if (option == Option.ENGINE ? request.usesKim() : request.words.has(option)) {
        throw new UsageException(
            subject.file()
                + ": "
                + option.flag()
                + (option == Option.ENGINE ? " kim" : "")
                + " means nothing for a sequence; leave it out");
      }
    }
  }

  private static Map<String, Long> counts(Entry data) {
    Map<String, Long> counts = new LinkedHashMap<>();
    if (data instanceof TreeEntry tree) {
      RootedTree<Integer, Integer> rooted = tree.numberedTree().rooted();
      counts.put("nodes", (long) tree.size());
      counts.put(
          "leaves",
          IntStream.range(0, rooted.size())
              .filter(place -> rooted.childCount(place) == (place == 0 ? 1 : 0))
              .count());
      counts.put("depth", (long) rooted.depth());
      counts.put("missing", (long) tree.missing());
      counts.put(
          "negative",
          tree.numberedTree().edges().stream()
              .filter(edge -> tree.weight(edge).signum() < 0)
              .count());
    } else if (data instanceof SequenceEntry sequence) {
      boolean signed = sequence.kind() != SequenceEntry.Kind.LETTERS;
      counts.put("items", (long) sequence.size());
      counts.put("missing", (long) sequence.missing());
      counts.put(
          "negative",
          signed
              ? sequence.sequence().segment(0, sequence.size()).weights().stream()
                  .filter(weight -> weight.signum() < 0)
                  .count()
              : 0);
    }
    return counts;
  }
}
