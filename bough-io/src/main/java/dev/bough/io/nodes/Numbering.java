package dev.bough.io.nodes;

/**
 * The nodes of a graph, numbered from 0 in the order of their first mention.
 *
 * @param listed how many of them the file lists ahead of its edges; these come first
 */
public record Numbering(NodeNames nodes, int listed) {
  /** Numbers the listed nodes, and then replaces the codes of the edges' ends by numbers. */
  public static Numbering of(NodeCodes codes, int[] listed, int[] sources, int[] targets) {
    NodeNames ordered = OrderedNames.renumber(codes, listed, sources, targets);
    if (ordered != null) {
      return new Numbering(ordered, listed.length);
    }
    NodeNumbers nodes = new NodeNumbers(codes, listed, sources, targets);
    for (int code : listed) {
      nodes.number(code);
    }
    int distinct = nodes.size();
    for (int edge = 0; edge < sources.length; edge++) {
      sources[edge] = nodes.number(sources[edge]);
      targets[edge] = nodes.number(targets[edge]);
    }
    return new Numbering(nodes, distinct);
  }
}
