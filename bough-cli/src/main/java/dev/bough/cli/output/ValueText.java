package dev.bough.cli.output;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;

/** Values as text, for every printer. */
final class ValueText {
  private ValueText() {}

  /** Returns a number, a boolean or a map of numbers as text, with no exponent. */
  static String plain(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry.getKey() + "=" + plain(entry.getValue()))
          .collect(Collectors.joining(" "));
    }
    return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
  }
}
