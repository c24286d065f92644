package dev.bough.io.xlsx;

import static java.util.Objects.requireNonNullElse;

import dev.bough.io.Messages;
import dev.bough.io.lists.IntList;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.xml.Xml;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the style of a cell says that its number is. */
final class NumberFormats {
  enum NumberKind {
    NUMBER,
    PERCENT,
    DATE,
    CLOCK
  }

  private final List<NumberKind> byStyle = new ArrayList<>();

  /** Reads the styles, if there are any. Those of conditional formats are no cell's own. */
  NumberFormats(@Nullable Xml xml) throws IOException {
    Map<Integer, NumberKind> custom = new HashMap<>();
    IntList formats = new IntList(0);
    while (xml != null && xml.nextChild()) {
      String list = xml.name();
      while (xml.nextChild()) {
        int id = PlainIntegers.parse(requireNonNullElse(xml.attribute("numFmtId"), "0"));
        if (list.equals("numFmts")) {
          custom.put(id, ofPattern(requireNonNullElse(xml.attribute("formatCode"), "")));
        } else if (list.equals("cellXfs")) {
          formats.add(id);
        }
        xml.skip();
      }
    }
    for (int style = 0; style < formats.size(); style++) {
      byStyle.add(custom.getOrDefault(formats.get(style), builtIn(formats.get(style))));
    }
  }

  /** Takes a cell's style by its number, which it may lack. */
  NumberKind of(@Nullable String style) {
    int index = style == null ? 0 : PlainIntegers.parse(style);
    return index >= 0 && index < byStyle.size() ? byStyle.get(index) : NumberKind.NUMBER;
  }

  /** The dates from 27 on differ with the language. */
  private static NumberKind builtIn(int id) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
      return NumberKind.CLOCK;
    }
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return NumberKind.DATE;
    }
    return id == 9 || id == 10 ? NumberKind.PERCENT : NumberKind.NUMBER;
  }

  private static NumberKind ofPattern(String pattern) {
    // Excel allows 255 characters. Zeros after an hour, as in hh:00, are no digits of a number.
    String codes =
        Messages.shorten(pattern, 255)
            .toLowerCase(Locale.ROOT)
            .replaceAll(
                "(?<=[hm])(\\\\?:\\\\?0\\\\?0){1,2}|\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard",
                "");
    if (codes.matches("(?s).*[#?].*|[^s]*0.*")) {
      return codes.contains("%") ? NumberKind.PERCENT : NumberKind.NUMBER;
    }
    boolean hasClock = codes.contains("h") || codes.contains("s");
    if (codes.contains("y") || codes.contains("d") || (codes.contains("m") && !hasClock)) {
      return NumberKind.DATE;
    }
    return hasClock ? NumberKind.CLOCK : NumberKind.NUMBER;
  }
}
