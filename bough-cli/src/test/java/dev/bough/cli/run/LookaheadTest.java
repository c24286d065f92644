package dev.bough.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bough.cli.result.DeferredRows;
import dev.bough.cli.result.Fields;
import dev.bough.cli.result.ResultRow;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LookaheadTest {
  private static final int ITEMS = 5000;

  static List<Executor> helpers() {
    return List.of(ForkJoinPool.commonPool(), neverRun -> {});
  }

  @ParameterizedTest
  @MethodSource("helpers")
  void everyItemComesOnceAndInOrder(Executor helper) throws InterruptedException {
    List<Integer> drawn = new ArrayList<>();
    drain(IntStream.range(0, ITEMS).iterator(), helper, drawn);
    assertThat(drawn).isEqualTo(IntStream.range(0, ITEMS).boxed().toList());
  }

  @ParameterizedTest
  @MethodSource("helpers")
  void aFaultComesAfterAllThatWasFoundBeforeIt(Executor helper) {
    Iterator<Integer> failing =
        IntStream.rangeClosed(0, ITEMS).map(item -> 1 / (ITEMS - item)).iterator();
    List<Integer> drawn = new ArrayList<>();
    assertThatThrownBy(() -> drain(failing, helper, drawn)).isInstanceOf(ArithmeticException.class);
    assertThat(drawn).hasSize(ITEMS);
  }

  private static void drain(Iterator<Integer> items, Executor helper, List<Integer> into)
      throws InterruptedException {
    Lookahead source =
        new Lookahead(
            DeferredRows.of(items, item -> new ResultRow(null).with(Fields.SIZE, item)),
            null,
            helper,
            4);
    for (Chunk chunk = source.next(); chunk.size() > 0; chunk = source.next()) {
      chunk.rows().forEach(row -> into.add(row.get(Fields.SIZE)));
    }
  }
}
