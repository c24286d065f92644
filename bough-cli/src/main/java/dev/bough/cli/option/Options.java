package dev.bough.cli.option;

import static dev.bough.cli.option.Effect.lookedUp;
import static dev.bough.cli.option.Option.Trait.INCIDENTAL;
import static dev.bough.cli.option.Option.Trait.OPT_IN;
import static dev.bough.cli.option.Option.Trait.REPEATABLE;
import static dev.bough.cli.option.Option.Trait.TREES_ONLY;
import static dev.bough.cli.option.ValueType.COLUMN;
import static dev.bough.cli.option.ValueType.FILE;
import static dev.bough.cli.option.ValueType.FLAG;
import static dev.bough.cli.option.ValueType.FRACTIONS;
import static dev.bough.cli.option.ValueType.LINE;
import static dev.bough.cli.option.ValueType.SET;
import static dev.bough.cli.option.ValueType.SVG_FILE;
import static dev.bough.cli.option.ValueType.WIDTH;
import static dev.bough.cli.option.ValueType.choice;
import static dev.bough.cli.option.ValueType.count;
import static dev.bough.cli.option.ValueType.number;
import static dev.bough.cli.option.ValueType.text;

import dev.bough.Engine;
import dev.bough.Goal;
import dev.bough.Nodes;
import dev.bough.Query;
import dev.bough.io.Format;
import dev.bough.io.ReadOptions;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Every option, in the order of the help. Each has its flag, its section, the type of its value,
 * what it sets, a line of help, and more for the man page. Parsing, help, completions and the man
 * page all come from here.
 */
public final class Options {
  private static final List<Option<?>> DECLARED = new ArrayList<>();

  public static final Option<BigDecimal> MIN_LENGTH =
      declare(
          "--min-length",
          Section.BOUNDS,
          number("N"),
          new Effect<>() {
            @Override
            Query onBounds(Query query, BigDecimal number) {
              return query.minLength(number);
            }
          },
          "Keep paths of length N or more.",
          "The length of a path is its number of edges or items, or the total of the column that"
              + " --length names.");

  public static final Option<BigDecimal> MAX_LENGTH =
      declare(
              "--max-length",
              Section.BOUNDS,
              number("N"),
              new Effect<>() {
                @Override
                Query onBounds(Query query, BigDecimal number) {
                  return query.maxLength(number);
                }
              },
              "Keep paths of length N or less.",
              "The length of a segment of a track is its number of bases.")
          .atLeast(MIN_LENGTH);

  public static final Option<BigDecimal> MIN_SUM =
      declare(
          "--min-sum",
          Section.BOUNDS,
          number("X"),
          new Effect<>() {
            @Override
            Query onBounds(Query query, BigDecimal number) {
              return query.minSum(number);
            }
          },
          "Keep paths whose weights add up to X or more.",
          "In a phylogeny, the sum of a path is the patristic distance between its ends.");

  public static final Option<BigDecimal> MAX_SUM =
      declare(
              "--max-sum",
              Section.BOUNDS,
              number("X"),
              new Effect<>() {
                @Override
                Query onBounds(Query query, BigDecimal number) {
                  return query.maxSum(number);
                }
              },
              "Keep paths whose weights add up to X or less.",
              "There is no tolerance: 0.1 + 0.2 meets a bound of 0.3. For clusters, X is the"
                  + " threshold.")
          .atLeast(MIN_SUM);

  public static final Option<BigDecimal> MIN_MEAN =
      declare(
          "--min-mean",
          Section.BOUNDS,
          number("X"),
          new Effect<>() {
            @Override
            Query onBounds(Query query, BigDecimal number) {
              return query.minMean(number);
            }
          },
          "Keep paths whose sum over length is X or more.",
          "A path of length zero has no mean, and meets no bound on it.");

  public static final Option<BigDecimal> MAX_MEAN =
      declare(
              "--max-mean",
              Section.BOUNDS,
              number("X"),
              new Effect<>() {
                @Override
                Query onBounds(Query query, BigDecimal number) {
                  return query.maxMean(number);
                }
              },
              "Keep paths whose sum over length is X or less.",
              "A path of length zero has no mean, and meets no bound on it.")
          .atLeast(MIN_MEAN);

  public static final Option<BigDecimal> MIN_WEIGHT =
      declare(
          "--min-weight",
          Section.BOUNDS,
          number("X"),
          new Effect<>() {
            @Override
            Query onBounds(Query query, BigDecimal number) {
              return query.minWeight(number);
            }
          },
          "Use only edges or items that weigh X or more.",
          "For an interval of a track, the bound is on its value.");

  public static final Option<BigDecimal> MAX_WEIGHT =
      declare(
              "--max-weight",
              Section.BOUNDS,
              number("X"),
              new Effect<>() {
                @Override
                Query onBounds(Query query, BigDecimal number) {
                  return query.maxWeight(number);
                }
              },
              "Use only edges or items that weigh X or less.",
              "With longest, this finds spells, such as the most days in a row with no rain.")
          .atLeast(MIN_WEIGHT);

  public static final Option<BigDecimal> ABOVE =
      declare(
          "--above",
          Section.BOUNDS,
          number("X"),
          new Effect<>() {
            @Override
            Query onBounds(Query query, BigDecimal value) {
              return query.weightAbove(value);
            }
          },
          "Use only edges or items that weigh more than X.",
          "With longest, this finds spells such as the most days in a row above 30 degrees.");

  public static final Option<BigDecimal> BELOW =
      declare(
          "--below",
          Section.BOUNDS,
          number("X"),
          new Effect<>() {
            @Override
            Query onBounds(Query query, BigDecimal value) {
              return query.weightBelow(value);
            }
          },
          "Use only edges or items that weigh less than X.",
          "A dry day is often one with less than 1 mm of rain.");

  public static final Option<Boolean> DIRECTED =
      declare(
          "--directed",
          Section.PATHS,
          FLAG,
          new Effect<>() {
            @Override
            Query onRoute(Query query) {
              return query.directed();
            }
          },
          "Walk each edge only from its source to its target.",
          "In a phylogeny or a neuron skeleton, that is from parent to child.");

  public static final Option<Boolean> REVERSE =
      declare(
              "--reverse",
              Section.PATHS,
              FLAG,
              new Effect<>() {
                @Override
                Query onRoute(Query query) {
                  return query.reversed();
                }
              },
              "Walk each edge only from its target to its source.",
              "In a phylogeny or a neuron skeleton, that is towards the root.")
          .excluding(DIRECTED);

  public static final Option<Boolean> LEAVES =
      declare(
          "--leaves",
          Section.PATHS,
          FLAG,
          new Effect<>() {
            @Override
            Query onRoute(Query query) {
              return query.betweenLeaves();
            }
          },
          "Keep paths that run from a leaf to a leaf.",
          "A leaf has exactly one neighbour, so a root with one branch is a leaf too.");

  public static final Option<String> START =
      declare(
          "--start",
          Section.PATHS,
          text("NODE"),
          lookedUp(),
          "Keep paths that start at this node.",
          "Trees without the node give no result. A name that is in no tree, or twice in one, is an"
              + " error.");

  public static final Option<String> END =
      declare(
          "--end",
          Section.PATHS,
          text("NODE"),
          lookedUp(),
          "Keep paths that end at this node.",
          "A name that is in no tree, or twice in one, is an error.");

  public static final Option<String> STARTS =
      declare(
              "--starts",
              Section.PATHS,
              SET,
              new Effect<>() {
                @Override
                public Query onNodes(Query query, Nodes nodes) {
                  return query.starts(nodes);
                }
              },
              "Keep paths that start at a node of this set.",
              "Tips are the leaves other than the root. A file has one name a line; write ./tips"
                  + " for a file of that name. A tree with no start gives no result.")
          .with(REPEATABLE);

  public static final Option<String> ENDS =
      declare(
              "--ends",
              Section.PATHS,
              SET,
              new Effect<>() {
                @Override
                public Query onNodes(Query query, Nodes nodes) {
                  return query.ends(nodes);
                }
              },
              "Keep paths that end at a node of this set.",
              "A path counts once, even if it could run either way.")
          .with(REPEATABLE);

  public static final Option<String> AMONG =
      declare(
              "--among",
              Section.PATHS,
              SET,
              new Effect<>() {
                @Override
                public Query onNodes(Query query, Nodes nodes) {
                  return query.among(nodes);
                }
              },
              "Keep paths that both start and end in this set.",
              "For the distances between the samples of a phylogeny, give --among tips. A test is"
                  + " written as for --where, on a column of the nodes. The operator ~ finds a"
                  + " regular expression anywhere in the value. Several sets intersect.")
          .with(REPEATABLE);

  public static final Option<String> METADATA =
      declare(
          "--metadata",
          Section.PATHS,
          FILE,
          lookedUp(),
          "Read facts about the nodes, such as their host or site, from this table.",
          "It has a header and a row for each node, matched by name. Without it, every node has the"
              + " column name, a Nextstrain node has its attributes, and an SWC point has type.");

  public static final Option<String> WITHIN =
      declare(
              "--within",
              Section.PATHS,
              COLUMN,
              lookedUp(),
              "Keep paths whose ends have the same value in this column, and answer for each"
                  + " value.",
              "A node with no value is neither a start nor an end. A histogram pools the paths of"
                  + " all values.")
          .with(OPT_IN)
          .making(JobSize.UNBOUNDED);

  public static final Option<String> BETWEEN =
      declare(
              "--between",
              Section.PATHS,
              COLUMN,
              lookedUp(),
              "Keep paths whose ends have different values in this column, and answer for each pair"
                  + " of values.",
              "With --each, a start looks in all other groups at once. A histogram pools the paths"
                  + " of all pairs.")
          .with(OPT_IN)
          .excluding(WITHIN)
          .making(JobSize.UNBOUNDED);

  public static final Option<String> PAIRS =
      declare(
              "--pairs",
              Section.PATHS,
              FILE,
              lookedUp(),
              "List only the pairs in this table of two names a row.",
              "The paths come in the order of the table. A first row that names no node is its"
                  + " header.")
          .with(OPT_IN);

  public static final Option<Boolean> EACH =
      declare(
              "--each",
              Section.RESULTS,
              FLAG,
              lookedUp(),
              "Give a result for each node at which a path may start.",
              "With lightest, this finds each node's nearest neighbour. A goal then takes no bound"
                  + " on the mean.")
          .with(OPT_IN, TREES_ONLY)
          .making(JobSize.MANY_PASSES);

  public static final Option<Long> TOP =
      declare(
              "--top",
              Section.RESULTS,
              count("K"),
              lookedUp(),
              "Give the K best paths that share no edge. With --each, give each start's K best.",
              "The best path comes first, then the best that shares no edge with it, and so on. The"
                  + " paths of one start may share edges.")
          .with(OPT_IN)
          .making(JobSize.UNBOUNDED);

  public static final Option<Boolean> ALL =
      declare(
              "--all",
              Section.RESULTS,
              FLAG,
              lookedUp(),
              "Give all the best paths that share no edge. With --each, give every path from each"
                  + " start.",
              "This is --top with no limit. Results are printed as they are found.")
          .with(OPT_IN)
          .excluding(TOP)
          .making(JobSize.UNBOUNDED);

  public static final Option<Boolean> TIES =
      declare(
              "--ties",
              Section.RESULTS,
              FLAG,
              lookedUp(),
              "With --each, also give every path that ties with a start's last one.",
              "Without it, one of several nearest tips is shown. Equal paths come in the order of"
                  + " the file.")
          .with(OPT_IN, TREES_ONLY)
          .making(JobSize.UNBOUNDED);

  public static final Option<Boolean> OVERALL =
      declare(
              "--overall",
              Section.RESULTS,
              FLAG,
              lookedUp(),
              "Give one answer for all trees of all files together.",
              "Counts and histograms are added up. Of equally good paths, that of the earlier tree"
                  + " wins.")
          .with(OPT_IN)
          .excluding(EACH);

  public static final Option<List<BigDecimal>> QUANTILES =
      declare(
              "--quantiles",
              Section.RESULTS,
              FRACTIONS,
              lookedUp(),
              "Give these quantiles, such as 0.05,0.5, in place of the quartiles.",
              "Each quantile is one of the sums, as in type 1 of R.")
          .with(OPT_IN)
          .making(JobSize.UNBOUNDED);

  public static final Option<BigDecimal> BIN_WIDTH =
      declare(
              "--bin-width",
              Section.RESULTS,
              WIDTH,
              lookedUp(),
              "Make each bin W wide. The default is a round width that gives 20 to 60 bins.",
              "Bins start at multiples of W, and there may be 10,000 of them.")
          .with(OPT_IN)
          .making(JobSize.MANY_PASSES);

  public static final Option<ClusterMethod> METHOD =
      declare(
              "--method",
              Section.RESULTS,
              choice("NAME", List.of(ClusterMethod.values())),
              lookedUp(),
              "Form clusters by this rule. The default is single linkage.",
              "With single, a chain of pairs within --max-sum links a cluster. With clade, clusters"
                  + " are the largest clades in which every two members lie within it. With"
                  + " diameter, they are the fewest groups in which every two do.")
          .with(OPT_IN);

  public static final Option<BigDecimal> MIN_SUPPORT =
      declare(
              "--min-support",
              Section.RESULTS,
              number("S"),
              lookedUp(),
              "With --method clade, pass over clades whose support is under S.",
              "Support is an inner node's numeric label, the last number of a label such as 80/95,"
                  + " or a confidence in phyloXML. A clade with none passes.")
          .with(OPT_IN);

  public static final Option<Boolean> SWEEP =
      declare(
              "--sweep",
              Section.RESULTS,
              FLAG,
              lookedUp(),
              "Give a row for each threshold at which clusters merge.",
              "Use it to choose a threshold. --max-sum ends the sweep early.")
          .with(OPT_IN);

  public static final Option<Format> INPUT_FORMAT =
      declare(
          "--input-format",
          Section.READING,
          choice("NAME", List.of(Format.values())),
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, Format format) {
              return options.inputFormat(format);
            }
          },
          "Read the file as this format.",
          "By default, the format is told from the content.");

  public static final Option<Charset> ENCODING =
      declare(
          "--encoding",
          Section.READING,
          ValueType.ENCODING,
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, Charset charset) {
              return options.encoding(charset);
            }
          },
          "Read text in this encoding, such as UTF-8, windows-1252 or Shift_JIS.",
          "Bytes that are not valid in the encoding are then an error.");

  public static final Option<String> SHEET =
      declare(
          "--sheet",
          Section.READING,
          text("NAME"),
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, String value) {
              return options.sheet(value);
            }
          },
          "Read this sheet of a workbook, or the table under this key in JSON.",
          "A sheet may also be given by its number from 1. The default is the first sheet with"
              + " data.");

  public static final Option<Character> SEPARATOR =
      declare(
          "--separator",
          Section.READING,
          ValueType.SEPARATOR,
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, Character separator) {
              return options.separator(separator);
            }
          },
          "Split cells at this character, or at 'tab' or 'spaces'.",
          "By default, tabs, semicolons, bars, commas and spaces are tried.");

  public static final Option<String> COMMENT =
      declare(
              "--comment",
              Section.READING,
              text("MARK"),
              new Effect<>() {
                @Override
                ReadOptions onReading(ReadOptions options, String value) {
                  return options.comment(value);
                }
              },
              "Skip lines that start with MARK. With 'none', every line is data.",
              "The marks that you give replace the usual ones, such as #.")
          .with(REPEATABLE);

  public static final Option<Long> HEADER =
      declare(
          "--header",
          Section.READING,
          LINE,
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, Long line) {
              return line == 0 ? options.noHeader() : options.header(line);
            }
          },
          "Take the names of the columns from this line. With 'none', there are no names.",
          "Everything above the line is skipped.");

  public static final Option<Long> FOOTER =
      declare(
          "--footer",
          Section.READING,
          LINE,
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, Long line) {
              return line == 0 ? options.noFooter() : options.footer(line);
            }
          },
          "Skip this line and all below it. With 'none', even totals are data.",
          "By default, last rows that total the others are skipped with a note.");

  public static final Option<String> DECIMAL_MARK =
      declare(
          "--decimal-mark",
          Section.READING,
          choice("MARK", List.of("point", "comma")),
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, String mark) {
              return options.decimalMark(mark.equals("point") ? '.' : ',');
            }
          },
          "Say what starts the decimals, to settle numbers such as 1,234.",
          "The other mark may then group thousands.");

  public static final Option<String> DATE_ORDER =
      declare(
          "--date-order",
          Section.READING,
          choice("ORDER", List.of("dmy", "mdy", "ymd")),
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, String value) {
              return options.dateOrder(value);
            }
          },
          "Say which part comes first in dates such as 1/3/2021.",
          "It is needed only if every date could be read in two ways.");

  public static final Option<String> WHERE =
      declare(
              "--where",
              Section.READING,
              text("TEST"),
              new Effect<>() {
                @Override
                ReadOptions onReading(ReadOptions options, String value) {
                  return options.where(value);
                }
              },
              "Read only the rows that pass a test, such as 'km<9' or 'state=open'.",
              "A test is a column, one of = != < <= > >=, and a value. Numbers compare as numbers,"
                  + " and other text in any letter case.")
          .with(REPEATABLE);

  public static final Option<String> MISSING =
      declare(
              "--missing",
              Section.READING,
              text("VALUE"),
              new Effect<>() {
                @Override
                ReadOptions onReading(ReadOptions options, String value) {
                  return options.missing(value);
                }
              },
              "Read this cell, such as -9999, as \"no value\".",
              "An empty cell, NA, NULL and the like always mean that.")
          .with(REPEATABLE);

  public static final Option<String> WEIGHT =
      declare(
          "--weight",
          Section.READING,
          COLUMN,
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, String column) {
              return options.weight(column);
            }
          },
          "Take the weights, or a track's values, from this column. With 'none', each edge weighs"
              + " 1.",
          "A column is given by its name, in any letter case, or by its number from 1.");

  public static final Option<String> LENGTH =
      declare(
          "--length",
          Section.READING,
          COLUMN,
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, String column) {
              return options.length(column);
            }
          },
          "Take the lengths from this column. By default, each edge or row has length 1.",
          "A length must not be negative.");

  public static final Option<String> LABEL =
      declare(
          "--label",
          Section.READING,
          COLUMN,
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, String column) {
              return options.label(column);
            }
          },
          "Name the edges, or the rows of a series, by this column.",
          "The labels appear in the results.");

  public static final Option<String> SOURCE =
      declare(
          "--source",
          Section.READING_TREES,
          COLUMN,
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, String column) {
              return options.source(column);
            }
          },
          "Take the node at which each edge starts from this column.",
          "By default, the two columns of ends are told by their names and values.");

  public static final Option<String> TARGET =
      declare(
          "--target",
          Section.READING_TREES,
          COLUMN,
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, String column) {
              return options.target(column);
            }
          },
          "Take the node at which each edge ends from this column.",
          "By default, the two columns of ends are told by their names and values.");

  public static final Option<BigDecimal> MISSING_WEIGHT =
      declare(
          "--missing-weight",
          Section.READING_TREES,
          number("X"),
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, BigDecimal number) {
              return options.missingWeight(number);
            }
          },
          "Give the weight X to edges that have none.",
          "Without it, a tree in which only some edges have a weight is an error.");

  public static final Option<String> OUTLET =
      declare(
          "--outlet",
          Section.READING_TREES,
          text("VALUE"),
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, String value) {
              return options.outlet(value);
            }
          },
          "Read this end, such as 0, as \"no such node\". With 'none', every number is a node.",
          "Such an end never joins two trees.");

  public static final Option<Boolean> LITERAL_ENDS =
      declare(
          "--literal-ends",
          Section.READING_TREES,
          FLAG,
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, Boolean given) {
              return options.literalEnds();
            }
          },
          "Read ends such as NA or -1 as the names of nodes.",
          "Only an empty cell then means \"no such node\".");

  public static final Option<Goal> SPANNING =
      declare(
          "--spanning",
          Section.READING_TREES,
          choice("KIND", List.of(Goal.LIGHTEST, Goal.HEAVIEST)),
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, Goal kind) {
              return options.spanning(kind);
            }
          },
          "Cut a network with cycles down to its spanning forest.",
          "That may drop the best route. Of equal edges, the earlier is kept.");

  public static final Option<String> SERIES =
      declare(
          "--series",
          Section.READING_SEQUENCES,
          COLUMN,
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, String column) {
              return options.series(column);
            }
          },
          "Read this column of a table as a sequence, with one item a row.",
          "Without it, the rows of a table are edges.");

  public static final Option<String> GROUP =
      declare(
              "--group",
              Section.READING_SEQUENCES,
              COLUMN,
              new Effect<>() {
                @Override
                ReadOptions onReading(ReadOptions options, String column) {
                  return options.group(column);
                }
              },
              "Make one series for each value of this column, such as each station.",
              "Each series is named by its value.")
          .making(JobSize.IN_PARTS);

  public static final Option<String> TIME =
      declare(
          "--time",
          Section.READING_SEQUENCES,
          COLUMN,
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, String column) {
              return options.time(column);
            }
          },
          "Sort a series by this column of dates or times. Each absent step is a gap.",
          "The step is the commonest difference between two times. For a time that is spread over"
              + " columns, name them with commas, as in Year,Month,Day.");

  public static final Option<String> PERIOD =
      declare(
              "--period",
              Section.READING_SEQUENCES,
              choice("UNIT", List.of("year", "quarter", "month", "week", "day")),
              new Effect<>() {
                @Override
                ReadOptions onReading(ReadOptions options, String value) {
                  return options.period(value);
                }
              },
              "Give a result for each period of the calendar.",
              "No segment crosses the edge of a period. It needs --time. Weeks start on Monday.")
          .making(JobSize.IN_PARTS);

  public static final Option<Long> YEAR_STARTS =
      declare(
          "--year-starts",
          Section.READING_SEQUENCES,
          count("MONTH"),
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, Long value) {
              return options.yearStarts((int) Math.min(value, Integer.MAX_VALUE));
            }
          },
          "Start each year of --period year in this month, from 1 to 12.",
          "A water year starts in month 10.");

  public static final Option<Boolean> CUMULATIVE =
      declare(
          "--cumulative",
          Section.READING_SEQUENCES,
          FLAG,
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, Boolean value) {
              return options.cumulative();
            }
          },
          "Read the series and its --length as running totals or levels.",
          "An item is then the change from the row before, and a segment runs from the row at which"
              + " its change starts.");

  public static final Option<Boolean> PER_BASE =
      declare(
              "--per-base",
              Section.READING_SEQUENCES,
              FLAG,
              new Effect<>() {
                @Override
                ReadOptions onReading(ReadOptions options, Boolean given) {
                  return options.perBase();
                }
              },
              "Let segments of a track start and end inside intervals.",
              "By default, a segment holds whole intervals.")
          .making(JobSize.UNBOUNDED);

  public static final Option<String> LETTERS =
      declare(
          "--letters",
          Section.READING_SEQUENCES,
          text("ABC"),
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, String value) {
              return options.letters(value);
            }
          },
          "Give these letters of FASTA the weight 1, and all others 0. The default is GCS.",
          "Either letter case counts.");

  public static final Option<String> GAPS =
      declare(
          "--gaps",
          Section.READING_SEQUENCES,
          choice("MODE", List.of("break", "zero", "skip")),
          new Effect<>() {
            @Override
            ReadOptions onReading(ReadOptions options, String mode) {
              return switch (mode) {
                case "zero" -> options.gapsAsZero();
                case "skip" -> options.gapsSkipped();
                default -> options.gapsAsBreaks();
              };
            }
          },
          "Say what a gap does. By default, no segment spans one.",
          "With zero, a gap weighs 0 and has its length. With skip, segments may span it, and it"
              + " adds no length.");

  public static final Option<OutputFormat> FORMAT =
      declare(
              "--format",
              Section.OUTPUT,
              choice("NAME", List.of(OutputFormat.values())),
              lookedUp(),
              "Print results in this format. The default is text, or tsv for a matrix.",
              "Text is for people, and its layout may change. JSON has one object a line. BED is"
                  + " for the segments of FASTA and tracks, and PHYLIP for a matrix.")
          .with(INCIDENTAL);

  public static final Option<String> OUTPUT =
      declare(
              "--output",
              Section.OUTPUT,
              FILE,
              lookedUp(),
              "Write the results to this file.",
              "The file appears whole or not at all.")
          .with(INCIDENTAL)
          .shortened("-o");

  public static final Option<String> PLOT =
      declare(
              "--plot",
              Section.OUTPUT,
              SVG_FILE,
              lookedUp(),
              "Draw the answer in this file.",
              "Of several results, the best path or the first tree is drawn.")
          .with(OPT_IN, INCIDENTAL)
          .excluding(EACH);

  public static final Option<String> TITLE =
      declare(
              "--title",
              Section.OUTPUT,
              text("TEXT"),
              lookedUp(),
              "Write this in the picture, in place of the command line.",
              "It needs --plot.")
          .with(OPT_IN, INCIDENTAL);

  public static final Option<Boolean> QUIET =
      declare(
              "--quiet",
              Section.OUTPUT,
              FLAG,
              lookedUp(),
              "Print no notes and no progress.",
              "Notes tell of guesses that could change the answer, so read them once first.")
          .with(INCIDENTAL);

  public static final Option<Engine> ENGINE =
      declare(
              "--engine",
              Section.RUNNING,
              choice("NAME", List.of(Engine.values())),
              new Effect<>() {
                @Override
                Query onBounds(Query query, Engine engine) {
                  return query.engine(engine);
                }
              },
              "Search with this algorithm. The default is fast; kim is Kim's, as published.",
              "Kim's algorithm finds only the longest path of a tree, under bounds on its number of"
                  + " edges and its sum.")
          .with(OPT_IN);

  public static final Option<Long> THREADS =
      declare(
              "--threads",
              Section.RUNNING,
              count("N"),
              lookedUp(),
              "Use at most N threads. The default is one for each core.",
              "The output never depends on it.")
          .with(INCIDENTAL);

  public static final Option<Long> PORT =
      declare(
              "--port",
              Section.RUNNING,
              count("N"),
              lookedUp(),
              "Serve the page on this port, and not on any free one.",
              "The page is reachable only from this machine, and only by the address that is"
                  + " printed.")
          .with(OPT_IN, INCIDENTAL);

  public static final Option<Boolean> NO_OPEN =
      declare(
              "--no-open",
              Section.RUNNING,
              FLAG,
              lookedUp(),
              "Only print the page's address, and open no browser.",
              "With --port, this suits a page that you reach through an SSH tunnel.")
          .with(OPT_IN, INCIDENTAL);

  public static final Option<String> COMPLETION =
      declare(
              "--completion",
              Section.RUNNING,
              choice("SHELL", List.of("bash", "zsh")),
              lookedUp(),
              "Print the completion script for a shell.",
              "The archive has the same scripts in its folder completions.")
          .with(INCIDENTAL);

  public static final Option<Boolean> MAN =
      declare(
              "--man",
              Section.RUNNING,
              FLAG,
              lookedUp(),
              "Print the man page, for 'man -l -' to show.",
              "The archive has the same page in its folder man.")
          .with(INCIDENTAL);

  public static final Option<Boolean> SERVICE =
      declare(
              "--service",
              Section.RUNNING,
              FLAG,
              lookedUp(),
              "Answer the Python and R packages, which start this themselves.",
              "They speak to it on its standard streams. The protocol is private, and may change"
                  + " with any release.")
          .with(INCIDENTAL);

  public static final Option<Boolean> HELP =
      declare(
              "--help",
              Section.RUNNING,
              FLAG,
              lookedUp(),
              "Show this help.",
              "After a command, it lists that command's options, with examples.")
          .with(INCIDENTAL)
          .shortened("-h");

  public static final Option<Boolean> VERSION =
      declare(
              "--version",
              Section.RUNNING,
              FLAG,
              lookedUp(),
              "Show the version.",
              "It is that of the library too.")
          .with(INCIDENTAL);

  private Options() {}

  private static <T> Option<T> declare(
      String flag,
      Section section,
      ValueType<T> type,
      Effect<T> effect,
      String summary,
      String details) {
    Option<T> option = new Option<>(flag, section, type, effect, summary, details);
    DECLARED.add(option);
    return option;
  }

  public static List<Option<?>> all() {
    return Collections.unmodifiableList(DECLARED);
  }
}
