package dev.bough.cli.result;

import dev.bough.io.Decision;
import dev.bough.io.Entry;
import java.util.List;
import java.util.Map;

/**
 * A tree or sequence, and where it came from.
 *
 * @param file the input as the user named it
 * @param ordinal its place among all of the run, from 0
 * @param decisions how its file was understood, by key; only {@code info} and pictures ask for
 *     these
 * @param pinned the words that would have its file read so again; likewise
 */
public record Subject(
    String file, long ordinal, Entry data, Map<String, Decision> decisions, List<String> pinned) {
  /** Makes a subject that says nothing of how it was read. */
  public Subject(String file, long ordinal, Entry data) {
    this(file, ordinal, data, Map.of(), List.of());
  }

  /** Returns a file's name as messages show it. */
  public static String shown(String file) {
    return file.equals("-") ? "standard input" : file;
  }
}
