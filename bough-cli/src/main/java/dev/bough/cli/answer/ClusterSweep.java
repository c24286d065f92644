package dev.bough.cli.answer;

import dev.bough.PathSet;
import java.util.Iterator;
import java.util.List;

/** The command {@code clusters --sweep}. */
public final class ClusterSweep implements Asker {
  /** A threshold and its clusters. */
  public record Step(Subject subject, PathSet.Merge merge) implements Answer.Row {
    @Override
    public List<Object> cells() {
      return List.of(merge.maxSum(), merge.clusters(), merge.largest());
    }
  }

  ClusterSweep() {}

  @Override
  public List<String> columns() {
    return List.of("max_sum", "clusters", "largest");
  }

  @Override
  public Iterator<? extends Answer> answers(Scope scope) {
    return scope.paths().merges().stream()
        .map(merge -> new Step(scope.subject(), merge))
        .iterator();
  }
}
