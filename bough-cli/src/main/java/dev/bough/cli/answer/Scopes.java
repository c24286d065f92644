package dev.bough.cli.answer;

import static java.util.Objects.requireNonNull;

import dev.bough.Nodes;
import dev.bough.Query;
import dev.bough.cli.command.Scope;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.UsageException;
import dev.bough.cli.option.ValueType;
import dev.bough.cli.result.Subject;
import dev.bough.io.Messages;
import dev.bough.io.TreeEntry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds, tree by tree, the nodes that a request names. It is for the thread that reads, since a
 * name is wrong only once the last tree has come without it.
 */
final class Scopes {
  private static final Map<String, Nodes> WORDS =
      Map.of("leaves", Nodes.leaves(), "tips", Nodes.tips(), "root", Nodes.root());

  private final Request request;
  private final Map<Option<?>, NamedNodes> files = new LinkedHashMap<>();
  private final Set<Option<?>> unseen = new LinkedHashSet<>();

  Scopes(Request request, NameSource source) {
    this.request = request;
    for (Option<?> option : request.options()) {
      String value = request.texts(option).get(0);
      if (option == Options.PAIRS
          || (option.type() == ValueType.SET && !WORDS.containsKey(value))) {
        files.put(option, new NamedNodes(option, value, source));
      } else if (option == Options.START || option == Options.END) {
        unseen.add(option);
      }
    }
  }

  /** Returns null for a tree that lacks the node of {@code --start}. */
  @Nullable Scope of(Subject subject) {
    Query route = request.route();
    if (!(subject.data() instanceof TreeEntry tree)) {
      return new Scope(subject, request.bounded(route), route, List.of());
    }
    for (Option<?> option : request.options()) {
      if (option.type() == ValueType.SET) {
        NamedNodes file = files.get(option);
        route =
            option
                .effect()
                .onNodes(
                    route,
                    file == null
                        ? requireNonNull(WORDS.get(request.texts(option).get(0)))
                        : file.nodesIn(tree));
      }
    }
    NamedNodes pairsFile = files.get(Options.PAIRS);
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
    return new Scope(subject, request.bounded(route), route, pairs);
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
    boolean seen = unseen.isEmpty();
    for (NamedNodes file : files.values()) {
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
    for (NamedNodes file : files.values()) {
      file.requireAllSeen();
      notes.addAll(file.notes());
    }
    return notes;
  }
}
