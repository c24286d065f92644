package dev.bough.cli.args;

import dev.bough.io.text.DecimalParser;
import dev.bough.io.text.Suggestions;
import dev.bough.io.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A command line split into its command, options and files, with no meaning given to them yet.
 *
 * <p>This is not picocli, which takes longer to start than a small search takes to finish.
 */
public record Words(@Nullable Command command, Map<Option, String> options, List<String> files) {

  public static Words parse(List<String> arguments) {
    Map<Option, String> options = new EnumMap<>(Option.class);
    List<String> plain = new ArrayList<>();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.equals("--")) {
        rest.forEachRemaining(plain::add);
      } else if (word.startsWith("-") && word.length() > 1) {
        readOption(word, rest, options);
      } else {
        plain.add(word);
      }
    }
    if (!plain.isEmpty() && plain.get(0).equals("help")) {
      options.put(Option.HELP, plain.remove(0));
    }
    return plain.isEmpty()
        ? new Words(null, options, plain)
        : new Words(command(plain.get(0)), options, plain.subList(1, plain.size()));
  }

  private static void readOption(String word, Iterator<String> rest, Map<Option, String> options) {
    int equals = word.indexOf('=');
    Option option = option(equals < 0 ? word : word.substring(0, equals));
    String value = equals < 0 ? "" : word.substring(equals + 1);
    if (!option.takesValue() && equals >= 0) {
      throw new UsageException(
          option.flag() + " takes no value; leave out " + Text.quote(word.substring(equals)));
    }
    if (option.takesValue() && equals < 0) {
      value = rest.hasNext() ? rest.next() : "--";
      if (value.startsWith("--")) {
        throw new UsageException(
            option.flag() + " needs a value; write " + option.flag() + " " + option.valueName);
      }
    }
    String earlier = options.put(option, value);
    if (earlier != null && !earlier.equals(value)) {
      throw new UsageException(
          option.flag()
              + " is given twice, as "
              + Text.quote(earlier)
              + " and "
              + Text.quote(value)
              + "; keep one");
    }
  }

  private static Option option(String typed) {
    String flag =
        switch (typed) {
          case "-o" -> "--output";
          case "-h" -> "--help";
          default -> typed;
        };
    List<String> flags = new ArrayList<>();
    for (Option option : Option.values()) {
      flags.add(option.flag());
      if (option.flag().equals(flag)) {
        return option;
      }
    }
    throw new UsageException(
        "there is no option "
            + Text.quote(typed)
            + Suggestions.hint(typed, flags)
            + "; 'bough --help' lists them");
  }

  private static Command command(String typed) {
    List<String> words = new ArrayList<>();
    for (Command command : Command.values()) {
      words.add(command.word());
      if (command.word().equals(typed)) {
        return command;
      }
    }
    throw new UsageException(
        "there is no command "
            + Text.quote(typed)
            + Suggestions.hint(typed, words)
            + "; start with one of "
            + String.join(", ", words));
  }

  public boolean has(Option option) {
    return options.containsKey(option);
  }

  public @Nullable String text(Option option) {
    return options.get(option);
  }

  public @Nullable BigDecimal number(Option option) {
    String text = text(option);
    DecimalParser parser = new DecimalParser();
    if (text != null && !parser.parse(text)) {
      throw new UsageException(option.flag() + ": " + parser.problem(text));
    }
    return text == null ? null : parser.value();
  }

  /** Returns a whole number from 1. */
  long count(Option option, long fallback) {
    String text = text(option);
    DecimalParser parser = new DecimalParser();
    if (text != null && !(parser.parse(text) && parser.isWhole() && parser.signum() > 0)) {
      throw new UsageException(
          option.flag() + " is " + Text.quote(text) + "; give a whole number from 1");
    }
    return text == null ? fallback : parser.whole();
  }

  /** Returns the constant that an option names, in any letter case. */
  <T extends Enum<T>> @Nullable T choice(Option option, T[] choices) {
    String text = text(option);
    List<String> names = new ArrayList<>();
    for (T choice : choices) {
      names.add(choice.name().toLowerCase(Locale.ROOT));
      if (choice.name().equalsIgnoreCase(text)) {
        return choice;
      }
    }
    if (text != null) {
      throw new UsageException(
          option.flag()
              + " cannot be "
              + Text.quote(text)
              + Suggestions.hint(text, names)
              + "; give one of "
              + String.join(", ", names));
    }
    return null;
  }
}
