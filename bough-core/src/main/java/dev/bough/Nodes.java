package dev.bough;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Some nodes of whichever tree a {@link Query} is put to. A set is immutable. */
public final class Nodes {
  private enum Membership {
    LEAVES,
    ROOT,
    TIPS,
    LISTED,
    MATCHING
  }

  private final Membership kind;
  private final Set<?> listed;
  private final Set<Class<?>> memberTypes;
  private final @Nullable Predicate<Object> test;

  private Nodes(Membership kind, Set<?> listed) {
    this(kind, listed, null);
  }

  private Nodes(Membership kind, Set<?> listed, @Nullable Predicate<Object> test) {
    this.test = test;
    this.kind = kind;
    this.listed = listed;
    memberTypes = typesOf(listed);
  }

  /** Returns the nodes that have exactly one neighbour. */
  public static Nodes leaves() {
    return new Nodes(Membership.LEAVES, Set.of());
  }

  /** Returns the root, as {@link Tree#rooted} finds it. */
  public static Nodes root() {
    return new Nodes(Membership.ROOT, Set.of());
  }

  /** Returns the leaves other than the root. */
  public static Nodes tips() {
    return new Nodes(Membership.TIPS, Set.of());
  }

  /**
   * Returns the nodes that equal any of some objects. Those that a tree lacks are passed over, so
   * that one set serves all the trees of a forest. But if none is of the type of a tree's nodes, as
   * with longs for a tree of integers, a search of that tree throws {@link
   * IllegalArgumentException}.
   */
  public static Nodes of(Collection<?> nodes) {
    return new Nodes(Membership.LISTED, new LinkedHashSet<>(List.copyOf(nodes)));
  }

  /** Returns the nodes that pass a test, which must take those of any tree that it is put to. */
  @SuppressWarnings("unchecked") // A query does not know the type of a tree's nodes.
  public static <N> Nodes matching(Predicate<N> test) {
    return new Nodes(Membership.MATCHING, Set.of(), (Predicate<Object>) requireNonNull(test));
  }

  /** Returns a test of a tree's positions. */
  IntPredicate in(Tree<?, ?> tree) {
    requireSomeOfItsType(tree);
    int root = kind == Membership.ROOT || kind == Membership.TIPS ? tree.rootPosition() : -1;
    return switch (kind) {
      case LEAVES, TIPS -> position -> position != root && tree.layout.isLeaf(position);
      case ROOT -> position -> position == root;
      case LISTED -> position -> listed.contains(tree.node(position));
      case MATCHING -> position -> requireNonNull(test).test(tree.node(position));
    };
  }

  private void requireSomeOfItsType(Tree<?, ?> tree) {
    if (listed.isEmpty()) {
      return;
    }
    Set<Class<?>> tried = new HashSet<>();
    for (Object node : tree.nodes()) {
      if (tried.add(node.getClass()) && !Collections.disjoint(memberTypes, typesOf(Set.of(node)))) {
        return;
      }
    }
    Object member = listed.iterator().next();
    Object node = tree.nodes().get(0);
    throw new IllegalArgumentException(
        "Nodes.of() was given members like "
            + member
            + ", a "
            + member.getClass().getName()
            + ", but the tree's nodes are like "
            + node
            + ", a "
            + node.getClass().getName()
            + "; convert them");
  }

  /**
   * Returns the classes of some objects, and those supertypes that say more than Object, Number or
   * Comparable do.
   */
  private static Set<Class<?>> typesOf(Set<?> objects) {
    Set<Class<?>> types = new HashSet<>();
    for (Object object : objects) {
      if (types.add(object.getClass())) {
        addSupertypes(object.getClass(), types);
      }
    }
    return types;
  }

  private static void addSupertypes(Class<?> type, Set<Class<?>> types) {
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null) {
      parents.add(type.getSuperclass());
    }
    for (Class<?> parent : parents) {
      if (!parent.getName().startsWith("java.lang.") && parent != Serializable.class) {
        types.add(parent);
        addSupertypes(parent, types);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Nodes nodes
        && kind == nodes.kind
        && listed.equals(nodes.listed)
        && Objects.equals(test, nodes.test);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.name(), listed, test);
  }

  /** Returns the call that makes this set. */
  @Override
  public String toString() {
    return kind == Membership.LISTED
        ? "of(" + listed + ")"
        : kind.name().toLowerCase(Locale.ROOT) + "(" + Objects.toString(test, "") + ")";
  }
}
