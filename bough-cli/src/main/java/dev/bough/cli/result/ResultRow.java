package dev.bough.cli.result;

import static java.util.Objects.requireNonNull;

import dev.bough.io.SequenceEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One result: values of some fields. It is filled in by its command, and only read after that. */
public sealed class ResultRow permits PathRow {
  private final @Nullable Subject subject;

  /** Fields and their values in turn. Rows come by the million, and a map would cost more. */
  private Object[] cells = new Object[16];

  private int size;

  /** Starts a row about a tree or sequence or, for null, about all inputs together. */
  public ResultRow(@Nullable Subject subject) {
    this.subject = subject;
  }

  /** Adds a value, unless it is null. */
  public <T> ResultRow with(Field<T> field, @Nullable T value) {
    if (value != null) {
      cells = size < cells.length ? cells : Arrays.copyOf(cells, 2 * size);
      cells[size++] = field;
      cells[size++] = value;
    }
    return this;
  }

  /** Adds the group, or the pair of groups, that a row is about. */
  public ResultRow inGroups(List<String> groups) {
    return with(Fields.GROUP, groups.isEmpty() ? null : groups.get(0))
        .with(Fields.OTHER_GROUP, groups.size() < 2 ? null : groups.get(1));
  }

  /** Returns what {@link #inGroups} was given. */
  public List<String> groups() {
    return Stream.of(get(Fields.GROUP), get(Fields.OTHER_GROUP)).filter(Objects::nonNull).toList();
  }

  public @Nullable Subject subject() {
    return subject;
  }

  /** Returns the fields that may have a value, in order. */
  public List<Field<?>> fields() {
    List<Field<?>> fields = new ArrayList<>(Fields.ORIGIN.size() + size / 2);
    fields.addAll(Fields.ORIGIN);
    for (int cell = 0; cell < size; cell += 2) {
      if (!Fields.ORIGIN.contains(cells[cell])) {
        fields.add((Field<?>) cells[cell]);
      }
    }
    return fields;
  }

  /** Tells whether a field is one of {@link #fields}, should it have a value. */
  public boolean shows(Field<?> field) {
    return true;
  }

  /** Returns a field's value, or null if the row has none. */
  @SuppressWarnings("unchecked") // Each value was added with its own field.
  public <T> @Nullable T get(Field<T> field) {
    return (T) valueOf(field);
  }

  /** Returns a value that the row must have. */
  public <T> T require(Field<T> field) {
    return requireNonNull(get(field));
  }

  @Nullable Object valueOf(Field<?> field) {
    for (int cell = 0; cell < size; cell += 2) {
      if (field == cells[cell]) {
        return cells[cell + 1];
      }
    }
    if (subject == null) {
      return null;
    }
    if (field == Fields.PERIOD) {
      return subject.data() instanceof SequenceEntry sequence
          ? sequence.period().orElse(null)
          : null;
    }
    return field == Fields.FILE
        ? subject.file()
        : field == Fields.TREE
            ? subject.data().name()
            : field == Fields.TRACK ? Wording.track(subject.data()).orElse(null) : null;
  }
}
