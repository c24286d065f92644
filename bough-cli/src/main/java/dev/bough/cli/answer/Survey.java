package dev.bough.cli.answer;

import dev.bough.RootedTree;
import dev.bough.io.Entry;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The command {@code info}. */
final class Survey implements Asker {
  @Override
  public Iterator<? extends Answer> answers(Scope scope) {
    Ranges ranges = Ranges.of(scope.data(), scope.unbounded(), false);
    return List.of(
            new Answer.Description(scope.subject(), counts(scope.subject().data(), ranges), ranges))
        .iterator();
  }

  private static Map<String, Long> counts(Entry data, @Nullable Ranges ranges) {
    Map<String, Long> counts = new LinkedHashMap<>();
    if (data instanceof TreeEntry tree) {
      RootedTree<Integer, Integer> rooted = tree.numberedTree().rooted();
      counts.put("nodes", (long) tree.size());
      counts.put(
          "leaves",
          IntStream.range(0, rooted.size())
              .filter(place -> rooted.childCount(place) == (place == 0 ? 1 : 0))
              .count());
      counts.put("depth", (long) rooted.depth());
      counts.put("missing", (long) tree.missing());
      counts.put(
          "negative",
          tree.numberedTree().edges().stream()
              .filter(edge -> tree.weight(edge).signum() < 0)
              .count());
    } else if (data instanceof SequenceEntry sequence) {
      boolean signed = ranges != null && ranges.sums().least().signum() < 0;
      counts.put("items", (long) sequence.size());
      counts.put("missing", (long) sequence.missing());
      counts.put(
          "negative",
          signed
              ? sequence.sequence().segment(0, sequence.size()).weights().stream()
                  .filter(weight -> weight.signum() < 0)
                  .count()
              : 0);
    }
    return counts;
  }
}
