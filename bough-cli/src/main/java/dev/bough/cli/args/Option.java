package dev.bough.cli.args;

import java.util.Locale;

/** Every option, in the order and the groups of the help. */
public enum Option {
  MIN_LENGTH(Group.BOUNDS, "N", "least length: edges or items, or the total of --length"),
  MAX_LENGTH(Group.BOUNDS, "N", "greatest length"),
  MIN_SUM(Group.BOUNDS, "X", "least sum of weights"),
  MAX_SUM(Group.BOUNDS, "X", "greatest sum of weights"),
  MIN_MEAN(Group.BOUNDS, "X", "least sum per length"),
  MAX_MEAN(Group.BOUNDS, "X", "greatest sum per length"),

  DIRECTED(Group.ROUTE, "", "walk every edge from its source to its target"),
  LEAVES(Group.ROUTE, "", "both ends have exactly one neighbour"),
  START(Group.ROUTE, "NODE", "start at this node"),

  TOP(Group.RESULTS, "K", "the K best paths that share no edge"),
  ALL(Group.RESULTS, "", "all such paths, best first"),
  OVERALL(Group.RESULTS, "", "one answer over all trees of all files"),

  INPUT_FORMAT(Group.INPUT, "NAME", "table, newick, nexus, swc, graphml, fasta or bedgraph"),
  SOURCE(Group.INPUT, "COLUMN", "where edges start; a header name, or a number from 1"),
  TARGET(Group.INPUT, "COLUMN", "where edges end"),
  WEIGHT(Group.INPUT, "COLUMN", "the weights; 'none' weighs each edge 1"),
  LENGTH(Group.INPUT, "COLUMN", "the lengths; without it, each edge has length 1"),
  MISSING_WEIGHT(Group.INPUT, "X", "the weight of edges that have none"),
  OUTLET(Group.INPUT, "VALUE", "one more end that means \"no such node\""),
  DECIMAL_MARK(Group.INPUT, "MARK", "point or comma; settles numbers such as 1,234"),

  SERIES(Group.SEQUENCES, "COLUMN", "read this column of a table, one item a row"),
  LABEL(Group.SEQUENCES, "COLUMN", "names the items of a series (default: the first column)"),
  LETTERS(Group.SEQUENCES, "SET", "FASTA letters that weigh 1 (default: GCS)"),
  GAPS(Group.SEQUENCES, "MODE", "break (default): no segment spans a gap; zero: it weighs 0"),

  FORMAT(Group.OUTPUT, "NAME", "text (default), json, tsv or bed"),
  OUTPUT(Group.OUTPUT, "FILE", "write here, whole or not at all (also -o)"),
  PLOT(Group.OUTPUT, "FILE.svg", "draw the answer"),
  QUIET(Group.OUTPUT, "", "no notes or progress"),

  ENGINE(Group.RUNNING, "NAME", "fast (default), or kim for the algorithm as published"),
  THREADS(Group.RUNNING, "N", "default: all cores; never changes the output"),
  HELP(Group.RUNNING, "", "show help (also -h)"),
  VERSION(Group.RUNNING, "", "show the version");

  enum Group {
    BOUNDS("Bounds (inclusive and exact)"),
    ROUTE("Which paths of a tree"),
    RESULTS("How many results"),
    INPUT("Reading trees"),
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
  final String summary;

  Option(Group group, String valueName, String summary) {
    this.group = group;
    this.valueName = valueName;
    this.summary = summary;
  }

  /** Returns the word that is typed, dashes included. */
  public String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean takesValue() {
    return !valueName.isEmpty();
  }

  boolean appliesTo(Command command) {
    if (command == Command.INFO
        && (group == Group.BOUNDS || group == Group.RESULTS || this == ENGINE)) {
      return false;
    }
    return command.goal() != null || (this != TOP && this != ALL && this != PLOT);
  }
}
