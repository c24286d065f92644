package dev.bough;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Unmodifiable lists and streams whose elements are computed on demand. */
final class Views {
  private Views() {}

  static <T> List<T> list(int size, IntFunction<? extends T> elements) {
    return new ComputedList<>(size, elements);
  }

  /** Streams what a source gives until it gives null. */
  static <T> Stream<T> stream(Supplier<@Nullable T> source) {
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<T>(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            T next = source.get();
            if (next != null) {
              action.accept(next);
            }
            return next != null;
          }
        },
        false);
  }

  private static final class ComputedList<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<? extends T> elements;

    ComputedList(int size, IntFunction<? extends T> elements) {
      this.size = size;
      this.elements = elements;
    }

    @Override
    public T get(int index) {
      return elements.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
      return size;
    }
  }
}
