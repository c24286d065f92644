package dev.bough.cli.option;

import dev.bough.io.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * A command line split into its options and its other words, with no meaning given to them yet.
 *
 * <p>This is not picocli, which takes longer to start than a small search takes to finish.
 *
 * @param options the values of each option as they were typed, where a flag has an empty one
 * @param operands the command and then the files
 */
public record Arguments(Map<Option<?>, List<String>> options, List<String> operands) {
  public static Arguments parse(List<String> words) {
    Map<Option<?>, List<String>> options = new HashMap<>();
    List<String> operands = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.equals("--")) {
        rest.forEachRemaining(operands::add);
      } else if (word.startsWith("-") && word.length() > 1) {
        readOption(word, rest, options);
      } else {
        operands.add(word);
      }
    }
    if (!operands.isEmpty() && operands.get(0).equals("help")) {
      options.put(Options.HELP, List.of(operands.remove(0)));
    }
    return new Arguments(options, operands);
  }

  private static void readOption(
      String word, Iterator<String> rest, Map<Option<?>, List<String>> options) {
    int equals = word.indexOf('=');
    Option<?> option = option(equals < 0 ? word : word.substring(0, equals));
    String value = equals < 0 ? "" : word.substring(equals + 1);
    if (!option.takesValue() && equals >= 0) {
      throw new UsageException(
          option.flag() + " takes no value; leave out " + Messages.quote(word.substring(equals)));
    }
    if (option.takesValue() && equals < 0) {
      value = rest.hasNext() ? rest.next() : "--";
      // Dashes alone, as in ---, name no option.
      if (value.startsWith("--") && !value.startsWith("---")) {
        throw new UsageException(
            option.flag()
                + " needs a value; write "
                + option.flag()
                + " "
                + option.type().placeholder()
                + (rest.hasNext()
                    ? ", or " + option.flag() + "=" + value + " if that is the value"
                    : ""));
      }
    }
    List<String> values = new ArrayList<>(options.getOrDefault(option, List.of()));
    if (values.contains(value)) {
      return;
    }
    values.add(value);
    options.put(option, values);
    if (values.size() > 1 && !option.is(Option.Trait.REPEATABLE)) {
      throw new UsageException(
          option.flag()
              + " is given twice, as "
              + Messages.quote(values.get(0))
              + " and "
              + Messages.quote(value)
              + "; keep one");
    }
  }

  private static Option<?> option(String typed) {
    List<String> flags = new ArrayList<>();
    for (Option<?> option : Options.all()) {
      flags.add(option.flag());
      if (option.flag().equals(typed) || option.shortFlag().equals(typed)) {
        return option;
      }
    }
    throw new UsageException(
        "there is no option "
            + Messages.quote(typed)
            + Messages.hint(typed, flags)
            + "; 'bough COMMAND --help' lists them");
  }

  public boolean has(Option<?> option) {
    return options.containsKey(option);
  }
}
