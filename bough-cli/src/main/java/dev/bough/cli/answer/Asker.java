package dev.bough.cli.answer;

import java.util.Iterator;
import java.util.List;

/** One command, put to one tree or sequence at a time. Several threads may use it at once. */
interface Asker {
  /** Returns the answers, computed as they are asked for. */
  Iterator<? extends Answer> answers(Scope scope);

  /**
   * Returns the fields of its answers if those are {@linkplain Answer.Row rows}, and else nothing.
   */
  default List<String> columns() {
    return List.of();
  }
}
