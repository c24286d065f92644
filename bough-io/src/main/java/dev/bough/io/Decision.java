package dev.bough.io;

import java.util.List;

/**
 * One thing that was settled about a file, and on what grounds.
 *
 * @param name what was settled, such as "separator" or "weight column"
 * @param value what it came to, in words for people
 * @param basis how sure it is
 * @param alternatives what else would have fitted a guess
 */
public record Decision(String name, String value, Basis basis, List<String> alternatives) {
  /** Where a decision came from. */
  public enum Basis {
    /** An option said so. */
    GIVEN,
    /** The content left no doubt. */
    CERTAIN,
    /** It fitted best, and a note says so. */
    GUESSED
  }

  /** Copies the alternatives. */
  public Decision {
    alternatives = List.copyOf(alternatives);
  }
}
