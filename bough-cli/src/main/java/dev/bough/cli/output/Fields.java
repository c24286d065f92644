package dev.bough.cli.output;

import dev.bough.Result;
import dev.bough.Segment;
import dev.bough.cli.answer.Answer;
import dev.bough.cli.answer.Ranges;
import dev.bough.cli.answer.Subject;
import dev.bough.cli.answer.Wording;
import dev.bough.io.model.NodeNames;
import dev.bough.io.model.ParsedSequence;
import dev.bough.io.model.ParsedTree;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** An answer as named values, for the formats that programs read. These names are kept for good. */
final class Fields {
  static final List<String> OF_SEARCH =
      List.of(
          "file", "tree", "found", "length", "sum", "mean", "edges", "start", "end", "from", "to",
          "path");
  static final List<String> OF_COUNT = List.of("file", "tree", "count");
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
          "max_sum");

  private Fields() {}

  /** Returns strings, booleans, numbers and, for a path, its names. */
  static Map<String, Object> of(Answer answer) {
    Map<String, Object> fields = new LinkedHashMap<>();
    Subject subject = answer.subject();
    if (subject != null) {
      fields.put("file", subject.file());
      fields.put("tree", subject.data().name());
    }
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

  private static void addResult(Answer.Found found, Map<String, Object> fields) {
    Result result = found.result();
    fields.put("found", true);
    fields.put("length", result.length());
    fields.put("sum", result.sum());
    Optional<BigDecimal> mean = result.mean();
    if (mean.isPresent()) {
      fields.put("mean", mean.get());
    }
    if (found.subject().data() instanceof ParsedTree tree) {
      List<Integer> nodes = Wording.path(result).nodes();
      fields.put("edges", nodes.size() - 1);
      fields.put("path", new Path(nodes, tree.graph().names()));
    } else if (found.subject().data() instanceof ParsedSequence sequence
        && result instanceof Segment segment) {
      fields.put("start", sequence.position(segment.start()));
      fields.put("end", sequence.position(segment.end()));
      IntFunction<String> labels = sequence.labels();
      if (labels != null) {
        fields.put("from", labels.apply(segment.start()));
        fields.put("to", labels.apply(segment.end() - 1));
      }
    }
  }

  private static void addDescription(Answer.Description description, Map<String, Object> fields) {
    description
        .subject()
        .facts()
        .forEach((name, value) -> fields.put(name.replace(' ', '_'), value));
    fields.putAll(description.counts());
    Ranges ranges = description.ranges();
    if (ranges != null) {
      fields.put("min_length", ranges.minLength());
      fields.put("max_length", ranges.maxLength());
      fields.put("min_sum", ranges.minSum());
      fields.put("max_sum", ranges.maxSum());
    }
  }

  /** Returns a number or boolean as text, with no exponent. */
  static String plain(Object value) {
    return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
  }

  /** The names along a path, made one at a time, as it may have millions. */
  record Path(List<Integer> nodes, NodeNames names) {
    int size() {
      return nodes.size();
    }

    String name(int step) {
      return names.name(nodes.get(step));
    }
  }
}
