package dev.bough.cli.args;

import static java.util.Objects.requireNonNull;

import dev.bough.Goal;
import dev.bough.io.Format;
import dev.bough.io.Messages;
import dev.bough.io.ReadOptions;
import java.nio.charset.Charset;
import java.util.Locale;

/** Turns the options for reading into those of the library. */
final class ReadingOptions {
  private ReadingOptions() {}

  static ReadOptions of(Words words) {
    ReadOptions options = ReadOptions.defaults();
    for (Option option : words.options().keySet()) {
      for (String value : words.texts(option)) {
        try {
          options = apply(options, option, value, words);
        } catch (IllegalArgumentException unusable) {
          throw new UsageException(option.flag() + ": " + unusable.getMessage());
        }
      }
    }
    return options;
  }

  private static ReadOptions apply(ReadOptions options, Option option, String value, Words words) {
    return switch (option) {
      case INPUT_FORMAT -> options.inputFormat(Format.valueOf(words.constant(option)));
      case ENCODING -> options.encoding(charset(value));
      case SHEET -> options.sheet(value);
      case LITERAL_ENDS -> options.literalEnds();
      case SEPARATOR -> options.separator(separator(value));
      case COMMENT -> options.comment(value);
      case HEADER ->
          value.equalsIgnoreCase("none")
              ? options.noHeader()
              : options.header(words.count(option, 1));
      case DECIMAL_MARK -> options.decimalMark(words.constant(option).equals("POINT") ? '.' : ',');
      case WHERE -> options.where(value);
      case MISSING -> options.missing(value);
      case LABEL -> options.label(value);
      case SOURCE -> options.source(value);
      case TARGET -> options.target(value);
      case WEIGHT -> options.weight(value);
      case LENGTH -> options.length(value);
      case MISSING_WEIGHT -> options.missingWeight(requireNonNull(words.number(option)));
      case OUTLET -> options.outlet(value);
      case SPANNING -> options.spanning(Goal.valueOf(words.constant(option)));
      case SERIES -> options.series(value);
      case LETTERS -> options.letters(value);
      case GROUP -> options.group(value);
      case TIME -> options.time(value);
      case DATE_ORDER -> options.dateOrder(words.constant(option).toLowerCase(Locale.ROOT));
      case FOOTER ->
          value.equalsIgnoreCase("none")
              ? options.noFooter()
              : options.footer(words.count(option, 1));
      case PER_BASE -> options.perBase();
      case GAPS ->
          switch (words.constant(option)) {
            case "ZERO" -> options.gapsAsZero();
            case "SKIP" -> options.gapsSkipped();
            default -> options.gapsAsBreaks();
          };
      default -> options;
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          Messages.quote(name)
              + " is not known; give a name such as UTF-8, windows-1252 or Shift_JIS",
          unknown);
    }
  }

  private static char separator(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "space", "spaces" -> ' ';
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "bar" -> '|';
      default -> {
        if (text.length() != 1) {
          throw new IllegalArgumentException(
              Messages.quote(text) + " is not one character; give one, or tab or spaces");
        }
        yield text.charAt(0);
      }
    };
  }
}
