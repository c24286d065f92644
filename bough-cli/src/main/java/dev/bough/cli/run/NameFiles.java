package dev.bough.cli.run;

import dev.bough.cli.answer.NameSource;
import dev.bough.cli.option.Option;
import dev.bough.cli.option.Options;
import dev.bough.cli.option.UsageException;
import dev.bough.io.InputException;
import dev.bough.io.NameFile;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the files of names that options give, and remembers them, so that no output replaces one.
 */
final class NameFiles implements NameSource {
  final List<String> files = new ArrayList<>();

  @Override
  public NameFile names(Option<?> option, String file) {
    files.add(file);
    try (InputStream stream = new FileInputStream(file)) {
      return option == Options.PAIRS
          ? NameFile.readPairs(stream, file)
          : NameFile.readNames(stream, file);
    } catch (InputException fault) {
      throw new UsageException(String.valueOf(fault.getMessage()));
    } catch (IOException failure) {
      throw new UsageException(
          option.flag()
              + " "
              + file
              + (new File(file).exists()
                  ? ": cannot be read (" + failure.getMessage() + ")"
                  : ": no such file")
              + "; give "
              + (option == Options.PAIRS
                  ? "a table of two names a row"
                  : "leaves, tips, root, or a file with one name a line"));
    }
  }
}
