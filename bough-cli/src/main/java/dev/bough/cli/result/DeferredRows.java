package dev.bough.cli.result;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Rows that are handed out in order before they are made, so that several threads can make them.
 * One thread at a time may call its methods.
 */
public interface DeferredRows extends Iterator<ResultRow> {
  /** Returns what makes the next row, on any thread. */
  Supplier<ResultRow> defer();

  @Override
  default ResultRow next() {
    return defer().get();
  }

  /** Returns a row for each element of a source. */
  static <T> DeferredRows of(Iterator<T> source, Function<T, ResultRow> maker) {
    return new DeferredRows() {
      @Override
      public boolean hasNext() {
        return source.hasNext();
      }

      @Override
      public Supplier<ResultRow> defer() {
        T element = source.next();
        return () -> maker.apply(element);
      }
    };
  }

  /**
   * Does the same for a list that works its elements out as they are asked for, which is deferred
   * too.
   */
  static <T> DeferredRows of(List<T> source, Function<T, ResultRow> maker) {
    return of(
        IntStream.range(0, source.size()).iterator(), index -> maker.apply(source.get(index)));
  }
}
