package dev.bough.cli.result;

import dev.bough.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** The fields that several commands share, or that a picture or a layout of text reads. */
public final class Fields {
  // Where a row comes from.
  public static final Field<String> FILE = Field.text("file");
  public static final Field<String> TREE = Field.text("tree");
  public static final Field<String> TRACK = Field.text("track");
  public static final Field<String> PERIOD = Field.text("period");
  public static final Field<String> GROUP = Field.text("group");
  public static final Field<String> OTHER_GROUP = Field.text("other_group");

  /** The fields that say where a row comes from, in order. */
  public static final List<Field<String>> ORIGIN =
      List.of(FILE, TREE, TRACK, PERIOD, GROUP, OTHER_GROUP);

  // A path or segment.
  public static final Field<Boolean> FOUND = Field.flag("found");
  public static final Field<BigDecimal> LENGTH = Field.number("length");
  public static final Field<BigDecimal> SUM = Field.number("sum");
  public static final Field<BigDecimal> MEAN = Field.mean("mean");
  public static final Field<Integer> EDGES = Field.integer("edges");
  public static final Field<Long> START = Field.integer("start");
  public static final Field<Long> END = Field.integer("end");
  public static final Field<String> FROM = Field.node("from");
  public static final Field<String> TO = Field.node("to");
  public static final Field<List<String>> PATH = Field.path("path");
  public static final Field<List<String>> LABELS = Field.path("labels");

  // Many paths.
  public static final Field<String> NODE = Field.node("node");
  public static final Field<Long> COUNT = Field.integer("count");
  public static final Field<BigDecimal> MIN = Field.number("min");
  public static final Field<BigDecimal> MAX = Field.number("max");
  public static final Field<Map<String, BigDecimal>> QUANTILES = Field.numbers("quantiles");
  public static final Field<BigDecimal> LOW = Field.number("low");
  public static final Field<BigDecimal> HIGH = Field.number("high");
  public static final Field<Integer> CLUSTER = Field.integer("cluster");
  public static final Field<Integer> SIZE = Field.integer("size");
  public static final Field<BigDecimal> MAX_SUM = Field.number("max_sum");
  public static final Field<Integer> CLUSTERS = Field.integer("clusters");
  public static final Field<Integer> LARGEST = Field.integer("largest");
  public static final Field<Decimals> SUMS = Field.decimals("sums");

  /** The group of a path's last node, in a row that has the group of its first. */
  public static final Field<String> TO_GROUP = Field.text("to_group");

  /** The names of a matrix's columns. */
  public static final Field<List<String>> COLUMNS = Field.internal();

  /** In the first row of a tree, how many starts have a tie that is left out. */
  public static final Field<Long> TIED_STARTS = Field.internal();

  /** A count that may be added up over trees, and so outgrow a long. */
  public static final Field<BigInteger> TOTAL = Field.integer("count");

  /** The greatest count of a histogram. */
  public static final Field<BigInteger> PEAK = Field.internal();

  /** A node of the numbered tree, since its name need not be unique. */
  public static final Field<Integer> NODE_NUMBER = Field.internal();

  /** The lengths and sums that there are, whatever the bounds. */
  public static final Field<Ranges> RANGES = Field.internal();

  private Fields() {}
}
