package dev.bough.cli.answer;

import dev.bough.cli.option.Option;
import dev.bough.cli.option.UsageException;
import dev.bough.io.NameFile;

/** Supplies the names that an option refers to, such as those in a file. */
public interface NameSource {
  /** Returns the names, two a row for {@code --pairs}, or throws a {@link UsageException}. */
  NameFile names(Option<?> option, String value);
}
