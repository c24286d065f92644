package dev.bough.cli.answer;

import static java.util.Objects.requireNonNull;

import dev.bough.Nodes;
import dev.bough.Query;
import dev.bough.cli.command.NodeGroups;
import dev.bough.cli.command.Scope;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.option.ValueType;
import dev.bough.cli.result.Subject;
import dev.bough.io.InputException;
import dev.bough.io.Messages;
import dev.bough.io.Metadata;
import dev.bough.io.NodeFacts;
import dev.bough.io.TreeEntry;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds, tree by tree, the nodes that a request names. It is for the thread that reads, since a
 * name is wrong only once the last tree has come without it.
 */
final class Scopes {
  private static final Map<String, Nodes> WORDS =
      Map.of("leaves", Nodes.leaves(), "tips", Nodes.tips(), "root", Nodes.root());

  /** One set that an option gives: a file of names, or else a word or a test. */
  private record SetArgument(Option<?> option, String value, @Nullable NamedNodes file) {}

  private final Request request;
  private final List<SetArgument> sets = new ArrayList<>();
  private final List<NamedNodes> files = new ArrayList<>();
  private final @Nullable NamedNodes pairsFile;

  private final @Nullable Supplier<Metadata> metadata;

  /**
   * Absent unless the request asks for facts about nodes. With a table, it is made at the first
   * tree.
   */
  private @Nullable NodeFacts facts;

  private final Set<Option<?>> unseen = new LinkedHashSet<>();

  Scopes(Request request, NameSource source) {
    this.request = request;
    boolean tests = false;
    for (Option<?> option : request.options()) {
      for (String value :
          option.type() == ValueType.SET ? request.texts(option) : List.<String>of()) {
        boolean isTest = NodeFacts.isTest(value) && !source.has(value);
        tests |= isTest;
        sets.add(
            new SetArgument(
                option,
                value,
                isTest || WORDS.containsKey(value) ? null : read(option, value, source)));
      }
      if (option == Options.START || option == Options.END) {
        unseen.add(option);
      }
    }
    String pairs = request.get(Options.PAIRS);
    pairsFile = pairs == null ? null : read(Options.PAIRS, pairs, source);
    String table = request.get(Options.METADATA);
    metadata = table == null ? null : source.metadata(table);
    facts = table == null && (tests || request.groupColumn() != null) ? NodeFacts.own() : null;
  }

  private NamedNodes read(Option<?> option, String value, NameSource source) {
    NamedNodes file = new NamedNodes(option, value, source);
    files.add(file);
    return file;
  }

  /** Returns null for a tree that lacks the node of {@code --start}. */
  @Nullable Scope of(Subject subject) {
    if (!(subject.data() instanceof TreeEntry tree)) {
      return new Scope(subject, request.bounded(request.route()), request.route(), List.of(), null);
    }
    try {
      return ofTree(subject, tree);
    } catch (InputException fault) {
      throw new UsageException(String.valueOf(fault.getMessage()));
    }
  }

  private @Nullable Scope ofTree(Subject subject, TreeEntry tree) throws InputException {
    if (facts == null && metadata != null) {
      facts = NodeFacts.with(metadata.get());
    }
    if (facts != null) {
      facts.match(tree);
    }
    Query route = request.route();
    for (SetArgument set : sets) {
      route = set.option.effect().onNodes(route, nodes(set, tree));
    }
    String column = request.groupColumn();
    Function<Integer, @Nullable String> groups =
        column == null ? null : requireNonNull(facts).values(tree, column);
    List<Integer> pairs = pairsFile == null ? List.of() : pairsFile.pairsIn(tree);
    if (request.has(Options.END)) {
      route = route.ends(Nodes.of(node(Options.END, subject, tree)));
    }
    if (request.has(Options.START)) {
      List<Integer> start = node(Options.START, subject, tree);
      if (start.isEmpty()) {
        return null;
      }
      route = route.startingAt(start.get(0));
    }
    Query query = request.bounded(route);
    return new Scope(
        subject,
        query,
        route,
        pairs,
        groups == null ? null : new NodeGroups(tree, query, groups, request.has(Options.BETWEEN)));
  }

  private Nodes nodes(SetArgument set, TreeEntry tree) throws InputException {
    Nodes named = set.file == null ? WORDS.get(set.value) : set.file.nodesIn(tree);
    try {
      return named == null ? requireNonNull(facts).passing(tree, set.value) : named;
    } catch (IllegalArgumentException malformed) {
      throw new UsageException(set.option.flag() + ": " + malformed.getMessage());
    }
  }

  /** Returns the one node that an option names, or none. */
  private List<Integer> node(Option<?> option, Subject subject, TreeEntry tree) {
    String name = request.texts(option).get(0);
    List<Integer> named = tree.nodesNamed(name);
    if (named.size() > 1) {
      throw new UsageException(
          subject.file()
              + ": "
              + option.flag()
              + " "
              + Messages.quote(name)
              + " names "
              + named.size()
              + " nodes of tree "
              + Messages.quote(tree.name())
              + "; give them different labels");
    }
    if (!named.isEmpty()) {
      unseen.remove(option);
    }
    return named;
  }

  /** Tells whether every name has been in some tree so far. */
  boolean isAllSeen() {
    boolean seen = unseen.isEmpty() && (facts == null || facts.isSatisfied());
    for (NamedNodes file : files) {
      seen &= file.isAllSeen();
    }
    return seen;
  }

  /** Returns the notes, or throws if a name was in no tree. Call it after the last. */
  List<String> finish() {
    for (Option<?> option : unseen) {
      throw new UsageException(
          option.flag()
              + " "
              + Messages.quote(request.texts(option).get(0))
              + " is not a node of any tree; names are as in the file, letter case and underscores"
              + " included, and an inner node's label must be unique");
    }
    List<String> notes = new ArrayList<>();
    for (NamedNodes file : files) {
      file.requireAllSeen();
      notes.addAll(file.notes());
    }
    try {
      notes.addAll(facts == null ? List.of() : facts.finish());
    } catch (InputException fault) {
      throw new UsageException(String.valueOf(fault.getMessage()));
    }
    return notes;
  }
}
