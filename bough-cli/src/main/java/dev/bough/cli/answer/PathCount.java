package dev.bough.cli.answer;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;

/** The command {@code count}. */
final class PathCount implements Asker {
  @Override
  public Iterator<? extends Answer> answers(Scope scope) {
    return List.of(
            new Answer.Count(
                scope.subject(), BigInteger.valueOf(scope.data().count(scope.query()))))
        .iterator();
  }
}
