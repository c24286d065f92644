package dev.bough;

import static java.util.Objects.requireNonNull;

import dev.bough.fast.Route;
import dev.bough.number.Numbers;
import dev.bough.region.Bounds;
import dev.bough.region.Range;
import dev.bough.tree.Layout;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What a query says about a tree's paths apart from their totals: the last word on each rule, and
 * any number of sets.
 */
record Routing(Map<Rule, Object> rules, Set<Nodes> starts, Set<Nodes> ends) {
  static final Routing NONE = new Routing(Map.of(), Set.of(), Set.of());

  /**
   * Two weights that differ do so by more than this, so it turns a strict bound into an inclusive
   * one.
   */
  private static final BigDecimal BELOW_ANY_DIFFERENCE =
      BigDecimal.valueOf(1, Numbers.MAX_DIGITS + 1);

  /** A method of the query. One that takes no argument has an empty string for it. */
  enum Rule {
    DIRECTED("directed"),
    REVERSED("reversed"),
    LEAVES("betweenLeaves"),
    START("startingAt"),
    END("endingAt"),
    MIN_WEIGHT("minWeight"),
    MAX_WEIGHT("maxWeight"),
    ABOVE("weightAbove"),
    BELOW("weightBelow"),
    /** The edges that stand for the gaps of a sequence. Users have no such method. */
    CLOSED("closing");

    final String method;

    Rule(String method) {
      this.method = method;
    }
  }

  Routing {
    if (rules.containsKey(Rule.DIRECTED) && rules.containsKey(Rule.REVERSED)) {
      throw new IllegalArgumentException("no path is both directed() and reversed(); keep one");
    }
    Bounds.requireOrder(
        "weight", (BigDecimal) rules.get(Rule.MIN_WEIGHT), (BigDecimal) rules.get(Rule.MAX_WEIGHT));
    BigDecimal least = leastWeight(rules);
    BigDecimal most = mostWeight(rules);
    if (least != null && most != null && least.compareTo(most) > 0) {
      throw new IllegalArgumentException(
          "no weight meets all the bounds on weights; swap or widen them");
    }
  }

  Routing with(Rule rule, Object argument) {
    Map<Rule, Object> changed = new EnumMap<>(Rule.class);
    changed.putAll(rules);
    changed.put(rule, argument);
    return new Routing(changed, starts, ends);
  }

  Routing withStarts(Nodes nodes) {
    return new Routing(rules, plus(starts, nodes), ends);
  }

  Routing withEnds(Nodes nodes) {
    return new Routing(rules, starts, plus(ends, nodes));
  }

  private static Set<Nodes> plus(Set<Nodes> sets, Nodes nodes) {
    Set<Nodes> more = new LinkedHashSet<>(sets);
    more.add(requireNonNull(nodes));
    return more;
  }

  private boolean isDirected() {
    return rules.containsKey(Rule.DIRECTED) || rules.containsKey(Rule.REVERSED);
  }

  boolean boundsWeights() {
    return leastWeight() != null || mostWeight() != null;
  }

  /** Tells whether the reverse of every path that is allowed is allowed too, in any tree. */
  boolean isSymmetric() {
    return !isDirected()
        && !rules.containsKey(Rule.START)
        && !rules.containsKey(Rule.END)
        && starts.equals(ends);
  }

  Route in(Tree<?, ?> tree) {
    if (rules.isEmpty() && starts.isEmpty() && ends.isEmpty()) {
      return Route.FREE;
    }
    byte[] bans = new byte[tree.layout.size()];
    for (Nodes nodes : starts) {
      keepOnly(nodes.in(tree), Route.FIRST | (ends.contains(nodes) ? Route.LAST : 0), bans);
    }
    for (Nodes nodes : ends) {
      if (!starts.contains(nodes)) {
        keepOnly(nodes.in(tree), Route.LAST, bans);
      }
    }
    for (Map.Entry<Rule, Object> rule : rules.entrySet()) {
      apply(rule.getKey(), rule.getValue(), tree, bans);
    }
    return Route.of(bans, isDirected(), false);
  }

  private static void apply(Rule rule, Object argument, Tree<?, ?> tree, byte[] bans) {
    Layout layout = tree.layout;
    switch (rule) {
      case DIRECTED, REVERSED -> {
        for (int position = 1; position < bans.length; position++) {
          bans[position] |=
              (byte) (layout.pointsUp(position) == (rule == Rule.DIRECTED) ? Route.DOWN : Route.UP);
        }
      }
      case LEAVES -> keepOnly(layout::isLeaf, Route.FIRST | Route.LAST, bans);
      case START, END -> {
        int only = tree.position(argument);
        keepOnly(position -> position == only, rule == Rule.START ? Route.FIRST : Route.LAST, bans);
      }
      case CLOSED ->
          keepOnly(
              position -> position == 0 || !((BitSet) argument).get(layout.edge(position)),
              Route.UP | Route.DOWN,
              bans);
      case MIN_WEIGHT, MAX_WEIGHT, ABOVE, BELOW -> {
        Map<Rule, Object> alone = Map.of(rule, argument);
        Range weights =
            Range.all(layout.sums().scale()).within(leastWeight(alone), mostWeight(alone));
        keepOnly(
            position ->
                position == 0
                    || weights.contains(layout.totals(layout.parents()[position], position).sum()),
            Route.UP | Route.DOWN,
            bans);
      }
    }
  }

  private static void keepOnly(IntPredicate kept, int moves, byte[] bans) {
    for (int position = 0; position < bans.length; position++) {
      bans[position] |= (byte) (kept.test(position) ? 0 : moves);
    }
  }

  /** Returns the inclusive minimum of weights, if they have any. */
  @Nullable BigDecimal leastWeight() {
    return leastWeight(rules);
  }

  private static @Nullable BigDecimal leastWeight(Map<Rule, Object> rules) {
    BigDecimal min = (BigDecimal) rules.get(Rule.MIN_WEIGHT);
    BigDecimal above = (BigDecimal) rules.get(Rule.ABOVE);
    return above == null || (min != null && min.compareTo(above) > 0)
        ? min
        : above.add(BELOW_ANY_DIFFERENCE);
  }

  @Nullable BigDecimal mostWeight() {
    return mostWeight(rules);
  }

  private static @Nullable BigDecimal mostWeight(Map<Rule, Object> rules) {
    BigDecimal max = (BigDecimal) rules.get(Rule.MAX_WEIGHT);
    BigDecimal below = (BigDecimal) rules.get(Rule.BELOW);
    return below == null || (max != null && max.compareTo(below) < 0)
        ? max
        : below.subtract(BELOW_ANY_DIFFERENCE);
  }

  /** Throws if anything is asked but some rules, for the sake of what has no other notions. */
  void refuse(String refuser, Rule... supported) {
    for (Rule rule : rules.keySet()) {
      Query.refuse(!Arrays.asList(supported).contains(rule), refuser, rule.method + "()");
    }
    Query.refuse(!starts.isEmpty() || !ends.isEmpty(), refuser, "starts(), ends() or among()");
  }

  /** Returns the calls of a query that say this. */
  @Override
  public String toString() {
    StringBuilder calls = new StringBuilder();
    rules.forEach(
        (rule, argument) ->
            calls.append(
                "."
                    + rule.method
                    + "("
                    + (argument instanceof BigDecimal bound ? bound.toPlainString() : argument)
                    + ")"));
    starts.forEach(nodes -> calls.append(".starts(" + nodes + ")"));
    ends.forEach(nodes -> calls.append(".ends(" + nodes + ")"));
    return calls.toString();
  }
}
