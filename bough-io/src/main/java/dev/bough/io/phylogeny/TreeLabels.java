package dev.bough.io.phylogeny;

import dev.bough.io.bytes.Text;
import dev.bough.io.lists.NameTable;
import dev.bough.io.nodes.NodeNames;
import dev.bough.io.numbers.DecimalParser;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Names the nodes of a phylogeny, numbered in the file's preorder. A node is {@code #k} if it has
 * no label, or is an inner node whose label is a support value, a mark or not unique.
 */
public final class TreeLabels implements NodeNames {
  /** So many names are looked up at once that their misses of the cache overlap. */
  private static final int BATCH = 128;

  private final int size;
  private final int[] parents;
  private final int[] labelOf;
  private final NameTable labels;
  private final Translation translation;

  /** Whether a mark such as #1 after a tip's name is PAML's, and no part of it. */
  private final boolean branchMarks;

  /** The inner labels that stand more than once; worked out when first needed. */
  private @Nullable Set<String> repeated;

  private @Nullable Tips outermostTips;

  /** Takes arrays that may be longer than the tree. */
  public TreeLabels(
      int size,
      int[] parents,
      int[] labelOf,
      NameTable labels,
      Translation translation,
      boolean branchMarks) {
    this.branchMarks = branchMarks;
    this.size = size;
    this.parents = parents;
    this.labelOf = labelOf;
    this.labels = labels;
    this.translation = translation;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String name(int node) {
    return isNamed(node) ? label(node) : "#" + node;
  }

  @Override
  public List<Integer> find(String name) {
    List<Integer> named = where(node -> name(node).equals(name));
    if (named.isEmpty() && DecimalParser.isNumber(name)) {
      List<Integer> labelled = where(node -> !isTip(node) && label(node).equals(name));
      return labelled.size() == 1 ? labelled : List.of();
    }
    return named;
  }

  /** Looks the usual labels up as bytes, and made-up names only if there may be any. */
  @Override
  public int[] findIn(NameTable names) {
    boolean holdsMadeUp =
        IntStream.range(0, names.size()).anyMatch(name -> names.firstByte(name) == '#');
    boolean asWritten = translation == Translation.NONE && !branchMarks;
    int[] numbers = new int[size];
    int[] batch = new int[BATCH];
    int[] nodes = new int[BATCH];
    for (int node = 0; node < numbers.length; ) {
      int count = 0;
      for (; node < numbers.length && count < BATCH; node++) {
        if (asWritten
            && isTip(node)
            && isNamed(node)
            && labels.test(labelOf[node], Text::isAscii)) {
          nodes[count] = node;
          batch[count++] = labelOf[node];
        } else {
          numbers[node] = holdsMadeUp || isNamed(node) ? names.find(Text.composed(name(node))) : -1;
        }
      }
      names.findAll(labels, batch, count);
      for (int found = 0; found < count; found++) {
        numbers[nodes[found]] = batch[found];
      }
    }
    return numbers;
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, size).filter(test).boxed().toList();
  }

  /** Tells whether a label only marks its branch, as PAML's #1 and $1 and jplace's {1} do. */
  public static boolean isMark(String label) {
    return "#${".indexOf(label.charAt(0)) >= 0 && label.matches("[#$] ?[\\d.]+|\\{\\d+\\}");
  }

  @Override
  public Optional<String> describe(int node) {
    if (isTip(node) || isNamed(node)) {
      return Optional.empty();
    }
    Tips tips = tips();
    String first = name(tips.first[node]);
    String last = name(tips.last[node]);
    boolean forks = tips.last[node + 1] < tips.last[node];
    String named = tips.first[node] == tips.last[node] ? first : first + " and " + last;
    return Optional.of((forks ? "the common ancestor of " : "an ancestor of ") + named);
  }

  private synchronized Tips tips() {
    if (outermostTips == null) {
      outermostTips = new Tips();
    }
    return outermostTips;
  }

  /** The first and the last tip below each node. */
  private final class Tips {
    final int[] first = new int[size];
    final int[] last = new int[size];

    Tips() {
      for (int node = size - 1; node >= 0; node--) {
        first[node] = isTip(node) ? node : first[node + 1];
        last[node] = Math.max(last[node], node);
        if (node > 0) {
          last[parents[node]] = Math.max(last[parents[node]], last[node]);
        }
      }
    }
  }

  @Override
  public boolean isInner(int node) {
    return !isTip(node);
  }

  private boolean isTip(int node) {
    return node + 1 == size || parents[node + 1] != node;
  }

  @Override
  public String label(int node) {
    String label = labels.get(labelOf[node]);
    if (!isTip(node)) {
      return label;
    }
    return translation.name(
        branchMarks ? label.replaceFirst("(?<=\\S) +[#$] ?[\\d.]+$", "") : label);
  }

  private boolean isNamed(int node) {
    return isTip(node)
        ? labels.firstByte(labelOf[node]) != 0
        : mayName(node) && !repeated().contains(label(node));
  }

  private boolean mayName(int inner) {
    return labels.firstByte(labelOf[inner]) != 0
        && !DecimalParser.isNumber(label(inner))
        && !isMark(label(inner));
  }

  private synchronized Set<String> repeated() {
    if (repeated == null) {
      repeated = new HashSet<>();
      NameTable inner = new NameTable();
      for (int node = 0; node < size; node++) {
        int known = inner.size();
        if (!isTip(node) && mayName(node) && inner.intern(label(node)) < known) {
          repeated.add(label(node));
        }
      }
      for (int node = 0; node < size; node++) {
        if (isTip(node) && inner.find(label(node)) >= 0) {
          repeated.add(label(node));
        }
      }
    }
    return repeated;
  }
}
