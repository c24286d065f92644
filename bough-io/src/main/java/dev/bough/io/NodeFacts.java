package dev.bough.io;

import static java.util.Objects.requireNonNull;

import dev.bough.Nodes;
import dev.bough.Query;
import dev.bough.io.columns.Columns;
import dev.bough.io.metadata.FactTable;
import dev.bough.io.metadata.NameJoin;
import dev.bough.io.metadata.NodeColumn;
import dev.bough.io.nodes.NodeAttributes;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.report.Condition;
import dev.bough.io.report.Origin;
import dev.bough.io.report.Report;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known about the nodes of some trees, as columns. Every node has the column {@code name},
 * a Nextstrain node has its attributes, and an SWC point has {@code type}. {@link Metadata} adds
 * its own, which win over those.
 *
 * <pre>{@code
 * NodeFacts facts = NodeFacts.with(Metadata.read(Path.of("samples.csv")));
 * long pairs = entry.numberedTree().count(Query.anyPath().among(facts.passing(entry, "country=Brazil")));
 * facts.finish().forEach(System.err::println);
 * }</pre>
 *
 * <p>Nodes are those of {@link TreeEntry#numberedTree}. One tree of a forest may well lack a column
 * or a value, so what none has is told only by {@link #finish}. An instance is not thread-safe, but
 * what its methods return is.
 */
public final class NodeFacts {
  private static final String NAME = "name";

  private final @Nullable Metadata metadata;
  private final @Nullable NameJoin join;
  private final Report report = Report.scratch();

  private final Map<Integer, IntFunction<String>> cellsByColumn = new HashMap<>();
  private final Set<String> knownColumns = new LinkedHashSet<>();

  /**
   * Each column that was asked for and each test, and whether some tree has had it or passed it.
   */
  private final Map<String, Boolean> askedColumns = new LinkedHashMap<>();

  private final Map<String, Boolean> askedTests = new LinkedHashMap<>();
  private final Set<String> comparedColumns = new HashSet<>();

  // The trees of a forest share one graph, which is worked through once.
  private @Nullable TreeEntry tree;
  private int[] rows = new int[0];
  private final Map<String, Nodes> passing = new HashMap<>();

  private NodeFacts(@Nullable Metadata metadata) {
    this.metadata = metadata;
    join = metadata == null ? null : new NameJoin(metadata.table, report);
    knownColumns.add(NAME);
    knownColumns.addAll(metadata == null ? List.of() : metadata.columns());
  }

  /** Returns the facts that the trees' own files give. */
  public static NodeFacts own() {
    return new NodeFacts(null);
  }

  /**
   * Returns those, and the facts of a table. Its column of names is the first, unless another
   * matches more nodes.
   */
  public static NodeFacts with(Metadata metadata) {
    return new NodeFacts(metadata);
  }

  /** Tells whether text has the form of a test, whether or not it is a sound one. */
  public static boolean isTest(String text) {
    return Condition.hasOperator(text);
  }

  /**
   * Matches the table to a tree. The other methods do so too, so this is needed only for trees of
   * which nothing is asked.
   *
   * @throws InputException if a node has two rows that disagree
   */
  public void match(TreeEntry next) throws InputException {
    TreeEntry last = tree;
    if (next.equals(last)) {
      return;
    }
    tree = next;
    try {
      if (last == null || !last.graph().names().equals(next.graph().names())) {
        passing.clear();
        rows = join == null ? rows : join.rowsOf(next.graph().names());
      }
    } catch (InputException fault) {
      throw located(fault);
    }
    if (join != null) {
      int[] own = rows;
      Query unmatchedTips =
          Query.anyPath()
              .starts(Nodes.tips())
              .starts(Nodes.<Integer>matching(node -> own[node] == NameJoin.NO_ROW));
      for (int tip : next.numberedTree().paths(unmatchedTips).starts()) {
        join.addTipWithoutRow(next.nodeName(tip));
      }
    }
  }

  /**
   * Returns each node's value in a column, which is named in any letter case. It is null if the
   * node has none, or one such as NA.
   */
  public Function<Integer, @Nullable String> values(TreeEntry entry, String column)
      throws InputException {
    NodeColumn values = column(entry, column);
    if (metadata != null && comparedColumns.add(column)) {
      for (int match : metadata.table.columns().matching(column)) {
        metadata.table.noteSimilarValues(match, report);
      }
    }
    return values::value;
  }

  private NodeColumn column(TreeEntry entry, String name) throws InputException {
    match(entry);
    NodeColumn found = metadata == null ? null : inTable(metadata, name, entry);
    found = found == null ? inFile(entry, name) : found;
    askedColumns.merge(name, found != null, Boolean::logicalOr);
    return found == null ? new NodeColumn(node -> "", node -> 0, true) : found;
  }

  private @Nullable NodeColumn inTable(Metadata facts, String name, TreeEntry entry)
      throws InputException {
    FactTable table = facts.table;
    List<Integer> matches = table.columns().matching(name);
    if (matches.size() > 1) {
      throw located(
          new InputException(
              "several columns are named " + Messages.quote(name) + "; rename all but one"));
    }
    int column = matches.isEmpty() ? PlainIntegers.parse(name) - 1 : matches.get(0);
    if (column < 0 || column >= table.columns().width()) {
      return null;
    }
    int[] own = rows;
    IntFunction<String> cells = cellsByColumn.computeIfAbsent(column, table::column);
    return column == requireNonNull(join).keyColumn() && name.equalsIgnoreCase(NAME)
        ? names(entry)
        : new NodeColumn(
            node -> own[node] == NameJoin.NO_ROW ? "" : cells.apply(own[node]),
            node -> own[node] == NameJoin.NO_ROW ? 0 : table.line(own[node]),
            facts.literal);
  }

  private @Nullable NodeColumn inFile(TreeEntry entry, String name) {
    if (name.equalsIgnoreCase(NAME)) {
      return names(entry);
    }
    NodeAttributes attributes = entry.graph().attributes();
    if (attributes == null) {
      return null;
    }
    knownColumns.addAll(attributes.names());
    List<Integer> matches =
        new Columns(attributes.names(), attributes.names().size()).matching(name);
    return matches.isEmpty()
        ? null
        : new NodeColumn(node -> attributes.value(matches.get(0), node), node -> 0, false);
  }

  private static NodeColumn names(TreeEntry entry) {
    return new NodeColumn(entry::nodeName, node -> 0, true);
  }

  /**
   * Returns the nodes that pass a test, written as for {@link ReadOptions#where}. The operator
   * {@code ~} finds a regular expression anywhere in a value.
   *
   * @throws IllegalArgumentException if the text is no test
   */
  public Nodes passing(TreeEntry entry, String test) throws InputException {
    match(entry);
    Nodes nodes = passing.get(test);
    if (nodes == null) {
      Condition condition = Condition.parseWithPatterns(test);
      NodeColumn column = column(entry, condition.column());
      int size = entry.graph().names().size();
      BitSet passed;
      try {
        passed = column.passing(test, condition, size, report);
      } catch (InputException fault) {
        throw located(fault);
      }
      askedTests.merge(test, !passed.isEmpty(), Boolean::logicalOr);
      nodes = Nodes.<Integer>matching(passed::get);
      passing.put(test, nodes);
    }
    return nodes;
  }

  /** Tells whether {@link #finish} would find no fault if there were no more trees. */
  public boolean isSatisfied() {
    return !askedColumns.containsValue(false)
        && !askedTests.containsValue(false)
        && (join == null || join.keyColumn() != Columns.NONE);
  }

  /**
   * Returns the notes, after the last tree.
   *
   * @throws InputException if no row matched a node, no tree had a column, or no node passed a test
   */
  public List<String> finish() throws InputException {
    try {
      if (join != null) {
        join.finish();
      }
    } catch (InputException fault) {
      throw located(fault);
    }
    for (Map.Entry<String, Boolean> column : askedColumns.entrySet()) {
      if (!column.getValue()) {
        Columns known = new Columns(List.copyOf(knownColumns), knownColumns.size());
        throw new InputException(
            "nodes have no column "
                + Messages.quote(column.getKey())
                + Messages.hint(column.getKey(), knownColumns)
                + "; give one of "
                + known.list(IntStream.range(0, known.width()).boxed().toList())
                + (metadata == null ? ", or add a table with --metadata" : ""));
      }
    }
    for (Map.Entry<String, Boolean> test : askedTests.entrySet()) {
      if (!test.getValue()) {
        throw new InputException(
            "no node passes "
                + Messages.quote(test.getKey())
                + "; check its value against the file");
      }
    }
    List<String> notes = new ArrayList<>(metadata == null ? List.of() : metadata.notes());
    notes.addAll(report.notes());
    notes.replaceAll(note -> metadata == null ? note : metadata.name + ": " + note);
    return notes;
  }

  private InputException located(InputException fault) {
    return metadata == null
        ? fault
        : fault.in(metadata.name, "", List.of(), Origin.TEXT.placeNoun());
  }
}
