package dev.bough.io.text;

import java.util.Arrays;

/**
 * Splits and parses, in one pass, the kind of row that fills very large tables: short decimals,
 * ASCII names, one separator between cells and no quotes. It declines any other row, which then
 * takes the general way; so it must accept only what that way would read to the same values.
 */
public final class PlainRow {
  private static final int MAX_DIGITS = 18;
  private static final int DECLINED = -1;

  /** What a cell must be. Each accepts only what those before it do. */
  public enum Role {
    IGNORED,
    TEXT,
    NUMBER,
    UNSIGNED,
    /** Digits alone, with no leading zero, that fit an int. */
    ID
  }

  private final Role[] roles;
  private final long[] digits;
  private final int[] scales;
  private final int[] starts;
  private final int[] ends;
  private final byte separator;

  /** A tab where any blank separates, and otherwise the separator again. */
  private final byte alternate;

  private final CommentMarks comments;
  private final CellNumbers numbers;

  public PlainRow(Dialect dialect, int width, CellNumbers numbers) {
    this.numbers = numbers;
    separator = (byte) dialect.separator().symbol();
    alternate = dialect.separator().is(Separator.SPACES) ? (byte) '\t' : separator;
    comments = dialect.comments();
    roles = new Role[width];
    Arrays.fill(roles, Role.IGNORED);
    digits = new long[width];
    scales = new int[width];
    starts = new int[width];
    ends = new int[width];
  }

  /** Gives a column a role, unless it is negative or has a stricter one. */
  public void assign(int column, Role role) {
    if (column >= 0 && role.compareTo(roles[column]) > 0) {
      roles[column] = role;
    }
  }

  /**
   * Takes the row at the cursor, or returns false and leaves it, also if it is not all buffered.
   */
  public boolean take(Cursor cursor) {
    byte[] bytes = cursor.buffer();
    // Stopping two short leaves room to look at what ends a cell, and after a CR.
    int limit = cursor.limit() - 2;
    int at = cursor.position();
    if (at < limit
        && comments.mayStartWith(bytes[at])
        && comments.startsComment(bytes, at, limit)) {
      return false;
    }
    for (int column = 0; at < limit; column++) {
      Role role = roles[column];
      starts[column] = at;
      at =
          role == Role.IGNORED || role == Role.TEXT
              ? skip(bytes, at, limit, role)
              : parse(bytes, at, limit, column);
      if (at == DECLINED || at == limit) {
        return false;
      }
      ends[column] = at;
      if (column == roles.length - 1) {
        int lineFeed = bytes[at] == '\r' ? at + 1 : at;
        if (bytes[lineFeed] == '\n') {
          cursor.moveToLine(lineFeed + 1, 1);
        }
        return cursor.position() > at;
      }
      if (bytes[at] != separator && bytes[at] != alternate) {
        return false;
      }
      at++;
    }
    return false;
  }

  /** Returns the end of a cell that can be no quote, and has no blank at either end. */
  private int skip(byte[] bytes, int from, int limit, Role role) {
    int at = from;
    while (at < limit
        && bytes[at] != separator
        && (bytes[at] > '"'
            || (bytes[at] == ' '
                && at > from
                && bytes[at + 1] > '"'
                && bytes[at + 1] != separator))) {
      at++;
    }
    boolean mayBeEmpty = role == Role.IGNORED && separator != ' ';
    return (at == from && !mayBeEmpty) || at - from > Text.MAX_LABEL ? DECLINED : at;
  }

  private int parse(byte[] bytes, int from, int limit, int column) {
    // A sign is as likely as not, so it is taken without a branch.
    int negative = (((bytes[from] & 0xff) ^ '-') - 1) >>> 31;
    int first = from + negative;
    int point = DECLINED;
    long value = 0;
    int at = first;
    for (; at < limit; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        value = value * 10 + digit;
      } else if (bytes[at] == '.' && point == DECLINED) {
        point = at;
      } else {
        break;
      }
    }
    int count = at - first - (point == DECLINED ? 0 : 1);
    digits[column] = (value ^ -negative) + negative;
    scales[column] = point == DECLINED ? 0 : at - point - 1;
    boolean suits =
        roles[column] == Role.ID
            ? negative == 0
                && point == DECLINED
                && value <= Integer.MAX_VALUE
                && (bytes[first] != '0' || count == 1)
            : (point == DECLINED || numbers.knowsPoint())
                && (roles[column] == Role.NUMBER || negative == 0);
    return suits && count > 0 && count <= MAX_DIGITS ? at : DECLINED;
  }

  public long digits(int column) {
    return digits[column];
  }

  public int scale(int column) {
    return scales[column];
  }

  /** Returns where a cell starts in the cursor's buffer. */
  public int start(int column) {
    return starts[column];
  }

  public int end(int column) {
    return ends[column];
  }
}
