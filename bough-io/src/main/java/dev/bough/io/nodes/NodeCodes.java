package dev.bough.io.nodes;

import dev.bough.io.bytes.Text;
import dev.bough.io.lists.NameTable;
import dev.bough.io.numbers.DecimalParser;
import dev.bough.io.numbers.PlainIntegers;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Turns the names in a file into ints while it is read. A plain integer below 2^31 is its own code
 * and costs no look-up; any other name is interned, and has a negative code.
 *
 * <p>Spellings that programs give to one name share a code: 12, 12.0 and 1.2e+01, and the composed
 * and decomposed forms of an accent.
 */
public final class NodeCodes {
  /** What {@link #find} gives when there is no code. */
  public static final int NONE = PlainIntegers.NONE;

  private final NameTable names = new NameTable();

  /** The first spelling of each name that is not in composed form. */
  private final Map<Integer, String> spellings = new HashMap<>();

  private final DecimalParser parser = new DecimalParser();
  private final Set<String> verbatim;

  public NodeCodes() {
    this(Set.of());
  }

  /** Makes codes under which some names are no spelling of any other. */
  public NodeCodes(Set<String> verbatim) {
    this.verbatim = verbatim;
  }

  /** Returns the names whose numbers are the complements of their codes. */
  public NameTable table() {
    return names;
  }

  public int code(String name) {
    String canonical = verbatim.contains(name) ? name : canonical(name, parser);
    int code = PlainIntegers.parse(canonical);
    if (code != NONE) {
      return code;
    }
    int known = names.size();
    int number = names.intern(canonical);
    if (number == known && !canonical.equals(name) && !DecimalParser.isNumber(canonical)) {
      spellings.put(number, name);
    }
    return ~number;
  }

  /** Returns a code for a node that is no other, whatever its name. */
  public int uniqueCode(String name) {
    return ~names.append(name);
  }

  /** Returns the code that a name already has, or {@link #NONE}. */
  public int find(String name) {
    int number = names.find(name);
    if (number < 0) {
      String canonical = canonical(name, new DecimalParser());
      number = names.find(canonical);
      return number < 0 ? PlainIntegers.parse(canonical) : ~number;
    }
    return ~number;
  }

  public String name(int code) {
    return code >= 0 ? Integer.toString(code) : spellings.getOrDefault(~code, names.get(~code));
  }

  /** Returns how many names have negative codes: from -1 down. */
  public int internedCount() {
    return names.size();
  }

  /** Returns the first byte of a name with a negative code, or 0 if it is empty. */
  public int firstByte(int code) {
    return names.firstByte(~code);
  }

  /** Returns the one spelling that stands for all of a name's. */
  public static String canonical(String name, DecimalParser parser) {
    String number = name.replace(',', '.');
    boolean printedFloat =
        number.contains("e+")
            || number.contains("E+")
            || (number.contains(".0") && number.endsWith("0"))
            || number.startsWith("\u2212");
    boolean padded =
        number.length() > 1 && number.charAt(0) == '0' && Character.isDigit(number.charAt(1));
    // With a comma and three zeros, 1,000 is more likely a thousand than a one.
    if (printedFloat
        && !padded
        && !name.endsWith(",000")
        && parser.parse(number)
        && parser.isWhole()) {
      return Long.toString(parser.whole());
    }
    return Text.composed(name);
  }
}
