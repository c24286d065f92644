package dev.bough.cli.answer;

import dev.bough.cli.option.Option;
import dev.bough.io.Metadata;
import dev.bough.io.NameFile;
import java.util.function.Supplier;

/**
 * Supplies what options say about nodes by reference, such as the content of a file. A fault is a
 * {@code UsageException}.
 */
public interface NameSource {
  /** Tells whether a value refers to some names. If so, it is no test, whatever it looks like. */
  boolean has(String value);

  /**
   * Tells whether a value stands for names that a program listed, which have no header and no
   * lines.
   */
  default boolean isListed(String value) {
    return false;
  }

  /** Returns the names, two a row for {@code --pairs}. */
  NameFile names(Option<?> option, String value);

  /** Starts to get a table, which may be read while the first tree is. */
  Supplier<Metadata> metadata(String value);
}
