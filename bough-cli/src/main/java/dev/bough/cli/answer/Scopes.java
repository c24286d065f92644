package dev.bough.cli.answer;

import static java.util.Objects.requireNonNull;

import dev.bough.Nodes;
import dev.bough.Query;
import dev.bough.cli.args.Option;
import dev.bough.cli.args.Request;
import dev.bough.cli.args.UsageException;
import dev.bough.io.Messages;
import dev.bough.io.TreeEntry;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds, tree by tree, the nodes that a request names. It is for the thread that reads, since a
 * name is wrong only once the last tree has come without it.
 */
public final class Scopes {
  private static final Map<String, Nodes> WORDS =
      Map.of("leaves", Nodes.leaves(), "tips", Nodes.tips(), "root", Nodes.root());

  private final Request request;
  private final Map<Option, NamedNodes> files = new EnumMap<>(Option.class);
  private final Set<Option> unseen = EnumSet.noneOf(Option.class);

  /** Reads the files of names. */
  public Scopes(Request request) {
    this.request = request;
    for (Option option : List.of(Option.STARTS, Option.ENDS, Option.AMONG, Option.PAIRS)) {
      String set = request.words.text(option);
      if (set != null && (option == Option.PAIRS || !WORDS.containsKey(set))) {
        files.put(option, new NamedNodes(option, set));
      }
    }
    for (Option option : List.of(Option.START, Option.END)) {
      if (request.words.has(option)) {
        unseen.add(option);
      }
    }
  }

  /** Returns the files of names, which no output may replace. */
  public List<String> files() {
    List<String> names = new ArrayList<>();
    for (Option option : files.keySet()) {
      names.addAll(request.words.texts(option));
    }
    return names;
  }

  /** Returns null for a tree that lacks the node of {@code --start}. */
  public @Nullable Scope of(Subject subject) {
    Misfits.refuse(request, subject);
    Query route = request.route;
    if (!(subject.data() instanceof TreeEntry tree)) {
      return new Scope(subject, request.bounded(route), route, List.of());
    }
    for (Option option : List.of(Option.STARTS, Option.ENDS, Option.AMONG)) {
      String set = request.words.text(option);
      if (set != null) {
        NamedNodes file = files.get(option);
        Nodes nodes = file == null ? requireNonNull(WORDS.get(set)) : file.nodesIn(tree);
        route = option == Option.ENDS ? route : route.starts(nodes);
        route = option == Option.STARTS ? route : route.ends(nodes);
      }
    }
    NamedNodes pairsFile = files.get(Option.PAIRS);
    List<Integer> pairs = pairsFile == null ? List.of() : pairsFile.pairsIn(tree);
    if (request.words.has(Option.END)) {
      route = route.ends(Nodes.of(node(Option.END, subject, tree)));
    }
    if (request.words.has(Option.START)) {
      List<Integer> start = node(Option.START, subject, tree);
      if (start.isEmpty()) {
        return null;
      }
      route = route.startingAt(start.get(0));
    }
    return new Scope(subject, request.bounded(route), route, pairs);
  }

  /** Returns the one node that an option names, or none. */
  private List<Integer> node(Option option, Subject subject, TreeEntry tree) {
    String name = request.words.texts(option).get(0);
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
  public boolean isAllSeen() {
    boolean seen = unseen.isEmpty();
    for (NamedNodes file : files.values()) {
      seen &= file.isAllSeen();
    }
    return seen;
  }

  /** Returns the notes, or throws if a name was in no tree. Call it after the last. */
  public List<String> finish() {
    for (Option option : unseen) {
      throw new UsageException(
          option.flag()
              + " "
              + Messages.quote(request.words.texts(option).get(0))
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
