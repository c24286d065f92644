package dev.bough.cli.option;

import static java.util.Objects.requireNonNullElse;

import dev.bough.Decimals;
import dev.bough.io.Messages;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/**
 * The kind of value that an option takes: how help shows it, and how it is parsed.
 *
 * @param <T> what a value becomes
 */
public abstract class ValueType<T> {
  /** For an option that takes no value. */
  static final ValueType<Boolean> FLAG =
      new ValueType<>("") {
        @Override
        Boolean parse(String flag, String text) {
          return true;
        }
      };

  /** A set of nodes: a word such as "tips", or a file of names. */
  public static final ValueType<String> SET = text("SET");

  static final ValueType<String> FILE = text("FILE");
  static final ValueType<String> COLUMN = text("COLUMN");

  static final ValueType<String> SVG_FILE =
      new ValueType<>("FILE.svg") {
        @Override
        String parse(String flag, String text) {
          if (!text.toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new UsageException(
                flag
                    + " draws SVG, but was given "
                    + Messages.quote(text)
                    + "; give a name that ends in .svg");
          }
          return text;
        }
      };

  /** A line from 1, or 0 for "none". */
  static final ValueType<Long> LINE =
      new ValueType<>("LINE") {
        @Override
        Long parse(String flag, String text) {
          return text.equalsIgnoreCase("none") ? 0 : parseCount(flag, text);
        }
      };

  static final ValueType<BigDecimal> WIDTH =
      new ValueType<>("W") {
        @Override
        BigDecimal parse(String flag, String text) {
          BigDecimal width = parseNumber(flag, text);
          if (width.signum() <= 0) {
            throw new UsageException(flag + " is " + text + "; give a number above 0");
          }
          return width;
        }
      };

  /** Numbers from 0 to 1 with commas between, which come out rising and distinct. */
  static final ValueType<List<BigDecimal>> FRACTIONS =
      new ValueType<>("P,P") {
        @Override
        List<BigDecimal> parse(String flag, String list) {
          Set<BigDecimal> rising = new TreeSet<>();
          for (String text : list.split(",", -1)) {
            BigDecimal fraction = parseNumber(flag, text.strip());
            if (fraction.signum() < 0 || fraction.compareTo(BigDecimal.ONE) > 0) {
              throw new UsageException(
                  flag
                      + ": "
                      + Messages.quote(text)
                      + " is not from 0 to 1; write fractions, as in 0.05,0.5");
            }
            rising.add(fraction.stripTrailingZeros());
          }
          return List.copyOf(rising);
        }
      };

  static final ValueType<Charset> ENCODING =
      new ValueType<>("NAME") {
        @Override
        Charset parse(String flag, String name) {
          try {
            return Charset.forName(name);
          } catch (IllegalArgumentException unknown) {
            throw new UsageException(
                flag
                    + ": "
                    + Messages.quote(name)
                    + " is not known; give a name such as UTF-8, windows-1252 or Shift_JIS");
          }
        }
      };

  static final ValueType<Character> SEPARATOR =
      new ValueType<>("CHAR") {
        @Override
        Character parse(String flag, String text) {
          return switch (text.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> '\t';
            case "space", "spaces" -> ' ';
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "bar" -> '|';
            default -> {
              if (text.length() != 1) {
                throw new UsageException(
                    flag
                        + ": "
                        + Messages.quote(text)
                        + " is not one character; give one, or tab or spaces");
              }
              yield text.charAt(0);
            }
          };
        }
      };

  private final String placeholder;

  private ValueType(String placeholder) {
    this.placeholder = placeholder;
  }

  /** Returns the value, or throws a {@link UsageException} that names the option's flag. */
  abstract T parse(String flag, String text);

  /** Returns what stands for the value in help, or nothing if there is none. */
  public String placeholder() {
    return placeholder;
  }

  /** Returns the only words that it takes, or none if it takes others. */
  public List<String> choices() {
    return List.of();
  }

  /** Tells whether a shell should complete it as the name of a file. */
  public boolean mayBeFile() {
    return this == SET || this == FILE || this == SVG_FILE;
  }

  static ValueType<String> text(String placeholder) {
    return new ValueType<>(placeholder) {
      @Override
      String parse(String flag, String text) {
        return text;
      }
    };
  }

  static ValueType<BigDecimal> number(String placeholder) {
    return new ValueType<>(placeholder) {
      @Override
      BigDecimal parse(String flag, String text) {
        return parseNumber(flag, text);
      }
    };
  }

  /** Takes a whole number from 1. */
  static ValueType<Long> count(String placeholder) {
    return new ValueType<>(placeholder) {
      @Override
      Long parse(String flag, String text) {
        return parseCount(flag, text);
      }
    };
  }

  /** Takes the name of one of some values, in any letter case. */
  static <T> ValueType<T> choice(String placeholder, List<T> values) {
    return new ValueType<>(placeholder) {
      @Override
      public List<String> choices() {
        List<String> names = new ArrayList<>();
        for (T value : values) {
          names.add(String.valueOf(value).toLowerCase(Locale.ROOT));
        }
        return names;
      }

      @Override
      T parse(String flag, String text) {
        int index = choices().indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
          throw new UsageException(
              flag
                  + " cannot be "
                  + Messages.quote(text)
                  + Messages.hint(text, choices())
                  + "; give one of "
                  + String.join(", ", choices()));
        }
        return values.get(index);
      }
    };
  }

  private static BigDecimal parseNumber(String flag, String text) {
    BigDecimal number = Numerals.parse(text);
    if (number == null) {
      throw new UsageException(
          flag + ": " + Messages.quote(text) + " is not a number; write it like 12, -0.5 or 1e-3");
    }
    try {
      return Decimals.of(number).get(0);
    } catch (IllegalArgumentException oversized) {
      throw new UsageException(flag + ": " + oversized.getMessage());
    }
  }

  private static long parseCount(String flag, String text) {
    BigDecimal number =
        requireNonNullElse(Numerals.parse(text), BigDecimal.ZERO).stripTrailingZeros();
    if (number.signum() <= 0
        || number.scale() > 0
        || number.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
      throw new UsageException(
          flag + " is " + Messages.quote(text) + "; give a whole number from 1");
    }
    return number.longValueExact();
  }
}
