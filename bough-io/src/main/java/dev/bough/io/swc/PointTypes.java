package dev.bough.io.swc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.io.bytes.Text;
import dev.bough.io.lists.IntList;
import dev.bough.io.lists.NameTable;
import dev.bough.io.nodes.NodeAttributes;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.rows.Rows;
import dev.bough.io.sniff.SwcShape;
import java.math.BigDecimal;
import java.util.List;

/** The type of each point, as its one attribute. Types are small integers in nearly all files. */
final class PointTypes implements NodeAttributes {
  /**
   * An integer stands for itself, and any other type is the complement of its number among the
   * words.
   */
  private final IntList codes;

  private final NameTable words = new NameTable();
  private final DecimalParser parser = new DecimalParser();

  PointTypes(int expected) {
    codes = new IntList(expected);
  }

  /** Adds a number, spelled one way: 3.0 is 3. */
  void add(long digits, int scale) {
    long whole = digits;
    int decimals = scale;
    for (; decimals > 0 && whole % 10 == 0; decimals--) {
      whole /= 10;
    }
    codes.add(
        decimals == 0 && whole >= 0 && whole <= Integer.MAX_VALUE
            ? (int) whole
            : ~words.intern(BigDecimal.valueOf(whole, decimals).toPlainString()));
  }

  void add(Rows row) {
    int from = row.start(SwcShape.TYPE);
    int to = row.end(SwcShape.TYPE);
    if (parser.parse(row.bytes(), from, to) && parser.isWhole()) {
      add(parser.whole(), 0);
    } else {
      codes.add(~words.intern(Text.cutPastLimit(new String(row.bytes(), from, to - from, UTF_8))));
    }
  }

  @Override
  public List<String> names() {
    return List.of("type");
  }

  @Override
  public String value(int attribute, int node) {
    int code = codes.get(node);
    return code < 0 ? words.get(~code) : Integer.toString(code);
  }
}
