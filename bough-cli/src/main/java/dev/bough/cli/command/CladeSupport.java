package dev.bough.cli.command;

import dev.bough.cli.option.UsageException;
import dev.bough.cli.result.Wording;
import dev.bough.io.TreeEntry;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The rules of {@code --min-support}. */
final class CladeSupport {
  private CladeSupport() {}

  static boolean reaches(TreeEntry tree, int node, BigDecimal least) {
    List<BigDecimal> values = tree.supports(node);
    return values.isEmpty() || last(values).compareTo(least) >= 0;
  }

  private static BigDecimal last(List<BigDecimal> values) {
    return values.get(values.size() - 1);
  }

  /** Returns the notes on a tree's support values, or throws if it has none. */
  static List<String> check(Scope scope, BigDecimal least) {
    TreeEntry tree = scope.tree();
    BigDecimal greatest = null;
    long without = 0;
    boolean several = false;
    for (int node : tree.numberedTree().nodes()) {
      List<BigDecimal> values = tree.supports(node);
      without += values.isEmpty() && tree.isInnerNode(node) ? 1 : 0;
      several |= values.size() > 1;
      if (!values.isEmpty()) {
        greatest = greatest == null ? last(values) : greatest.max(last(values));
      }
    }
    if (greatest == null) {
      throw new UsageException(
          Wording.origin(scope.subject())
              + ": the tree has no support values, which are numbers as the labels of inner nodes,"
              + " or confidences in phyloXML; leave out --min-support");
    }
    List<String> notes = new ArrayList<>();
    if (several) {
      notes.add(
          "where a clade has several support values, as in 80/95, --min-support takes the last");
    }
    if (without > 0) {
      notes.add(
          "--min-support passes "
              + Wording.count(without, "inner node")
              + " with no support value"
              + (without == 1 && tree.supports(0).isEmpty() ? ", the root" : ""));
    }
    if (least.signum() > 0
        && (least.compareTo(BigDecimal.ONE) > 0) != (greatest.compareTo(BigDecimal.ONE) > 0)) {
      notes.add(
          "--min-support is "
              + least.toPlainString()
              + ", but support values run up to "
              + greatest.toPlainString()
              + "; check that it is on their scale");
    }
    return notes;
  }
}
