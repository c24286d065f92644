package dev.bough.cli.args;

import dev.bough.Engine;
import dev.bough.Goal;
import dev.bough.io.Format;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Every option, in the order and the groups of the help. Help and completions are made from here.
 */
public enum Option {
  MIN_LENGTH(Group.BOUNDS, "N", "least length: edges or items, or the total of --length"),
  MAX_LENGTH(Group.BOUNDS, "N", "greatest length"),
  MIN_SUM(Group.BOUNDS, "X", "least sum of weights"),
  MAX_SUM(Group.BOUNDS, "X", "greatest sum of weights"),
  MIN_MEAN(Group.BOUNDS, "X", "least sum per length"),
  MAX_MEAN(Group.BOUNDS, "X", "greatest sum per length"),
  MIN_WEIGHT(Group.BOUNDS, "X", "least weight of each edge or item"),
  MAX_WEIGHT(Group.BOUNDS, "X", "greatest weight of each edge or item"),

  DIRECTED(Group.ROUTE, "", "walk every edge from its source to its target"),
  REVERSE(Group.ROUTE, "", "walk every edge against its direction"),
  LEAVES(Group.ROUTE, "", "both ends have exactly one neighbour"),
  START(Group.ROUTE, "NODE", "start at this node"),
  END(Group.ROUTE, "NODE", "end at this node"),
  STARTS(Group.ROUTE, "SET", "start in this set"),
  ENDS(Group.ROUTE, "SET", "end in this set"),
  AMONG(Group.ROUTE, "SET", "start and end in this set"),
  PAIRS(Group.ROUTE, "FILE", "only these pairs: a table of two names a row"),

  TOP(Group.RESULTS, "K", "the K best that share no edge, or from --each start"),
  ALL(Group.RESULTS, "", "all such paths, best first"),
  OVERALL(Group.RESULTS, "", "one answer over all trees of all files"),
  EACH(Group.RESULTS, "", "one result for each start"),
  QUANTILES(Group.RESULTS, "P,P", "these, such as 0.05,0.5, in place of the quartiles"),
  BIN_WIDTH(Group.RESULTS, "W", "default: a round width that gives 20 to 60 bins"),
  SWEEP(Group.RESULTS, "", "a row for each threshold at which clusters merge"),

  INPUT_FORMAT(Group.FILES, "NAME", "", names(Format.values())),
  ENCODING(Group.FILES, "NAME", "such as UTF-8, windows-1252 or Shift_JIS"),
  SHEET(Group.FILES, "NAME", "the sheet of a workbook, or the key of a table in JSON"),
  SEPARATOR(Group.FILES, "CHAR", "what stands between cells; also 'tab' or 'spaces'"),
  COMMENT(Group.FILES, "MARK", "what starts a comment in a table, or 'none'; repeatable"),
  HEADER(Group.FILES, "LINE", "the line of a table's header, or 'none'"),
  FOOTER(Group.FILES, "LINE", "the line from which a table has no data, or 'none'"),
  DECIMAL_MARK(Group.FILES, "MARK", "; settles numbers such as 1,234", "point comma"),
  WHERE(Group.FILES, "TEST", "keep the rows that pass, as in 'km<9'; repeatable"),
  MISSING(Group.FILES, "VALUE", "one more cell that means \"no value\"; repeatable"),
  WEIGHT(Group.FILES, "COLUMN", "the weights or track values; 'none' weighs each edge 1"),
  LENGTH(Group.FILES, "COLUMN", "the lengths; without it, each edge or row has length 1"),
  LABEL(Group.FILES, "COLUMN", "names the edges, or the items of a series"),

  SOURCE(Group.TREES, "COLUMN", "where edges start; a header name, or a number from 1"),
  TARGET(Group.TREES, "COLUMN", "where edges end"),

  MISSING_WEIGHT(Group.TREES, "X", "the weight of edges that have none"),
  OUTLET(Group.TREES, "VALUE", "one more end that means \"no such node\", or 'none'"),
  LITERAL_ENDS(Group.TREES, "", "ends such as NA or -1 are nodes; only an empty one is none"),
  SPANNING(Group.TREES, "KIND", "; of a network, keep that spanning forest", "lightest heaviest"),

  SERIES(Group.SEQUENCES, "COLUMN", "read this column of a table, one item a row"),
  GROUP(Group.SEQUENCES, "COLUMN", "one series for each value, such as a station"),
  TIME(Group.SEQUENCES, "COLUMN", "sort a series by these; each absent step is a gap"),
  DATE_ORDER(Group.SEQUENCES, "ORDER", "; settles dates such as 1/3/2021", "dmy mdy ymd"),

  PER_BASE(Group.SEQUENCES, "", "segments of a track may end inside intervals"),
  LETTERS(Group.SEQUENCES, "SET", "FASTA letters that weigh 1 (default: GCS)"),
  GAPS(Group.SEQUENCES, "MODE", "; by default, a gap breaks a segment", "break zero skip"),

  FORMAT(Group.OUTPUT, "NAME", "; the default is text", names(OutputFormat.values())),
  OUTPUT(Group.OUTPUT, "FILE", "write here, whole or not at all"),
  PLOT(Group.OUTPUT, "FILE.svg", "draw the answer"),
  QUIET(Group.OUTPUT, "", "no notes or progress"),

  ENGINE(Group.RUNNING, "NAME", "; kim is the algorithm as published", names(Engine.values())),
  THREADS(Group.RUNNING, "N", "default: all cores; never changes the output"),
  COMPLETION(Group.RUNNING, "SHELL", "; print its completion script", "bash zsh"),
  HELP(Group.RUNNING, "", "show help"),
  VERSION(Group.RUNNING, "", "show the version");

  enum Group {
    BOUNDS("Bounds (inclusive and exact)"),
    ROUTE("Which paths of a tree (a SET is leaves, tips, root, or a file of names)"),
    RESULTS("Results"),
    FILES("Reading"),
    TREES("Reading trees"),
    SEQUENCES("Reading sequences"),
    OUTPUT("Output"),
    RUNNING("Running");

    final String title;

    Group(String title) {
      this.title = title;
    }
  }

  final Group group;
  final String valueName;
  private final String summary;

  /** The only values that it takes, with spaces between; empty if it takes any. */
  final String choices;

  Option(Group group, String valueName, String summary) {
    this(group, valueName, summary, "");
  }

  /** Makes an option whose help lists its choices, and goes on with the summary. */
  Option(Group group, String valueName, String summary, String choices) {
    this.group = group;
    this.valueName = valueName;
    this.summary = summary;
    this.choices = choices;
  }

  private static String names(Enum<?>[] constants) {
    StringJoiner names = new StringJoiner(" ");
    for (Enum<?> constant : constants) {
      names.add(constant.name().toLowerCase(Locale.ROOT));
    }
    return names.toString();
  }

  /** Returns the word that is typed, dashes included. */
  public String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the flag of one letter, if there is one, or else nothing. */
  String shortFlag() {
    return this == OUTPUT ? "-o" : this == HELP ? "-h" : "";
  }

  String summary() {
    int last = choices.lastIndexOf(' ');
    return last < 0
        ? summary
        : choices.substring(0, last).replace(" ", ", ") + " or" + choices.substring(last) + summary;
  }

  boolean takesValue() {
    return !valueName.isEmpty();
  }

  boolean isRepeatable() {
    return this == WHERE || this == MISSING || this == COMMENT;
  }

  /** Tells whether it chooses among a tree's paths in a way that a sequence has no use for. */
  public boolean isForTrees() {
    return group == Group.ROUTE || this == EACH;
  }

  boolean appliesTo(Command command) {
    Goal goal = command.goal();
    return switch (this) {
      case TOP, ALL -> goal != null;
      case EACH ->
          command == Command.COUNT
              || (goal != null && goal != Goal.DENSEST && goal != Goal.SPARSEST);
      case OVERALL -> goal != null || command == Command.COUNT || command == Command.HISTOGRAM;
      case PLOT -> goal != null || command == Command.HISTOGRAM || command == Command.CLUSTERS;
      case ENGINE -> goal != null || command == Command.COUNT;
      case PAIRS -> command == Command.LIST;
      case QUANTILES -> command == Command.SUMMARY;
      case BIN_WIDTH -> command == Command.HISTOGRAM;
      case SWEEP -> command == Command.CLUSTERS;
      case MAX_SUM, MIN_WEIGHT, MAX_WEIGHT -> command != Command.INFO;
      case LEAVES, AMONG -> true;
      default ->
          switch (group) {
            case BOUNDS -> command != Command.INFO && command != Command.CLUSTERS;
            case ROUTE -> command != Command.CLUSTERS;
            case SEQUENCES -> !command.isOfManyPaths();
            default -> true;
          };
    };
  }
}
