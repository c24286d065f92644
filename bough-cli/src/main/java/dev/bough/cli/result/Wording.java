package dev.bough.cli.result;

import dev.bough.Result;
import dev.bough.Segment;
import dev.bough.io.Entry;
import dev.bough.io.SequenceEntry;
import dev.bough.io.TreeEntry;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/** The words for a result that text and pictures share. Labels are not yet escaped. */
public final class Wording {
  private static final int READABLE_DIGITS = 6;

  private Wording() {}

  /** Returns, for example, "Longest path" or "Densest segment". */
  public static String heading(String command, Entry data) {
    return Character.toUpperCase(command.charAt(0)) + command.substring(1) + " " + noun(data);
  }

  /** Returns what a row speaks of. Those of all inputs together speak of paths. */
  public static String noun(ResultRow row) {
    Subject subject = row.subject();
    return subject == null ? "path" : noun(subject.data());
  }

  private static String noun(Entry data) {
    return data instanceof TreeEntry ? "path" : "segment";
  }

  /** Returns, for example, "3 edges, sum 0.75, mean 0.25". */
  public static String totals(PathRow found) {
    Result result = found.result();
    String length = result.length().toPlainString();
    if (found.subject().data() instanceof TreeEntry tree) {
      String edges = count(found.path().edgeCount(), "edge");
      length = !tree.hasLengths() ? edges : "length " + length + " over " + edges;
    } else if (found.subject().data() instanceof SequenceEntry sequence) {
      length =
          sequence.hasLengths() && result instanceof Segment segment
              ? "length "
                  + length
                  + " over "
                  + extent(sequence, (long) segment.end() - segment.start())
              : extent(sequence, result.length().longValueExact());
    }
    return length
        + ", sum "
        + result.sum().toPlainString()
        + (result.length().signum() == 0 ? "" : ", mean " + mean(result));
  }

  /** Returns so many coordinates of a sequence, such as "12 days" or "3 bases". */
  public static String extent(SequenceEntry sequence, long count) {
    String unit =
        sequence.kind() != SequenceEntry.Kind.ROWS
            ? "base"
            : sequence.time(0).isPresent() ? "step" : "row";
    return sequence.duration(count).orElse(count(count, unit));
  }

  public static Optional<String> track(Entry data) {
    return data instanceof SequenceEntry sequence ? sequence.track() : Optional.empty();
  }

  /** Returns the mean to six digits, or nothing if there is none. */
  public static String mean(Result result) {
    return result.length().signum() == 0
        ? ""
        : mean(result, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** Rounds a mean to six digits. */
  public static BigDecimal readable(BigDecimal mean) {
    return mean.round(new MathContext(READABLE_DIGITS, RoundingMode.HALF_EVEN))
        .stripTrailingZeros();
  }

  static BigDecimal mean(Result result, RoundingMode rounding) {
    return result
        .sum()
        .divide(result.length(), new MathContext(READABLE_DIGITS, rounding))
        .stripTrailingZeros();
  }

  /** Returns a node's name and, if that is made up, what it stands for. */
  public static String node(TreeEntry tree, int node) {
    Optional<String> description = tree.describeNode(node);
    return tree.nodeName(node) + (description.isPresent() ? " (" + description.get() + ")" : "");
  }

  /** Returns, for example, "t.nwk, tree 2". */
  public static String origin(Subject subject) {
    if (subject.data() instanceof SequenceEntry sequence) {
      boolean onlySeries =
          sequence.kind() == SequenceEntry.Kind.ROWS && sequence.name().equals("1");
      return (onlySeries
              ? subject.file()
              : subject.file()
                  + sequence.track().map(", track "::concat).orElse("")
                  + ", "
                  + sequence.name())
          + sequence.period().map(", "::concat).orElse("");
    }
    return subject.file() + ", tree " + subject.data().name();
  }

  /**
   * Returns the columns that text takes on a terminal: two for East Asian signs, none for accents.
   */
  public static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); at++) {
      char sign = text.charAt(at);
      boolean wide = (sign >= 0x2e80 && sign < 0xd7a4) || (sign >= 0xff01 && sign <= 0xff60);
      width += wide ? 2 : Character.getType(sign) == Character.NON_SPACING_MARK ? 0 : 1;
    }
    return width;
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
