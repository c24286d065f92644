package dev.bough.cli.output;

import dev.bough.Result;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.PathRow;
import dev.bough.cli.result.Ranges;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import dev.bough.cli.result.Wording;
import dev.bough.io.Entry;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** The best paths or segments: a lone one in full, and several as a table. */
public final class PathLayout implements TextLayout {
  static final String NO_START = "No node is in all the sets that a path must start in.";

  private static final String COORDINATES = "zero-based, end excluded, as in BED";
  private static final String STEPS = "steps from the first time, end excluded";
  private static final String ROWS = "data rows from 0, end excluded";

  /** A longer path is shown by this many nodes at each end. */
  private static final int END_NODES = 5;

  private static final int WHOLE_PATH = 16;

  private final Request request;
  private final String hint;
  private final Set<String> underTable = new LinkedHashSet<>();
  private boolean hintApplies;

  /**
   * Makes a layout.
   *
   * @param hint what to add if weighted edges were merely counted, or nothing
   */
  public PathLayout(Request request, String hint) {
    this.request = request;
    this.hint = hint;
  }

  @Override
  public List<String> headings(ResultRow row) {
    List<String> headings = new ArrayList<>(List.of("length", "sum", "mean"));
    Subject subject = row.subject();
    if (subject != null && subject.data() instanceof SequenceEntry sequence) {
      headings.addAll(
          sequence.hasLabels() ? List.of("start", "end", "from", "to") : List.of("start", "end"));
    } else {
      headings.addAll(
          request.has(Options.LENGTH) ? List.of("edges", "from", "to") : List.of("from", "to"));
    }
    return headings;
  }

  @Override
  public List<String> cells(ResultRow row) {
    if (!(row instanceof PathRow found)) {
      return List.of(row.get(Fields.GROUP) == null ? "none: " + available(row) : "none");
    }
    Result result = found.result();
    List<String> cells =
        new ArrayList<>(
            List.of(
                result.length().toPlainString(),
                result.sum().toPlainString(),
                Wording.mean(result)));
    if (found.subject().data() instanceof TreeEntry tree) {
      if (request.has(Options.LENGTH)) {
        cells.add(found.require(Fields.EDGES).toString());
      }
      cells.addAll(ends(found, tree));
      underTable.add("--format json lists the nodes of each path.");
    } else {
      for (Field<?> field : List.of(Fields.START, Fields.END, Fields.FROM, Fields.TO)) {
        Object value = found.get(field);
        cells.addAll(value == null ? List.of() : List.of(value.toString()));
      }
      SequenceEntry sequence = (SequenceEntry) found.subject().data();
      sequence
          .duration(1)
          .filter(step -> !sequence.hasLengths())
          .ifPresent(step -> underTable.add("length counts steps of " + step + "."));
      underTable.add("start and end are " + coordinates(found.subject().data()) + ".");
    }
    return cells;
  }

  private List<String> ends(PathRow found, TreeEntry tree) {
    hintApplies |= tree.hasWeights() && !tree.hasLengths();
    return List.of(
        Wording.node(tree, found.path().first()), Wording.node(tree, found.path().last()));
  }

  @Override
  public Set<String> numericHeadings() {
    return Set.of("length", "sum", "mean", "edges", "start", "end");
  }

  @Override
  public List<String> alone(ResultRow row) {
    if (!(row instanceof PathRow found)) {
      return List.of("No " + Wording.noun(row) + " meets the bounds.", "  " + available(row));
    }
    Entry data = found.subject().data();
    List<String> lines = new ArrayList<>();
    lines.add(Wording.heading(request.command(), data) + ": " + Wording.totals(found));
    if (data instanceof TreeEntry tree) {
      List<String> ends = ends(found, tree);
      List<String> path = found.require(Fields.PATH);
      List<String> labels = found.get(Fields.LABELS);
      lines.addAll(
          List.of(
              "  from  " + ends.get(0), "  to    " + ends.get(1), "  path  " + shortened(path)));
      if (labels != null) {
        lines.add("  over  " + shortened(labels));
      }
      if (path.size() > WHOLE_PATH) {
        lines.add("        (--format json lists all " + path.size() + " nodes)");
      }
    } else {
      if (found.get(Fields.FROM) != null) {
        lines.addAll(
            List.of("  from  " + found.get(Fields.FROM), "  to    " + found.get(Fields.TO)));
      }
      lines.add(
          "  at    "
              + found.get(Fields.START)
              + "-"
              + found.get(Fields.END)
              + " ("
              + coordinates(data)
              + ")");
    }
    lines.add("  in    " + Wording.origin(found.subject()));
    return lines;
  }

  @Override
  public List<String> footnotes() {
    List<String> lines = new ArrayList<>(underTable.isEmpty() ? List.of() : List.of(""));
    lines.addAll(underTable);
    lines.addAll(hintApplies && !hint.isEmpty() ? List.of(hint) : List.of());
    return lines;
  }

  @Override
  public String nothing() {
    return NO_START;
  }

  private static String available(ResultRow none) {
    Ranges ranges = none.get(Fields.RANGES);
    return ranges == null
        ? "there is no " + Wording.noun(none) + " of any length or sum"
        : "lengths run from "
            + ranges.lengths()
            + ", sums from "
            + ranges.sums()
            + (ranges.means() == null ? "" : ", means from " + ranges.means());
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
}
