package dev.bough.cli.answer;

import dev.bough.PathSet;
import dev.bough.TreePath;
import dev.bough.io.TreeEntry;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The command {@code list}. */
final class PathList implements Asker {
  private final boolean onlyPairs;

  PathList(boolean onlyPairs) {
    this.onlyPairs = onlyPairs;
  }

  @Override
  public List<String> columns() {
    return List.of("from", "to", "length", "sum", "mean", "edges");
  }

  @Override
  public Iterator<? extends Answer> answers(Scope scope) {
    TreeEntry tree = scope.tree();
    return (onlyPairs ? between(scope.paths(), scope.pairs()) : scope.paths().stream())
        .map(
            path ->
                Answer.Cells.of(
                    scope.subject(),
                    tree.nodeName(path.first()),
                    tree.nodeName(path.last()),
                    path.length(),
                    path.sum(),
                    path.mean().orElse(null),
                    path.edgeCount()))
        .iterator();
  }

  private static Stream<TreePath<Integer, Integer>> between(
      PathSet<Integer, Integer> paths, List<Integer> pairs) {
    return IntStream.range(0, pairs.size() / 2)
        .mapToObj(pair -> paths.between(pairs.get(2 * pair), pairs.get(2 * pair + 1)))
        .flatMap(Optional::stream);
  }
}
