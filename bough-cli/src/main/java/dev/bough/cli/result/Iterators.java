package dev.bough.cli.result;

import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;

/** Lazy iterators. That of a flattened stream would hold all that one element gives at once. */
public final class Iterators {
  private Iterators() {}

  /** Returns, in turn, what each of some sources gives. */
  public static <S, T> Iterator<T> flatten(Iterator<S> sources, Function<S, Iterator<T>> expand) {
    return new Iterator<>() {
      private Iterator<T> current = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!current.hasNext() && sources.hasNext()) {
          current = expand.apply(sources.next());
        }
        return current.hasNext();
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return current.next();
      }
    };
  }
}
