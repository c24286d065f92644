package dev.bough.io.usher;

import dev.bough.io.bytes.Cursor;
import dev.bough.io.entries.EntryReader;
import dev.bough.io.entries.Syntax;
import dev.bough.io.report.Report;
import dev.bough.io.report.Setting;
import java.io.IOException;

/** UShER's mutation-annotated tree, which is one protocol buffer. */
public final class UsherSyntax implements Syntax {
  /** The tag of the first field, which holds Newick, is also a line feed. */
  private static final char NEWICK_TAG = 0x0a;

  private static final char MUTATIONS_TAG = 0x12;
  private static final int MAX_LENGTH_BYTES = 5;

  /**
   * Text may start with an empty line and a bracket too, so the length between them must fit the
   * tree.
   */
  @Override
  public Evidence recognise(String head, Report report) {
    if (head.length() < 3 || head.charAt(0) != NEWICK_TAG) {
      return Evidence.NONE;
    }
    int start = 1;
    long length = 0;
    do {
      length |= (head.charAt(start) & 0x7fL) << (7 * (start - 1));
    } while (head.charAt(start++) >= 0x80 && start <= MAX_LENGTH_BYTES && start < head.length());
    if (!head.startsWith("(", start)) {
      return Evidence.NONE;
    }
    long end = start + length;
    boolean mayBeText =
        start == 2 && (Character.isWhitespace(head.charAt(1)) || head.charAt(1) == '(');
    boolean fits =
        end < head.length()
            ? head.charAt((int) end) == MUTATIONS_TAG
            : !mayBeText
                && head.indexOf('\n', start) < 0
                && (end == head.length() || !head.endsWith(";"));
    return fits ? Evidence.CERTAIN : Evidence.NONE;
  }

  @Override
  public boolean isBinary() {
    return true;
  }

  @Override
  public EntryReader open(Cursor bytes, Report report) throws IOException {
    report.allowOnly("an UShER tree", Setting.WEIGHT);
    report.refuseWeightName("an UShER tree");
    return new UsherReader(bytes, report);
  }
}
