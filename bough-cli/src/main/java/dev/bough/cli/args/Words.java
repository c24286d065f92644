package dev.bough.cli.args;

import static java.util.Objects.requireNonNullElse;

import dev.bough.Decimals;
import dev.bough.io.Messages;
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
public record Words(
    @Nullable Command command, Map<Option, List<String>> options, List<String> files) {
  public static Words parse(List<String> arguments) {
    Map<Option, List<String>> options = new EnumMap<>(Option.class);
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
      options.put(Option.HELP, List.of(plain.remove(0)));
    }
    return plain.isEmpty()
        ? new Words(null, options, plain)
        : new Words(command(plain.get(0)), options, plain.subList(1, plain.size()));
  }

  private static void readOption(
      String word, Iterator<String> rest, Map<Option, List<String>> options) {
    int equals = word.indexOf('=');
    Option option = option(equals < 0 ? word : word.substring(0, equals));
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
                + option.valueName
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
    if (values.size() > 1 && !option.isRepeatable()) {
      throw new UsageException(
          option.flag()
              + " is given twice, as "
              + Messages.quote(values.get(0))
              + " and "
              + Messages.quote(value)
              + "; keep one");
    }
  }

  private static Option option(String typed) {
    List<String> flags = new ArrayList<>();
    for (Option option : Option.values()) {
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
            + Messages.quote(typed)
            + Messages.hint(typed, words)
            + "; start with one of "
            + String.join(", ", words));
  }

  public boolean has(Option option) {
    return options.containsKey(option);
  }

  public @Nullable String text(Option option) {
    return has(option) ? texts(option).get(0) : null;
  }

  /** Returns the values of an option that may be repeated. */
  public List<String> texts(Option option) {
    return options.getOrDefault(option, List.of());
  }

  public @Nullable BigDecimal number(Option option) {
    String text = text(option);
    return text == null ? null : number(option, text);
  }

  /** Reads a number that an option was given. */
  public static BigDecimal number(Option option, String text) {
    BigDecimal number = Numerals.parse(text);
    if (number == null) {
      throw new UsageException(
          option.flag()
              + ": "
              + Messages.quote(text)
              + " is not a number; write it like 12, -0.5 or 1e-3");
    }
    try {
      return Decimals.of(number).get(0);
    } catch (IllegalArgumentException oversized) {
      throw new UsageException(option.flag() + ": " + oversized.getMessage());
    }
  }

  /** Returns a whole number from 1. */
  long count(Option option, long fallback) {
    String text = text(option);
    if (text == null) {
      return fallback;
    }
    BigDecimal number =
        requireNonNullElse(Numerals.parse(text), BigDecimal.ZERO).stripTrailingZeros();
    if (number.signum() <= 0
        || number.scale() > 0
        || number.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
      throw new UsageException(
          option.flag() + " is " + Messages.quote(text) + "; give a whole number from 1");
    }
    return number.longValueExact();
  }

  /** Returns an option's choice in capitals, as an enum names it. The default is its first. */
  String constant(Option option) {
    List<String> names = List.of(option.choices.split(" ", -1));
    String text = requireNonNullElse(text(option), names.get(0));
    if (!names.contains(text.toLowerCase(Locale.ROOT))) {
      throw new UsageException(
          option.flag()
              + " cannot be "
              + Messages.quote(text)
              + Messages.hint(text, names)
              + "; give one of "
              + String.join(", ", names));
    }
    return text.toUpperCase(Locale.ROOT);
  }
}
