package dev.bough.cli.result;

import static java.util.Objects.requireNonNull;

import dev.bough.Result;
import dev.bough.Segment;
import dev.bough.TreePath;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The row of a path or segment. Its values are worked out on demand, since most printers need few.
 */
public final class PathRow extends ResultRow {
  private static final List<Field<?>> OF_PATH =
      List.of(
          Fields.FILE,
          Fields.TREE,
          Fields.GROUP,
          Fields.OTHER_GROUP,
          Fields.FOUND,
          Fields.LENGTH,
          Fields.SUM,
          Fields.MEAN,
          Fields.EDGES,
          Fields.PATH,
          Fields.LABELS);
  private static final List<Field<?>> OF_SEGMENT =
      List.of(
          Fields.FILE,
          Fields.TREE,
          Fields.TRACK,
          Fields.PERIOD,
          Fields.FOUND,
          Fields.LENGTH,
          Fields.SUM,
          Fields.MEAN,
          Fields.START,
          Fields.END,
          Fields.FROM,
          Fields.TO);

  private final Result result;
  private final long rank;

  /** Takes a result with its rank from 1. */
  public PathRow(Subject subject, Result result, long rank) {
    super(subject);
    this.result = result;
    this.rank = rank;
  }

  @Override
  public Subject subject() {
    return requireNonNull(super.subject());
  }

  public Result result() {
    return result;
  }

  /** Returns the result of a tree as the path that it is. */
  @SuppressWarnings("unchecked") // Every tree that was read has numbers for nodes.
  public TreePath<Integer, Integer> path() {
    return (TreePath<Integer, Integer>) result;
  }

  public long rank() {
    return rank;
  }

  /** The ends of a tree's path are left out, since its nodes show them; but they have values. */
  @Override
  public List<Field<?>> fields() {
    return result instanceof Segment ? OF_SEGMENT : OF_PATH;
  }

  @Override
  public boolean shows(Field<?> field) {
    return fields().contains(field);
  }

  @Override
  @Nullable Object valueOf(Field<?> field) {
    if (field == Fields.FOUND) {
      return true;
    }
    if (field == Fields.LENGTH || field == Fields.SUM) {
      return field == Fields.LENGTH ? result.length() : result.sum();
    }
    if (field == Fields.MEAN) {
      return result.mean().orElse(null);
    }
    return subject().data() instanceof TreeEntry tree
        ? ofPath(field, tree)
        : ofSegment(field, (SequenceEntry) subject().data(), (Segment) result);
  }

  private @Nullable Object ofPath(Field<?> field, TreeEntry tree) {
    if (field == Fields.EDGES) {
      return path().edgeCount();
    }
    if (field == Fields.FROM || field == Fields.TO) {
      return tree.nodeName(field == Fields.FROM ? path().first() : path().last());
    }
    if (field == Fields.PATH) {
      return new NameList(path().nodes(), tree::nodeName);
    }
    if (field == Fields.LABELS && tree.label(0).isPresent()) {
      return new NameList(path().edges(), edge -> tree.label(edge).orElseThrow());
    }
    return super.valueOf(field);
  }

  private @Nullable Object ofSegment(Field<?> field, SequenceEntry sequence, Segment segment) {
    if (field == Fields.START || field == Fields.END) {
      return field == Fields.START ? sequence.start(segment) : sequence.end(segment);
    }
    if (field == Fields.FROM || field == Fields.TO) {
      return (field == Fields.FROM
              ? sequence.startLabel(segment)
              : sequence.label(segment.end() - 1))
          .orElse(null);
    }
    return super.valueOf(field);
  }

  /** The names along a path, made one at a time, as it may have millions. */
  private static final class NameList extends AbstractList<String> {
    private final List<Integer> numbers;
    private final IntFunction<String> names;

    NameList(List<Integer> numbers, IntFunction<String> names) {
      this.numbers = numbers;
      this.names = names;
    }

    @Override
    public int size() {
      return numbers.size();
    }

    @Override
    public String get(int step) {
      return names.apply(numbers.get(step));
    }
  }
}
