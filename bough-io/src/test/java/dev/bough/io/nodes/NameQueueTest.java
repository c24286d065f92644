package dev.bough.io.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bough.io.lists.IntList;
import dev.bough.io.lists.NameTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameQueueTest {
  /** Enough for full batches to come back and be filled again. */
  private static final int NAMES = 200_000;

  @ParameterizedTest
  @CsvSource({"1, 0, 50000", "4, 0, 1000000", "4, 0, 20000", "2, 200, 1000000"})
  void codesFollowTheOrderOfArrival(int threads, int padding, int flushOneIn) {
    Random random = new Random(flushOneIn);
    NodeCodes codes = new NodeCodes();
    NameQueue queue = new NameQueue(codes, threads);
    List<IntList> lists = List.of(new IntList(0), new IntList(0));
    List<List<String>> written = List.of(new ArrayList<>(), new ArrayList<>());
    LinkedHashSet<String> firstMentions = new LinkedHashSet<>();
    for (int count = 0; count < NAMES; count++) {
      boolean isNumber = random.nextInt(20) == 0;
      String name = (isNumber ? "" : "n" + "_".repeat(padding)) + random.nextInt(NAMES / 2);
      int list = random.nextInt(2);
      if (random.nextInt(flushOneIn) == 0) {
        queue.addSpelled(lists.get(list), name);
      } else {
        queue.addVerbatim(lists.get(list), name);
      }
      written.get(list).add(name);
      if (!isNumber) {
        firstMentions.add(name);
      }
    }
    queue.flush();

    for (int list = 0; list < lists.size(); list++) {
      assertThat(Arrays.stream(lists.get(list).drain()).mapToObj(codes::name).toList())
          .isEqualTo(written.get(list));
    }
    assertThat(IntStream.range(0, codes.table().size()).mapToObj(codes.table()::get).toList())
        .isEqualTo(List.copyOf(firstMentions));
  }

  @Test
  void aFaultInALookUpReachesTheReader() {
    PendingBatches lookUps = new PendingBatches((NameTable) null);
    lookUps.add(new NameBatch(1));
    lookUps.callHelper();
    assertThatThrownBy(lookUps::remove).isInstanceOf(NullPointerException.class);
  }
}
