package dev.bough.cli.answer;

import java.util.Iterator;
import java.util.List;

/** The command {@code count --each}. */
final class EachCount implements Asker {
  @Override
  public List<String> columns() {
    return List.of("node", "count");
  }

  @Override
  public Iterator<? extends Answer> answers(Scope scope) {
    return scope.paths().countEach().stream()
        .map(
            start ->
                Answer.Cells.of(
                    scope.subject(), scope.tree().nodeName(start.node()), start.count()))
        .iterator();
  }
}
