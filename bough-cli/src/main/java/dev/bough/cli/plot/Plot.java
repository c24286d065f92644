package dev.bough.cli.plot;

import static java.util.Objects.requireNonNull;

import dev.bough.Result;
import dev.bough.Segment;
import dev.bough.cli.answer.Answer;
import dev.bough.cli.answer.Subject;
import dev.bough.cli.answer.Wording;
import dev.bough.cli.args.Option;
import dev.bough.cli.args.Request;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Watches the answers go by, and then draws the best one. */
public final class Plot {
  private final Request request;
  private final Comparator<Result> bestFirst;
  private Answer.@Nullable Found best;
  private @Nullable Subject first;
  private long results;

  /** The segments of the sequence that holds the best. */
  private final List<Segment> segments = new ArrayList<>();

  public Plot(Request request) {
    this.request = request;
    bestFirst = requireNonNull(request.command.goal()).bestFirst();
  }

  public void add(Answer answer) {
    results++;
    first = first == null && best == null ? answer.subject() : first;
    if (!(answer instanceof Answer.Found found)) {
      return;
    }
    // A tree's own best comes first, so a new best always starts a new list.
    if (best == null || bestFirst.compare(found.result(), best.result()) < 0) {
      best = found;
      segments.clear();
    }
    if (found.subject().ordinal() == best.subject().ordinal()
        && found.result() instanceof Segment segment) {
      segments.add(segment);
    }
  }

  /** Returns the picture. With no answer, it shows the first tree or sequence as it is. */
  public String draw() {
    Subject subject = best == null ? first : best.subject();
    String title =
        best == null
            ? "Nothing meets the bounds"
            : Wording.heading(request.command, best.subject().data()) + ": " + Wording.totals(best);
    Svg svg = new Svg();
    double y = svg.paragraph(Svg.MARGIN - 4, title, Svg.LARGE, Svg.INK);
    y = svg.paragraph(y, query(), Svg.NORMAL, Svg.INK);
    if (subject != null) {
      y = svg.paragraph(y, origin(subject), Svg.NORMAL, Svg.INK);
      if (subject.data() instanceof TreeEntry tree) {
        y =
            new TreePlot(
                    svg, tree, best == null ? null : Wording.path(best.result()), request.words)
                .draw(y);
      } else if (subject.data() instanceof SequenceEntry sequence) {
        y = new SequencePlot(svg, sequence, segments, request.words).draw(y);
      }
    }
    return svg.finish(title + ". " + query(), y + Svg.MARGIN / 2.0);
  }

  private String origin(Subject subject) {
    Subject named =
        new Subject(
            new File(subject.file()).getName(),
            subject.ordinal(),
            subject.data(),
            List.of(),
            List.of());
    String among = best == null ? "the first of " : "the best of ";
    return Wording.origin(named)
        + (results > 1 ? "; " + among + results + " results is drawn" : "");
  }

  /** Returns the command without what only says where and how to write. */
  private String query() {
    StringJoiner query = new StringJoiner(" ").add("bough").add(request.command.word());
    Set<Option> incidental =
        EnumSet.of(Option.FORMAT, Option.OUTPUT, Option.PLOT, Option.QUIET, Option.THREADS);
    request
        .words
        .options()
        .forEach(
            (option, values) -> {
              if (!incidental.contains(option)) {
                values.forEach(
                    value ->
                        query.add(value.isEmpty() ? option.flag() : option.flag() + " " + value));
              }
            });
    return query.toString();
  }
}
