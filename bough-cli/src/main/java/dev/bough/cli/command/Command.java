package dev.bough.cli.command;

import dev.bough.cli.option.JobSize;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.OutputFormat;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.Section;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.output.BedPrinter;
import dev.bough.cli.output.FieldsLayout;
import dev.bough.cli.output.JsonPrinter;
import dev.bough.cli.output.MatrixPrinter;
import dev.bough.cli.output.Printer;
import dev.bough.cli.output.TextLayout;
import dev.bough.cli.output.TextPrinter;
import dev.bough.cli.output.TsvPrinter;
import dev.bough.cli.output.Utf8Writer;
import dev.bough.cli.plot.Plot;
import dev.bough.cli.result.Field;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import dev.bough.io.ReadOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One command: its name, the options that it takes, the fields of its rows, how it answers, and how
 * its answer looks. It keeps no state, so any thread may use it. {@link Commands} lists them all.
 */
public abstract class Command {
  private static final Set<Section> OF_EVERY_COMMAND =
      EnumSet.of(Section.READING, Section.READING_TREES, Section.OUTPUT, Section.RUNNING);

  private final String name;
  private final String summary;
  private final List<String> examples;

  /**
   * Makes a command.
   *
   * @param summary a sentence for the help
   * @param examples options and files, as they would follow the command's name
   */
  Command(String name, String summary, String... examples) {
    this.name = name;
    this.summary = summary;
    this.examples = List.of(examples);
  }

  /** Returns the sections of options that it takes, besides those of every command. */
  abstract Set<Section> sections();

  /** Returns the single options that it takes. */
  abstract List<Option<?>> ownOptions();

  /** Returns the fields of its rows after those of the file, the tree and any groups. */
  abstract List<Field<?>> ownFields(Request request);

  /** Returns the rows of one tree or sequence, computed as they are asked for. */
  public abstract Iterator<ResultRow> rows(Request request, Scope scope);

  /** Returns what a user should know about the answer for one tree or sequence. */
  public List<String> notes(Request request, Scope scope) {
    return List.of();
  }

  /** Tells whether each group gets an answer of its own. If not, their paths are pooled. */
  public boolean answersEachGroup(Request request) {
    return !request.has(Options.EACH);
  }

  /**
   * Tells whether its answer is about many paths, which on a phylogeny are usually meant to join
   * tips.
   */
  public boolean isAboutManyPaths(Request request) {
    return true;
  }

  /** Tells whether a row is as large as a tree, so that few may be held at once. */
  public boolean hasLongRows() {
    return false;
  }

  /** Tells whether it answers with rows, as all but the page do. */
  public boolean givesRows() {
    return true;
  }

  public JobSize jobSize() {
    return JobSize.USUAL;
  }

  /** Refuses what its own options cannot mean together. */
  void checkOwnOptions(Request request) {}

  /** Tells whether its answer depends on weights even if no bound does. */
  boolean usesWeights() {
    return true;
  }

  /** Returns the formats in which it prints. */
  Set<OutputFormat> formats(Request request) {
    return EnumSet.of(OutputFormat.TEXT, OutputFormat.JSON, OutputFormat.TSV);
  }

  /** Tells whether Kim's algorithm can answer it. */
  boolean suitsKim() {
    return false;
  }

  /** Tells whether its subjects must say how their files were read. */
  public boolean describesReading() {
    return false;
  }

  /** Returns what folds the rows of all trees together. A command that takes --overall has one. */
  Overall fold(Request request) {
    throw new UnsupportedOperationException(name + " takes no --overall");
  }

  /** Returns its picture. A command that takes --plot has one. */
  public Plot picture(Request request) {
    throw new UnsupportedOperationException(name + " takes no --plot");
  }

  /** Returns its printer. In text, rows may name their files. */
  public Printer printer(Request request, boolean namesFiles, Utf8Writer out) throws IOException {
    return switch (request.format()) {
      case TEXT -> new TextPrinter(layout(request), namesFiles, out);
      case JSON -> new JsonPrinter(out);
      case TSV -> new TsvPrinter(fields(request), out);
      case BED -> new BedPrinter(request, out);
      case PHYLIP -> new MatrixPrinter(true, out);
    };
  }

  TextLayout layout(Request request) {
    return new FieldsLayout(fields(request));
  }

  /** Returns the fields of its rows, in the order of the columns of TSV. */
  public final List<Field<?>> fields(Request request) {
    List<Field<?>> fields = new ArrayList<>(List.of(Fields.FILE, Fields.TREE));
    if (request.has(Options.PERIOD)) {
      fields.add(Fields.PERIOD);
    }
    List<Field<?>> own = ownFields(request);
    boolean byNode = own.contains(Fields.NODE) || own.contains(Fields.FROM);
    if (request.groupColumn() != null && (byNode || answersEachGroup(request))) {
      fields.add(Fields.GROUP);
    }
    if (request.has(Options.BETWEEN) && answersEachGroup(request)) {
      fields.add(Fields.OTHER_GROUP);
    }
    fields.addAll(own);
    if (request.has(Options.BETWEEN) && !answersEachGroup(request) && own.contains(Fields.TO)) {
      fields.add(Fields.TO_GROUP);
    }
    return fields;
  }

  /**
   * Tells whether a field is one that its rows have as a rule, so that a table should have its
   * column even if no row has a value.
   */
  public boolean usuallyHas(Field<?> field, Request request, boolean ofSequences) {
    return field != Fields.TRACK
        && !(request.has(Options.OVERALL)
            && (field == Fields.FILE || field == Fields.TREE || field == Fields.PERIOD));
  }

  /** Returns what gives the rows of {@code --overall}. */
  public final Overall overall(Request request) {
    return request.groupColumn() != null && answersEachGroup(request)
        ? new GroupOverall(() -> fold(request))
        : fold(request);
  }

  public final String name() {
    return name;
  }

  public final String summary() {
    return summary;
  }

  /** Returns whole command lines. */
  public final List<String> examples() {
    return examples.stream().map(example -> "bough " + name + " " + example).toList();
  }

  public final boolean takes(Option<?> option) {
    boolean bySection =
        (OF_EVERY_COMMAND.contains(option.section())
                && (givesRows() || option.section() != Section.OUTPUT))
            || sections().contains(option.section());
    return (bySection && !option.is(Option.Trait.OPT_IN))
        || ownOptions().contains(option == Options.TITLE ? Options.PLOT : option);
  }

  public final boolean takesSequences() {
    return sections().contains(Section.READING_SEQUENCES);
  }

  /** Parses and checks options as they are typed, or throws a {@link UsageException}. */
  public final Request request(Map<Option<?>, List<String>> options) {
    for (Option<?> option : Options.all()) {
      if (options.containsKey(option) && !takes(option)) {
        throw new UsageException(
            option.flag()
                + (option == Options.EACH ? " does not serve " : " means nothing for ")
                + name
                + "; leave it out");
      }
    }
    Request request = new Request(name, options);
    if (request.has(Options.TITLE) && !request.has(Options.PLOT)) {
      throw new UsageException("--title is for a picture; add --plot FILE.svg");
    }
    checkOwnOptions(request);
    if (!formats(request).contains(request.format())) {
      throw new UsageException(
          (request.format() == OutputFormat.BED
                  ? "--format bed lists regions"
                  : "--format phylip is for a matrix")
              + ", and "
              + (request.has(Options.EACH) ? "--each" : name)
              + " gives none; use text, json or tsv");
    }
    if (request.usesKim()) {
      checkForKim(request);
    }
    return request;
  }

  private void checkForKim(Request request) {
    List<Option<?>> supported =
        List.of(
            Options.MIN_LENGTH,
            Options.MAX_LENGTH,
            Options.MIN_SUM,
            Options.MAX_SUM,
            Options.OVERALL);
    Set<Section> ofTheQuestion = EnumSet.of(Section.BOUNDS, Section.PATHS, Section.RESULTS);
    List<String> refused = new ArrayList<>(suitsKim() ? List.of() : List.of(name));
    for (Option<?> option : request.options()) {
      if (option == Options.LENGTH
          || (ofTheQuestion.contains(option.section()) && !supported.contains(option))) {
        refused.add(option.flag());
      }
    }
    if (!refused.isEmpty()) {
      throw new UsageException(
          "--engine kim finds only the longest path under bounds on edge count and sum, and does"
              + " not support "
              + String.join(", ", refused)
              + "; leave out --engine");
    }
  }

  /** Returns the options with which to read the inputs of a request. */
  public final ReadOptions reading(Request request) {
    ReadOptions options = describesReading() ? request.reading().surveying() : request.reading();
    if (!usesWeights() && !request.hasBoundBesides(Options.MIN_LENGTH, Options.MAX_LENGTH)) {
      options = options.forUnweightedQuestion();
    }
    return request.has(Options.DIRECTED) || request.has(Options.REVERSE)
        ? options.forDirectedQuestion()
        : options;
  }
}
