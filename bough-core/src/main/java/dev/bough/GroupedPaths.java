package dev.bough;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bough.fast.PathSource;
import dev.bough.fast.Route;
import dev.bough.many.Partition;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The paths of a {@link PathSet}, told apart by the groups of their ends, such as the sites of
 * samples.
 *
 * <pre>{@code
 * GroupedPaths<String, Integer, String> bySite = tipPaths.groupedBy(sites::get, Comparator.naturalOrder());
 * for (String site : bySite.groups()) {
 *   bySite.within(site).sums().ifPresent(sums -> System.out.println(site + " " + sums.mean()));
 * }
 * }</pre>
 *
 * <p>Counting, searching or summing up the paths of one group or pair takes time by the size of
 * those groups, and not of the tree. Results for each node take time by the tree, so ask {@link
 * #within()} or {@link #between()} for those of all groups at once.
 *
 * @param <N> the type of the nodes
 * @param <E> the type of the edges
 * @param <G> the type of the groups
 */
public final class GroupedPaths<N, E, G> {
  private final QueriedTree<N, E> queried;
  private final List<G> groups;
  private final Map<G, Integer> numbers = new HashMap<>();
  private final Partition partition;

  GroupedPaths(
      QueriedTree<N, E> queried,
      Function<? super N, ? extends @Nullable G> groupOf,
      Comparator<? super G> order) {
    this.queried = queried;
    int[] byPosition = numberAsMet(groupOf);
    groups = numbers.keySet().stream().sorted(order).toList();
    int[] renumbered = new int[groups.size()];
    for (int group = 0; group < renumbered.length; group++) {
      renumbered[requireNonNull(numbers.put(groups.get(group), group))] = group;
    }
    for (int position = 0; position < byPosition.length; position++) {
      byPosition[position] =
          byPosition[position] == Partition.NONE
              ? Partition.NONE
              : renumbered[byPosition[position]];
    }
    partition =
        new Partition(
            queried.whole,
            byPosition,
            groups.size(),
            queried.heavyPaths.get(),
            queried.routeIndex.get());
  }

  private int[] numberAsMet(Function<? super N, ? extends @Nullable G> groupOf) {
    Route route = queried.whole.route();
    int[] byPosition = new int[queried.tree.layout.size()];
    for (int position = 0; position < byPosition.length; position++) {
      boolean mayBeEnd = route.allows(position, Route.FIRST) || route.allows(position, Route.LAST);
      G group = mayBeEnd ? groupOf.apply(queried.tree.node(position)) : null;
      byPosition[position] =
          group == null
              ? Partition.NONE
              : requireNonNullElse(numbers.putIfAbsent(group, numbers.size()), numbers.size() - 1);
    }
    return byPosition;
  }

  /** Returns, in their order, the groups of the nodes at which a path may start or end. */
  public List<G> groups() {
    return groups;
  }

  /** Returns the paths whose ends are in one group, whichever that is. */
  public PathSet<N, E> within() {
    return set(partition.within(), group -> group != Partition.NONE, Integer::equals);
  }

  /**
   * Returns the paths whose ends are both in a group.
   *
   * @throws IllegalArgumentException if it is not one of the {@link #groups}
   */
  public PathSet<N, E> within(G group) {
    int number = number(group);
    return set(partition.within(number), other -> other == number, Integer::equals);
  }

  /**
   * Returns the paths whose ends are in different groups. Questions cost as many times more as the
   * logarithm of the groups' number.
   */
  public PathSet<N, E> between() {
    return set(
        partition.between(), group -> group != Partition.NONE, (one, other) -> !one.equals(other));
  }

  /**
   * Returns the paths with an end in each of two groups.
   *
   * @throws IllegalArgumentException if they are not two of the {@link #groups}
   */
  public PathSet<N, E> between(G group, G otherGroup) {
    int first = number(group);
    int second = number(otherGroup);
    if (first == second) {
      throw new IllegalArgumentException("both groups are " + group + "; call within() for that");
    }
    return set(
        partition.between(first, second),
        number -> number == first || number == second,
        (one, other) -> !one.equals(other));
  }

  private int number(G group) {
    Integer number = numbers.get(group);
    if (number == null) {
      throw new IllegalArgumentException("no start or end is in the group " + group);
    }
    return number;
  }

  private PathSet<N, E> set(
      PathSource paths, IntPredicate holds, BiPredicate<Integer, Integer> joins) {
    return new PathSet<>(
        queried,
        paths,
        new PathSet.EndTest() {
          @Override
          public boolean holds(int position) {
            return holds.test(partition.groupOf(position));
          }

          @Override
          public boolean joins(int one, int other) {
            return holds(one)
                && holds(other)
                && joins.test(partition.groupOf(one), partition.groupOf(other));
          }
        });
  }
}
