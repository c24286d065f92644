package dev.bough;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Some nodes of whichever tree a {@link Query} is put to. A set is immutable. */
public final class Nodes {
  private enum Kind {
    LEAVES,
    ROOT,
    TIPS,
    LISTED
  }

  private final Kind kind;
  private final Set<?> listed;

  private Nodes(Kind kind, Set<?> listed) {
    this.kind = kind;
    this.listed = listed;
  }

  /** Returns the nodes that have exactly one neighbour. */
  public static Nodes leaves() {
    return new Nodes(Kind.LEAVES, Set.of());
  }

  /** Returns the root, as {@link Tree#rooted} finds it. */
  public static Nodes root() {
    return new Nodes(Kind.ROOT, Set.of());
  }

  /** Returns the leaves other than the root. */
  public static Nodes tips() {
    return new Nodes(Kind.TIPS, Set.of());
  }

  /**
   * Returns the nodes that equal any of some objects. Those that a tree lacks are passed over, so
   * that one set serves all the trees of a forest.
   */
  public static Nodes of(Collection<?> nodes) {
    return new Nodes(Kind.LISTED, new LinkedHashSet<>(List.copyOf(nodes)));
  }

  /** Returns a test of a tree's positions. */
  IntPredicate in(Tree<?, ?> tree) {
    int root = kind == Kind.ROOT || kind == Kind.TIPS ? tree.rootPosition() : -1;
    return switch (kind) {
      case LEAVES, TIPS -> position -> position != root && tree.layout.isLeaf(position);
      case ROOT -> position -> position == root;
      case LISTED -> position -> listed.contains(tree.node(position));
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Nodes nodes && kind == nodes.kind && listed.equals(nodes.listed);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.name(), listed);
  }

  /** Returns the call that makes this set. */
  @Override
  public String toString() {
    return kind == Kind.LISTED ? "of(" + listed + ")" : kind.name().toLowerCase(Locale.ROOT) + "()";
  }
}
