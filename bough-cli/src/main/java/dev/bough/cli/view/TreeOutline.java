package dev.bough.cli.view;

import dev.bough.RootedTree;
import dev.bough.cli.plot.Svg;
import dev.bough.cli.service.Message;
import dev.bough.io.TreeEntry;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A tree as the page draws it. Its nodes have places from 0, in preorder from the root. */
final class TreeOutline {
  private final TreeEntry tree;
  private final RootedTree<Integer, Integer> rooted;

  /** By level order, which is that of the rooted tree. */
  private final int[] places;

  private final int[] placeOfNode;

  TreeOutline(TreeEntry tree) {
    this.tree = tree;
    rooted = tree.numberedTree().rooted();
    int[] sizes = new int[rooted.size()];
    for (int index = rooted.size() - 1; index > 0; index--) {
      sizes[rooted.parent(index)] += ++sizes[index];
    }
    places = new int[rooted.size()];
    for (int index = 1; index < places.length; index++) {
      boolean isFirstChild = rooted.firstChild(rooted.parent(index)) == index;
      places[index] =
          isFirstChild ? places[rooted.parent(index)] + 1 : places[index - 1] + sizes[index - 1];
    }
    placeOfNode =
        new int[IntStream.range(0, places.length).map(rooted::node).max().orElseThrow() + 1];
    for (int index = 0; index < places.length; index++) {
      placeOfNode[rooted.node(index)] = places[index];
    }
  }

  int size() {
    return places.length;
  }

  int placeOf(int node) {
    return placeOfNode[node];
  }

  /** Adds each place's parent, weight and name, and its x and y if the file has those. */
  void describe(Message reply) {
    double[] parents = new double[size()];
    double[] weights = new double[size()];
    boolean placed = !tree.coordinates(rooted.node(0)).isEmpty();
    double[] points = new double[placed ? 2 * size() : 0];
    String[] names = new String[size()];
    for (int index = 0; index < size(); index++) {
      int place = places[index];
      parents[place] = index == 0 ? -1 : places[rooted.parent(index)];
      weights[place] = index == 0 ? 0 : Svg.value(tree.weight(rooted.edge(index)));
      names[place] = tree.nodeName(rooted.node(index));
      for (int axis = 0; placed && axis < 2; axis++) {
        points[2 * place + axis] = Svg.value(tree.coordinates(rooted.node(index)).get(axis));
      }
    }
    reply
        .with("kind", "tree")
        .with("phylogeny", tree.isPhylogeny())
        .with("weighted", tree.hasWeights())
        .with("measured", tree.hasLengths())
        .with("parents", Buffers.attach(parents, reply))
        .with("weights", Buffers.attach(weights, reply))
        .with("points", Buffers.attach(points, reply))
        .with("names", Buffers.attach(Arrays.asList(names), reply));
  }
}
