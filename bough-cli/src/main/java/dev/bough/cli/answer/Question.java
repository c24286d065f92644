package dev.bough.cli.answer;

import dev.bough.Goal;
import dev.bough.Query;
import dev.bough.Result;
import dev.bough.Searchable;
import dev.bough.cli.args.Command;
import dev.bough.cli.args.Option;
import dev.bough.cli.args.OutputFormat;
import dev.bough.cli.args.Request;
import dev.bough.cli.args.UsageException;
import dev.bough.io.model.Dataset;
import dev.bough.io.model.Graph;
import dev.bough.io.model.ParsedSequence;
import dev.bough.io.model.ParsedTree;
import dev.bough.io.text.Text;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        subject.data() instanceof ParsedTree tree
            ? tree.tree()
            : ((ParsedSequence) subject.data()).sequence();
    Query query = request.query;
    Query unbounded = request.unbounded;
    String startName = request.words.text(Option.START);
    if (startName != null && subject.data() instanceof ParsedTree tree) {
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
                  subject, counts(subject.data()), Ranges.of(data, unbounded)));
    }
    Iterator<? extends Result> results =
        request.picksMany()
            ? data.findDisjoint(goal, query).iterator()
            : listOf(data.find(goal, query)).iterator();
    if (!results.hasNext()) {
      return only(
          new Answer.None(
              subject, request.format == OutputFormat.TEXT ? Ranges.of(data, unbounded) : null));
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

  private static @Nullable Integer start(Subject subject, ParsedTree tree, String name) {
    List<Integer> named = tree.graph().names().find(name);
    if (named.size() > 1) {
      throw new UsageException(
          subject.file()
              + ": --start "
              + Text.quote(name)
              + " names "
              + named.size()
              + " nodes of tree "
              + Text.quote(tree.name())
              + "; give them different labels");
    }
    return named.isEmpty() || !tree.tree().nodes().contains(named.get(0)) ? null : named.get(0);
  }

  private void refuseMisfits(Subject subject) {
    ParsedSequence sequence = subject.data() instanceof ParsedSequence parsed ? parsed : null;
    if (request.format == OutputFormat.BED
        && (sequence == null || sequence.kind() == ParsedSequence.Kind.ROWS)) {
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

  private static Map<String, Long> counts(Dataset data) {
    Map<String, Long> counts = new LinkedHashMap<>();
    if (data instanceof ParsedTree tree) {
      Rooted rooted = new Rooted(tree);
      Graph graph = tree.graph();
      counts.put("nodes", (long) tree.size());
      counts.put("leaves", rooted.leaves());
      counts.put("depth", rooted.depth());
      counts.put("missing", tree.tree().edges().stream().filter(graph.missing()::get).count());
      counts.put(
          "negative",
          tree.tree().edges().stream()
              .filter(edge -> graph.weights().get(edge).signum() < 0)
              .count());
    } else if (data instanceof ParsedSequence sequence) {
      boolean signed = sequence.kind() != ParsedSequence.Kind.LETTERS;
      counts.put("items", (long) sequence.size());
      counts.put("missing", (long) sequence.gaps().cardinality());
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
