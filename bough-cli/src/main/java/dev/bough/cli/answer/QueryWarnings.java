package dev.bough.cli.answer;

import dev.bough.Tree;
import dev.bough.cli.command.Command;
import dev.bough.cli.command.NodeGroups;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.Request;
import dev.bough.cli.option.ValueType;
import dev.bough.cli.result.Wording;
import dev.bough.io.Messages;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Warnings that a request may not mean, for some tree, what its user thinks. */
final class QueryWarnings {
  private static final int SAMPLED_INTERVALS = 1000;

  private QueryWarnings() {}

  static List<String> of(
      Command command, Request request, TreeEntry entry, @Nullable NodeGroups groups) {
    List<String> notes = new ArrayList<>();
    for (Option<?> option : List.of(Options.DIRECTED, Options.REVERSE)) {
      if (request.has(option) && !entry.hasDirections()) {
        notes.add(
            "the file calls edges undirected, so "
                + option.flag()
                + " goes by the order in which their ends are written");
      }
    }
    if (request.has(Options.LEAVES)) {
      Tree<Integer, Integer> tree = entry.numberedTree();
      if (entry.isPhylogeny() && tree.isLeaf(0)) {
        notes.add("the root has only one branch, so --leaves counts it as a leaf");
      }
      String start = request.get(Options.START);
      if (start != null && entry.nodesNamed(start).stream().anyMatch(node -> !tree.isLeaf(node))) {
        notes.add(
            "--start "
                + Messages.quote(start)
                + " is no leaf, so no path between leaves starts there");
      }
    }
    if (entry.isPhylogeny()
        && command.isAboutManyPaths(request)
        && !choosesNodes(request)
        && (groups == null || groups.holdsInnerNodes())) {
      notes.add("inner nodes count too; for the tips alone, give --among tips");
    }
    if (groups != null && groups.withoutValue() > 0) {
      notes.add(
          Messages.quote(String.valueOf(request.groupColumn()))
              + " is absent, empty, NA or the like for "
              + Wording.count(groups.withoutValue(), entry.isPhylogeny() ? "tip" : "node")
              + ", which no group holds");
    }
    return notes;
  }

  static List<String> of(Request request, SequenceEntry entry) {
    List<String> notes = new ArrayList<>();
    BigDecimal longest = request.get(Options.MAX_LENGTH);
    BigDecimal shortest = request.get(Options.MIN_LENGTH);
    if (entry.kind() != SequenceEntry.Kind.INTERVALS
        || longest == null
        || shortest == null
        || request.has(Options.PER_BASE)) {
      return notes;
    }
    BitSet gaps = entry.gaps();
    BigDecimal leeway = longest.subtract(shortest).add(BigDecimal.ONE);
    for (int item = gaps.nextClearBit(0);
        notes.isEmpty() && item < Math.min(entry.size(), SAMPLED_INTERVALS);
        item = gaps.nextClearBit(item + 1)) {
      if (entry.sequence().segment(item, item + 1).length().compareTo(leeway) > 0) {
        notes.add(
            "segments hold whole intervals, so few or none have such a length; --per-base lets a"
                + " window start at any base");
      }
    }
    return notes;
  }

  private static boolean choosesNodes(Request request) {
    for (Option<?> option : request.options()) {
      if (option.type() == ValueType.SET) {
        return true;
      }
    }
    return request.has(Options.LEAVES)
        || request.has(Options.PAIRS)
        || (request.has(Options.START) && request.has(Options.END));
  }
}
