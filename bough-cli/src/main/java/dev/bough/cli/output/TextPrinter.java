package dev.bough.cli.output;

import static java.util.Objects.requireNonNull;

import dev.bough.Result;
import dev.bough.TreePath;
import dev.bough.cli.answer.Answer;
import dev.bough.cli.answer.Ranges;
import dev.bough.cli.answer.Subject;
import dev.bough.cli.answer.Wording;
import dev.bough.cli.args.Command;
import dev.bough.cli.args.Option;
import dev.bough.cli.args.Request;
import dev.bough.io.Entry;
import dev.bough.io.Messages;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Text for people: a lone answer in full, and several as a table. */
final class TextPrinter implements Printer {
  private static final Set<String> NUMERIC =
      Set.of("length", "sum", "mean", "edges", "start", "end", "paths");
  private static final String COORDINATES = "zero-based, end excluded, as in BED";
  private static final String STEPS = "steps from the first time, end excluded";
  private static final String ROWS = "data rows from 0, end excluded";

  /** A longer path is shown by this many nodes at each end. */
  private static final int END_NODES = 5;

  private static final int WHOLE_PATH = 16;

  private final Request request;
  private final Writer out;
  private final Set<String> footnotes = new LinkedHashSet<>();
  private @Nullable Answer first;
  private @Nullable Table table;
  private boolean countsWeightedEdges;

  TextPrinter(Request request, Writer out) {
    this.request = request;
    this.out = out;
  }

  @Override
  public void print(Answer answer) throws IOException {
    countsWeightedEdges |=
        answer instanceof Answer.Found found
            && found.subject().data() instanceof TreeEntry tree
            && tree.hasWeights()
            && !tree.hasLengths();
    if (first == null) {
      first = answer;
      return;
    }
    if (table == null) {
      addRow(first);
    }
    addRow(answer);
  }

  @Override
  public void finish() throws IOException {
    if (table != null) {
      table.flush();
      out.write(footnotes.isEmpty() ? "" : "\n" + String.join("\n", footnotes) + "\n");
    } else if (first instanceof Answer.Found found) {
      printFound(found);
    } else if (first instanceof Answer.Count count) {
      line(count.paths() + " " + noun(count) + (count.paths().equals(BigInteger.ONE) ? "" : "s"));
    } else if (first instanceof Answer.None none) {
      line("No " + noun(none) + " meets the bounds.");
      line("  " + available(none));
    }
    // Most people who ask for the longest path mean the greatest distance.
    if (countsWeightedEdges && request.command == Command.LONGEST && !request.hasBounds()) {
      line(
          "'longest' counts edges; 'heaviest' finds the greatest sum of weights, such as a"
              + " distance.");
    }
  }

  @Override
  public void conclude() throws IOException {
    if (first == null) {
      line("No node is in all the sets that a path must start in.");
    }
  }

  private static String noun(Answer answer) {
    return answer.subject() == null ? "path" : Wording.noun(answer.subject().data());
  }

  private static String available(Answer.None none) {
    Ranges ranges = none.ranges();
    return ranges == null
        ? "there is no " + noun(none) + " of any length or sum"
        : "lengths run from "
            + ranges.lengths()
            + ", sums from "
            + ranges.sums()
            + (ranges.means() == null ? "" : ", means from " + ranges.means());
  }

  private void printFound(Answer.Found found) throws IOException {
    Entry data = found.subject().data();
    Map<String, Object> fields = Fields.of(found);
    line(Wording.heading(request.command, data) + ": " + Wording.totals(found));
    if (data instanceof TreeEntry tree && fields.get("path") instanceof Fields.Names path) {
      TreePath<Integer, Integer> walk = Wording.path(found.result());
      line("  from  " + Wording.node(tree, walk.first()));
      line("  to    " + Wording.node(tree, walk.last()));
      line("  path  " + shortened(path));
      if (fields.get("labels") instanceof Fields.Names labels) {
        line("  over  " + shortened(labels));
      }
      if (path.size() > WHOLE_PATH) {
        line("        (--format json lists all " + path.size() + " nodes)");
      }
    } else {
      if (fields.containsKey("from")) {
        line("  from  " + fields.get("from"));
        line("  to    " + fields.get("to"));
      }
      line(
          "  at    "
              + fields.get("start")
              + "-"
              + fields.get("end")
              + " ("
              + coordinates(data)
              + ")");
    }
    line("  in    " + Wording.origin(found.subject()));
  }

  private static String coordinates(Entry data) {
    return data instanceof SequenceEntry sequence && sequence.kind() == SequenceEntry.Kind.ROWS
        ? (sequence.time(0).isPresent() ? STEPS : ROWS)
        : COORDINATES;
  }

  private static String shortened(List<String> path) {
    StringJoiner names = new StringJoiner(" > ");
    for (int step = 0; step < path.size(); step++) {
      if (step == END_NODES && path.size() > WHOLE_PATH) {
        names.add("... " + (path.size() - 2 * END_NODES) + " more ...");
        step = path.size() - END_NODES;
      }
      names.add(path.get(step));
    }
    return names.toString();
  }

  private void line(String text) throws IOException {
    out.write(Messages.escape(text) + "\n");
  }

  private void addRow(Answer answer) throws IOException {
    Subject subject = requireNonNull(answer.subject());
    List<String> header = header(subject.data());
    if (table == null || !table.header().equals(header)) {
      if (table != null) {
        table.flush();
        line("");
      }
      table = new Table(out, header, NUMERIC);
    }
    List<String> row =
        new ArrayList<>(request.files().size() > 1 ? List.of(subject.file()) : List.of());
    row.add(subject.data().name());
    Wording.track(subject.data()).ifPresent(row::add);
    if (answer instanceof Answer.Found found) {
      addCells(found, row);
    } else if (answer instanceof Answer.Count count) {
      row.add(count.paths().toString());
    } else if (answer instanceof Answer.None none) {
      row.add("none: " + available(none));
    }
    table.add(row);
  }

  private List<String> header(Entry data) {
    List<String> header = new ArrayList<>(request.files().size() > 1 ? List.of("file") : List.of());
    header.add(data instanceof TreeEntry ? "tree" : "sequence");
    Wording.track(data).ifPresent(track -> header.add("track"));
    if (request.command == Command.COUNT) {
      header.add("paths");
      return header;
    }
    header.addAll(List.of("length", "sum", "mean"));
    if (data instanceof SequenceEntry sequence) {
      header.addAll(
          !sequence.hasLabels() ? List.of("start", "end") : List.of("start", "end", "from", "to"));
    } else {
      header.addAll(
          request.words.has(Option.LENGTH)
              ? List.of("edges", "from", "to")
              : List.of("from", "to"));
    }
    return header;
  }

  private void addCells(Answer.Found found, List<String> row) {
    Result result = found.result();
    row.addAll(
        List.of(
            result.length().toPlainString(), result.sum().toPlainString(), Wording.mean(result)));
    if (found.subject().data() instanceof TreeEntry tree) {
      TreePath<Integer, Integer> walk = Wording.path(result);
      if (request.words.has(Option.LENGTH)) {
        row.add(Integer.toString(walk.edgeCount()));
      }
      row.addAll(List.of(Wording.node(tree, walk.first()), Wording.node(tree, walk.last())));
      footnotes.add("--format json lists the nodes of each path.");
    } else {
      Map<String, Object> fields = Fields.of(found);
      Stream.of("start", "end", "from", "to")
          .filter(fields::containsKey)
          .forEach(name -> row.add(String.valueOf(fields.get(name))));
      footnotes.add("start and end are " + coordinates(found.subject().data()) + ".");
    }
  }
}
