package dev.bough.cli.plot;

import dev.bough.io.Messages;
import java.math.BigDecimal;

/** Builds a self-contained SVG of fixed width, with coordinates to a tenth of a pixel. */
public final class Svg {
  static final int WIDTH = 900;
  static final int MARGIN = 24;

  // From the Okabe-Ito palette, which readers with any common colour blindness can tell apart.
  static final String ANSWER = "#D55E00";
  static final String BOUND = "#0072B2";
  static final String CONTEXT = "#8C8C8C";
  static final String INK = "#1A1A1A";
  static final String FAINT = "#D9D9D9";

  static final int SMALL = 11;
  static final int NORMAL = 13;
  static final int LARGE = 17;

  private final StringBuilder body = new StringBuilder();

  static String number(double value) {
    return BigDecimal.valueOf(Math.round(10 * Math.max(-1e6, Math.min(1e6, value))), 1)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Converts a decimal, keeping even one of 400 digits finite. */
  public static double value(BigDecimal decimal) {
    return Math.max(-1e290, Math.min(1e290, decimal.doubleValue()));
  }

  /** Returns a generous estimate of how wide text is drawn. */
  static double width(String text, int size) {
    return size
        * text.codePoints()
            .mapToDouble(
                character ->
                    character > 0x2e7f || "MWmw@%".indexOf(character) >= 0
                        ? 1
                        : Character.isUpperCase(character) || character > 0x7f
                            ? 0.76
                            : " .,:;'|()ijlft".indexOf(character) >= 0 ? 0.34 : 0.6)
            .sum();
  }

  /** Shortens text until it fits a width. */
  static String fit(String text, int size, double width) {
    String escaped = Messages.escape(Messages.shorten(text, 400));
    String fitted = escaped;
    for (int length = escaped.length(); length > 4 && width(fitted, size) > width; length--) {
      fitted = Messages.shorten(escaped, length);
    }
    return fitted;
  }

  /** Draws text that is anchored at its "start", "middle" or "end". */
  void text(double x, double y, String text, int size, String colour, String anchor) {
    String weight = size == LARGE || colour.equals(ANSWER) ? " font-weight=\"bold\"" : "";
    body.append(
        "<text x=\""
            + number(x)
            + "\" y=\""
            + number(y)
            + "\" font-size=\""
            + size
            + "\" fill=\""
            + colour
            + "\" text-anchor=\""
            + anchor
            + "\""
            + weight
            + ">"
            + escape(text)
            + "</text>\n");
  }

  /** Draws text across the page on as many lines as it needs, and returns the y below it. */
  double paragraph(double top, String text, int size, String colour) {
    double room = WIDTH - 2 * MARGIN;
    double y = top + size;
    String line = "";
    for (String whole : text.split(" ", -1)) {
      String word = fit(whole, size, room);
      if (!line.isEmpty() && width(line + " " + word, size) > room) {
        text(MARGIN, y, line, size, colour, "start");
        y += 1.35 * size;
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    text(MARGIN, y, line, size, colour, "start");
    return y + 0.55 * size;
  }

  void stroke(SvgPath pen, String colour, double width) {
    path(pen, outline(colour, width) + " stroke-linecap=\"round\" stroke-linejoin=\"round\"");
  }

  void dash(SvgPath pen, String colour, double width) {
    path(
        pen,
        outline(colour, width)
            + " stroke-dasharray=\""
            + number(4 * width)
            + " "
            + number(3 * width)
            + "\"");
  }

  void fill(SvgPath pen, String colour, double opacity) {
    path(pen, "fill=\"" + colour + "\" fill-opacity=\"" + number(opacity) + "\"");
  }

  private static String outline(String colour, double width) {
    return "fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + number(width) + "\"";
  }

  private void path(SvgPath pen, String style) {
    if (!pen.data().isEmpty()) {
      body.append("<path d=\"").append(pen.data()).append("\" ").append(style).append("/>\n");
    }
  }

  void dot(double x, double y) {
    body.append(
        "<circle cx=\""
            + number(x)
            + "\" cy=\""
            + number(y)
            + "\" r=\"4.5\" fill=\""
            + ANSWER
            + "\" stroke=\"white\" stroke-width=\"1.5\"/>\n");
  }

  String finish(String title, double height) {
    String size = "width=\"" + WIDTH + "\" height=\"" + Math.round(height) + "\"";
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + "<svg xmlns=\"http://www.w3.org/2000/svg\" "
        + size
        + " viewBox=\"0 0 "
        + WIDTH
        + " "
        + Math.round(height)
        + "\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\">\n"
        + "<title>"
        + escape(title)
        + "</title>\n"
        + "<rect "
        + size
        + " fill=\"white\"/>\n"
        + body
        + "</svg>\n";
  }

  private static String escape(String text) {
    // XML allows neither control characters nor the last two of the basic plane.
    return Messages.escape(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace('\ufffe', '\ufffd')
        .replace('\uffff', '\ufffd');
  }
}
