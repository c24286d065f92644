package dev.bough.io;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says that a file's content is wrong or ambiguous. The message names the place, cause and mend.
 */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  private final long line;
  private final long column;

  /** Absent in an exception that was serialised before there were notes. */
  private final String @Nullable [] notes;

  private String @Nullable [] columns;

  /**
   * Makes a fault at a place, to which {@link Input} adds the file's name.
   *
   * @param line the line from 1, or 0 if the fault concerns the whole file
   * @param column the column from 1, or 0 if it concerns the whole line
   * @param problem the cause and the mend
   */
  public InputException(long line, long column, String problem) {
    this(line, column, problem, List.of());
  }

  /** Makes a fault of a whole line. */
  public InputException(long line, String problem) {
    this(line, 0, problem);
  }

  /** Makes a fault of a whole file. */
  public InputException(String problem) {
    this(0, 0, problem);
  }

  private InputException(long line, long column, String message, List<String> notes) {
    super(message);
    this.line = line;
    this.column = column;
    this.notes = notes.toArray(new String[0]);
  }

  /** Returns the fault as its reader sees it: the place in front, and a hint behind. */
  InputException in(String file, String hint, List<String> notes, String placeNoun) {
    String place =
        (line > 0 ? ", " + placeNoun + " " + line : "") + (column > 0 ? ", column " + column : "");
    return new InputException(line, column, file + place + ": " + getMessage() + hint, notes);
  }

  InputException among(List<String> choices) {
    columns = choices.toArray(new String[0]);
    return this;
  }

  /**
   * Returns the {@linkplain Input#columns columns} that were known at the fault, so that a program
   * can offer them.
   */
  public List<String> columns() {
    return columns == null ? List.of() : List.of(columns);
  }

  /** Returns the line of the fault from 1, or 0 if it concerns the whole file. */
  public long line() {
    return line;
  }

  /** Returns the {@linkplain Input#notes notes} made before the fault, which may explain it. */
  public List<String> notes() {
    return notes == null ? List.of() : List.of(notes);
  }
}
