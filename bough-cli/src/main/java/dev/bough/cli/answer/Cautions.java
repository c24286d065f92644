package dev.bough.cli.answer;

import dev.bough.Tree;
import dev.bough.cli.args.Option;
import dev.bough.cli.args.Request;
import dev.bough.io.Messages;
import dev.bough.io.TreeEntry;
import java.util.ArrayList;
import java.util.List;

/** Notes on a question that may not mean, for one tree, what its user thinks. */
public final class Cautions {
  private Cautions() {}

  /** Returns the notes. They name no tree, so that those of a file's many trees are told once. */
  public static List<String> of(Request request, Subject subject) {
    if (!(subject.data() instanceof TreeEntry entry)) {
      return List.of();
    }
    List<String> notes = new ArrayList<>();
    for (Option option : List.of(Option.DIRECTED, Option.REVERSE)) {
      if (request.words.has(option) && !entry.hasDirections()) {
        notes.add(
            "the file calls edges undirected, so "
                + option.flag()
                + " goes by the order in which their ends are written");
      }
    }
    if (request.words.has(Option.LEAVES)) {
      Tree<Integer, Integer> tree = entry.numberedTree();
      if (entry.isPhylogeny() && tree.isLeaf(0)) {
        notes.add("the root has only one branch, so --leaves counts it as a leaf");
      }
      String start = request.words.text(Option.START);
      if (start != null && entry.nodesNamed(start).stream().anyMatch(node -> !tree.isLeaf(node))) {
        notes.add(
            "--start "
                + Messages.quote(start)
                + " is no leaf, so no path between leaves starts there");
      }
    }
    notes.replaceAll(note -> Subject.shown(subject.file()) + ": " + note);
    return notes;
  }
}
