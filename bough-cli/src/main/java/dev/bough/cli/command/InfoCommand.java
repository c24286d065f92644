package dev.bough.cli.command;

import static dev.bough.cli.result.Fields.MAX_SUM;
import static dev.bough.cli.result.Fields.RANGES;
import static dev.bough.cli.result.Fields.TRACK;
import static java.util.Objects.requireNonNull;

import dev.bough.RootedTree;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.OutputFormat;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.Section;
import dev.bough.cli.output.InfoPrinter;
import dev.bough.cli.output.Printer;
import dev.bough.cli.output.Utf8Writer;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.Ranges;
import dev.bough.cli.result.ResultRow;
import dev.bough.cli.result.Subject;
import dev.bough.io.Decision;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Describes how a file was read, and each of its trees or sequences. */
final class InfoCommand extends Command {
  InfoCommand() {
    super(
        "info",
        "Show how a file was read, and what lengths and sums it has.",
        "tree.nwk",
        "--weight drop_m --length km river.csv");
  }

  @Override
  Set<Section> sections() {
    return EnumSet.of(Section.PATHS, Section.READING_SEQUENCES);
  }

  @Override
  List<Option<?>> ownOptions() {
    return List.of();
  }

  @Override
  List<Field<?>> ownFields(Request request) {
    return InfoFields.ALL;
  }

  @Override
  public boolean isAboutManyPaths(Request request) {
    return false;
  }

  @Override
  public boolean usuallyHas(Field<?> field, Request request, boolean ofSequences) {
    return false;
  }

  @Override
  public boolean describesReading() {
    return true;
  }

  @Override
  public Iterator<ResultRow> rows(Request request, Scope scope) {
    Subject subject = scope.subject();
    ResultRow row = new ResultRow(subject);
    List<String> guessed = new ArrayList<>();
    for (Map.Entry<String, Decision> decision : subject.decisions().entrySet()) {
      row.with(InfoFields.decision(decision.getKey()), decision.getValue().value());
      if (decision.getValue().basis() == Decision.Basis.GUESSED) {
        guessed.add(decision.getKey());
      }
    }
    Ranges ranges = scope.ranges(false);
    if (subject.data() instanceof SequenceEntry sequence) {
      addCounts(sequence, ranges != null && ranges.sums().least().signum() < 0, row);
    } else {
      addCounts(scope.tree(), row);
    }
    if (ranges != null) {
      row.with(InfoFields.MIN_LENGTH, ranges.lengths().least())
          .with(InfoFields.MAX_LENGTH, ranges.lengths().greatest())
          .with(InfoFields.MIN_SUM, ranges.sums().least())
          .with(MAX_SUM, ranges.sums().greatest());
    }
    return List.of(
            row.with(RANGES, ranges)
                .with(InfoFields.GUESSED, guessed)
                .with(InfoFields.OPTIONS, subject.pinned()))
        .iterator();
  }

  private static void addCounts(TreeEntry tree, ResultRow row) {
    RootedTree<Integer, Integer> rooted = tree.numberedTree().rooted();
    long leaves =
        IntStream.range(0, rooted.size())
            .filter(place -> rooted.childCount(place) == (place == 0 ? 1 : 0))
            .count();
    long negative =
        tree.numberedTree().edges().stream().filter(edge -> tree.weight(edge).signum() < 0).count();
    row.with(InfoFields.NODES, (long) tree.size())
        .with(InfoFields.LEAVES, leaves)
        .with(InfoFields.DEPTH, (long) rooted.depth())
        .with(InfoFields.MISSING, (long) tree.missing())
        .with(InfoFields.NEGATIVE, negative);
  }

  private static void addCounts(SequenceEntry sequence, boolean signed, ResultRow row) {
    long negative =
        signed
            ? sequence.sequence().segment(0, sequence.size()).weights().stream()
                .filter(weight -> weight.signum() < 0)
                .count()
            : 0;
    row.with(InfoFields.ITEMS, (long) sequence.size())
        .with(InfoFields.MISSING, (long) sequence.missing())
        .with(InfoFields.NEGATIVE, negative);
  }

  @Override
  public Printer printer(Request request, boolean namesFiles, Utf8Writer out) throws IOException {
    return request.format() == OutputFormat.TEXT
        ? new InfoPrinter(InfoFields.COUNTS, out)
        : super.printer(request, namesFiles, out);
  }

  /** Apart, so that other commands do not pay to make them. */
  private static final class InfoFields {
    static final Field<Long> NODES = Field.integer("nodes");
    static final Field<Long> LEAVES = Field.integer("leaves");
    static final Field<Long> DEPTH = Field.integer("depth");
    static final Field<Long> ITEMS = Field.integer("items");
    static final Field<Long> MISSING = Field.integer("missing");
    static final Field<Long> NEGATIVE = Field.integer("negative");
    static final Field<BigDecimal> MIN_LENGTH = Field.number("min_length");
    static final Field<BigDecimal> MAX_LENGTH = Field.number("max_length");
    static final Field<BigDecimal> MIN_SUM = Field.number("min_sum");
    static final Field<List<String>> GUESSED = Field.words("guessed");
    static final Field<List<String>> OPTIONS = Field.arguments("options");
    static final List<Field<Long>> COUNTS = List.of(NODES, LEAVES, DEPTH, ITEMS, MISSING, NEGATIVE);

    private static final Map<String, Field<String>> DECISIONS = new HashMap<>();

    /** Programs may know these by their places, so a new one goes at the end. */
    static final List<Field<?>> ALL =
        List.of(
            declare("format"),
            declare("compression"),
            declare("encoding"),
            declare("separator"),
            declare("header"),
            declare("decimal_mark"),
            declare("source_column"),
            declare("target_column"),
            declare("weight_column"),
            declare("length_column"),
            declare("series_column"),
            declare("label_column"),
            declare("letters"),
            NODES,
            LEAVES,
            DEPTH,
            ITEMS,
            MISSING,
            NEGATIVE,
            MIN_LENGTH,
            MAX_LENGTH,
            MIN_SUM,
            MAX_SUM,
            declare("comment_marks"),
            declare("outlet"),
            declare("rows"),
            GUESSED,
            OPTIONS,
            TRACK,
            declare("group_column"),
            declare("time_column"),
            declare("date_order"),
            declare("step"),
            declare("footer"),
            declare("sheet"));

    private static Field<String> declare(String key) {
      return DECISIONS.computeIfAbsent(key, Field::text);
    }

    static Field<String> decision(String key) {
      return requireNonNull(DECISIONS.get(key), key);
    }
  }
}
