package dev.bough.cli.answer;

import dev.bough.PathSet;
import dev.bough.io.TreeEntry;
import java.util.Iterator;
import java.util.List;

/** The command {@code clusters}. */
public final class Clusters implements Asker {
  /** A node and its cluster. */
  public record Member(Subject subject, PathSet.Member<Integer> of) implements Answer.Row {
    @Override
    public List<Object> cells() {
      return List.of(((TreeEntry) subject.data()).nodeName(of.node()), of.cluster(), of.size());
    }
  }

  Clusters() {}

  @Override
  public List<String> columns() {
    return List.of("node", "cluster", "size");
  }

  @Override
  public Iterator<? extends Answer> answers(Scope scope) {
    return scope.paths().clusters().stream()
        .map(member -> new Member(scope.subject(), member))
        .iterator();
  }
}
