package dev.bough.io.rows;

import dev.bough.io.bytes.Text;
import dev.bough.io.lists.ByteHash;
import dev.bough.io.lists.NameTable;
import java.util.Arrays;

/**
 * A run of plain rows, split and parsed in one pass. Cells are numbered row by row, and their
 * places are valid until the cursor moves on.
 */
public final class PlainBlock {
  private static final int MAX_DIGITS = 18;
  private static final int MAX_SCALE = 2 * MAX_DIGITS;
  private static final int DECLINED = -1;

  /** In place of a scale, marks a name that is no id. Its digits are then its hash. */
  private static final byte NAMED = -1;

  private final CellType[] roles;
  private final CommentMarks comments;
  private final byte separator;
  private final boolean spaced;

  private byte[] bytes = {};
  private long[] digits = {};
  private byte[] scales = {};
  private int[] starts = {};
  private int[] ends = {};
  private boolean takesPoints;
  private int rows;

  // The bytes that the rows take up. The start is set last, so a parse that failed matches none.
  int from = DECLINED;
  int to;
  long firstLine;

  PlainBlock(CellType[] roles, Dialect dialect) {
    this.roles = roles;
    comments = dialect.comments();
    separator = (byte) dialect.separator().symbol();
    spaced = dialect.separator().is(Separator.SPACES);
  }

  /**
   * Parses up to the first row that is not plain. A line feed must end the range, and stops every
   * scan.
   */
  void parse(byte[] text, int start, int limit, boolean pointsAreKnown) {
    from = DECLINED;
    bytes = text;
    takesPoints = pointsAreKnown;
    int count = 0;
    int at = start;
    for (; at < limit; count++) {
      if ((count + 1) * roles.length > digits.length) {
        grow(count, (limit - start) / Math.max(1, at - start));
      }
      int next = parseRow(at, limit, count * roles.length);
      if (next == DECLINED) {
        break;
      }
      at = next;
    }
    rows = count;
    to = at;
    from = start;
  }

  private void grow(int count, int timesAsMany) {
    int cells = roles.length * (count == 0 ? 16 : count * (timesAsMany + 1));
    digits = Arrays.copyOf(digits, cells);
    scales = Arrays.copyOf(scales, cells);
    starts = Arrays.copyOf(starts, cells);
    ends = Arrays.copyOf(ends, cells);
  }

  /** Returns where the next row starts. */
  private int parseRow(int start, int limit, int firstCell) {
    byte[] text = bytes;
    int at = spaced ? skipBlanks(start) : start;
    if (comments.mayStartWith(text[at]) && comments.startsComment(text, at, limit)) {
      return DECLINED;
    }
    for (int column = 0; ; column++) {
      CellType role = roles[column];
      int cell = firstCell + column;
      starts[cell] = at;
      int end =
          role == CellType.NAME
              ? parseName(at, cell)
              : role == CellType.IGNORED || role == CellType.TEXT
                  ? skipText(at, role)
                  : parseNumber(at, cell, role);
      if (end == DECLINED) {
        return DECLINED;
      }
      ends[cell] = end;
      at = spaced ? skipBlanks(end) : end;
      if (column == roles.length - 1) {
        at += text[at] == '\r' ? 1 : 0;
        return text[at] == '\n' ? at + 1 : DECLINED;
      }
      if (spaced ? at == end : text[at++] != separator) {
        return DECLINED;
      }
    }
  }

  private int skipBlanks(int start) {
    int at = start;
    while (bytes[at] == ' ' || bytes[at] == '\t') {
      at++;
    }
    return at;
  }

  /** Returns the end of ASCII that can be no quote, and has no blank at either end. */
  private int skipText(int start, CellType role) {
    byte[] text = bytes;
    byte stop = separator;
    int at = start;
    while (text[at] != stop
        && (text[at] > '"'
            || (text[at] == ' ' && at > start && text[at + 1] > '"' && text[at + 1] != stop))) {
      at++;
    }
    boolean mayBeEmpty = role == CellType.IGNORED && !spaced;
    return (at == start && !mayBeEmpty) || at - start > Text.MAX_LABEL ? DECLINED : at;
  }

  private int parseName(int start, int cell) {
    byte[] text = bytes;
    long value = 0;
    int at = start;
    for (int digit = text[at] - '0'; digit >= 0 && digit <= 9; digit = text[++at] - '0') {
      value = value * 10 + digit;
    }
    if ((text[at] == separator || text[at] < ' ') && isId(start, at, value)) {
      digits[cell] = value;
      scales[cell] = 0;
      return at;
    }
    int end = skipText(start, CellType.NAME);
    if (end == DECLINED
        || isId(start, end, end == at ? value : -1)
        || !Text.hasOneSpelling(text, start, end)) {
      return DECLINED;
    }
    digits[cell] = ByteHash.hash(text, start, end);
    scales[cell] = NAMED;
    return end;
  }

  private boolean isId(int start, int end, long value) {
    int count = end - start;
    return count > 0
        && count <= MAX_DIGITS
        && value >>> (Integer.SIZE - 1) == 0
        && (bytes[start] != '0' || count == 1);
  }

  private int parseNumber(int start, int cell, CellType role) {
    byte[] text = bytes;
    // A sign is as likely as not, so it is taken without a branch.
    int negative = (((text[start] & 0xff) ^ '-') - 1) >>> 31;
    int first = start + negative;
    long value = 0;
    int at = first;
    for (int digit = text[at] - '0'; digit >= 0 && digit <= 9; digit = text[++at] - '0') {
      value = value * 10 + digit;
    }
    int count = at - first;
    int scale = 0;
    int significant = count;
    if (text[at] == '.') {
      if (!takesPoints || role == CellType.WHOLE || role == CellType.ID) {
        return DECLINED;
      }
      int point = at;
      // Zeros in front, as in 0.00123, cannot overflow.
      while (value == 0 && text[at + 1] == '0') {
        at++;
      }
      int zeros = value == 0 ? count + at - point : 0;
      for (int digit = text[++at] - '0'; digit >= 0 && digit <= 9; digit = text[++at] - '0') {
        value = value * 10 + digit;
      }
      scale = at - point - 1;
      if (count > MAX_DIGITS || scale > MAX_SCALE) {
        return DECLINED;
      }
      significant = count + scale - zeros;
    }
    digits[cell] = (value ^ -negative) + negative;
    scales[cell] = (byte) scale;
    boolean suits =
        role == CellType.ID
            ? negative == 0 && isId(first, at, value)
            : role != CellType.UNSIGNED || negative == 0;
    return suits && count + scale > 0 && significant <= MAX_DIGITS ? at : DECLINED;
  }

  /** Appends the cells of a column to a table. */
  public void appendAll(int column, NameTable table) {
    for (int cell = column; cell < rows * roles.length; cell += roles.length) {
      table.append(bytes, starts[cell], ends[cell]);
    }
  }

  public int rows() {
    return rows;
  }

  /** Returns how many cells a row has. */
  public int width() {
    return roles.length;
  }

  public long firstLine() {
    return firstLine;
  }

  public byte[] bytes() {
    return bytes;
  }

  /** Returns a number without its point, or the hash of a name. */
  public long digits(int cell) {
    return digits[cell];
  }

  public int scale(int cell) {
    return scales[cell];
  }

  /** Tells whether a {@link CellType#NAME} is text, and no id. */
  public boolean isText(int cell) {
    return scales[cell] == NAMED;
  }

  public int start(int cell) {
    return starts[cell];
  }

  public int end(int cell) {
    return ends[cell];
  }
}
