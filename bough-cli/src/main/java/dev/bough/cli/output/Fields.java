package dev.bough.cli.output;

import dev.bough.Result;
import dev.bough.Segment;
import dev.bough.cli.answer.Answer;
import dev.bough.cli.answer.Ranges;
import dev.bough.cli.answer.Subject;
import dev.bough.cli.answer.Wording;
import dev.bough.io.Decision;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An answer as named values, for the formats that programs read. These names are kept for good. */
final class Fields {
  static final List<String> OF_SEARCH =
      List.of(
          "file", "tree", "found", "length", "sum", "mean", "edges", "start", "end", "from", "to",
          "path", "labels", "track");
  static final List<String> OF_COUNT = List.of("file", "tree", "count", "track");
  static final List<String> OF_INFO =
      List.of(
          "file",
          "tree",
          "format",
          "compression",
          "encoding",
          "separator",
          "header",
          "decimal_mark",
          "source_column",
          "target_column",
          "weight_column",
          "length_column",
          "series_column",
          "label_column",
          "letters",
          "nodes",
          "leaves",
          "depth",
          "items",
          "missing",
          "negative",
          "min_length",
          "max_length",
          "min_sum",
          "max_sum",
          "comment_marks",
          "outlet",
          "rows",
          "guessed",
          "options",
          "track",
          "group_column",
          "time_column",
          "date_order",
          "step",
          "footer",
          "sheet");

  private Fields() {}

  /** Returns the strings, booleans, numbers and maps of numbers of a row, named by its columns. */
  static Map<String, Object> of(Answer.Row row, List<String> columns) {
    Map<String, Object> fields = origin(row.subject());
    List<? extends @Nullable Object> cells = row.cells();
    for (int column = 0; column < cells.size(); column++) {
      Object cell = cells.get(column);
      if (cell != null) {
        fields.put(columns.get(column), cell);
      }
    }
    return fields;
  }

  /** Returns the strings, booleans, numbers and lists of names of an answer that is no row. */
  static Map<String, Object> of(Answer answer) {
    Map<String, Object> fields = origin(answer.subject());
    if (answer instanceof Answer.Found found) {
      addResult(found, fields);
    } else if (answer instanceof Answer.Count count) {
      fields.put("count", count.paths());
    } else if (answer instanceof Answer.Description description) {
      addDescription(description, fields);
    } else {
      fields.put("found", false);
    }
    return fields;
  }

  private static Map<String, Object> origin(@Nullable Subject subject) {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (subject != null) {
      fields.put("file", subject.file());
      fields.put("tree", subject.data().name());
      if (subject.data() instanceof SequenceEntry sequence && sequence.track().isPresent()) {
        fields.put("track", sequence.track().get());
      }
    }
    return fields;
  }

  private static void addResult(Answer.Found found, Map<String, Object> fields) {
    Result result = found.result();
    fields.put("found", true);
    fields.put("length", result.length());
    fields.put("sum", result.sum());
    Optional<BigDecimal> mean = result.mean();
    if (mean.isPresent()) {
      fields.put("mean", mean.get());
    }
    if (found.subject().data() instanceof TreeEntry tree) {
      List<Integer> nodes = Wording.path(result).nodes();
      fields.put("edges", nodes.size() - 1);
      fields.put("path", new Names(nodes, tree::nodeName));
      List<Integer> edges = Wording.path(result).edges();
      if (tree.label(edges.get(0)).isPresent()) {
        fields.put("labels", new Names(edges, edge -> tree.label(edge).orElseThrow()));
      }
    } else if (found.subject().data() instanceof SequenceEntry sequence
        && result instanceof Segment segment) {
      fields.put("start", sequence.start(segment));
      fields.put("end", sequence.end(segment));
      if (sequence.hasLabels()) {
        fields.put("from", sequence.label(segment.start()).orElseThrow());
        fields.put("to", sequence.label(segment.end() - 1).orElseThrow());
      }
    }
  }

  private static void addDescription(Answer.Description description, Map<String, Object> fields) {
    List<String> guessed = new ArrayList<>();
    for (Decision decision : description.subject().decisions()) {
      String name = decision.name().replace(' ', '_');
      fields.put(name, decision.value());
      if (decision.basis() == Decision.Basis.GUESSED) {
        guessed.add(name);
      }
    }
    fields.putAll(description.counts());
    Ranges ranges = description.ranges();
    if (ranges != null) {
      fields.put("min_length", ranges.lengths().least());
      fields.put("max_length", ranges.lengths().greatest());
      fields.put("min_sum", ranges.sums().least());
      fields.put("max_sum", ranges.sums().greatest());
    }
    fields.put("guessed", guessed);
    fields.put("options", description.subject().pinned());
  }

  /** Returns a number, a boolean or a map of numbers as text, with no exponent. */
  static String plain(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry.getKey() + "=" + plain(entry.getValue()))
          .collect(Collectors.joining(" "));
    }
    return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
  }

  /** Returns words as a shell would need them. */
  static String shellWords(List<?> words) {
    return words.stream()
        .map(String::valueOf)
        .map(
            word ->
                word.matches("[\\p{L}\\w@%+=:,./-]+")
                    ? word
                    : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  /** The names along a path, made one at a time, as it may have millions. */
  static final class Names extends AbstractList<String> {
    private final List<Integer> numbers;
    private final IntFunction<String> names;

    private Names(List<Integer> numbers, IntFunction<String> names) {
      this.numbers = numbers;
      this.names = names;
    }

    @Override
    public int size() {
      return numbers.size();
    }

    @Override
    public String get(int step) {
      return names.apply(numbers.get(step));
    }
  }
}
