package dev.bough.io.table;

import dev.bough.io.text.CellNumbers;
import dev.bough.io.text.CommentMarks;
import dev.bough.io.text.Cursor;

/**
 * Splits and parses, in one pass, the kind of row that fills very large tables: integer ids, short
 * decimals, one separator between cells and no quotes. It declines any other row, which then takes
 * the general way; so it must accept only what that way would read to the same values.
 */
final class PlainRow {
  private static final int MAX_DIGITS = 18;
  private static final int DECLINED = -1;

  private enum Role {
    IGNORED,
    NODE,
    WEIGHT,
    LENGTH
  }

  private final Role[] roles;
  private final long[] digits;
  private final int[] scales;
  private final byte separator;
  private final CommentMarks comments;
  private final CellNumbers numbers;

  PlainRow(Table table, EdgeColumns columns, CellNumbers numbers) {
    this.numbers = numbers;
    separator = (byte) table.dialect().separator().symbol();
    comments = table.dialect().comments();
    roles = new Role[table.columns().width()];
    digits = new long[roles.length];
    scales = new int[roles.length];
    // Where a column has two roles, the strictest one wins.
    for (int column = 0; column < roles.length; column++) {
      boolean isNode = column == columns.source() || column == columns.target();
      roles[column] =
          isNode
              ? Role.NODE
              : column == columns.length()
                  ? Role.LENGTH
                  : column == columns.weight() ? Role.WEIGHT : Role.IGNORED;
    }
  }

  /**
   * Takes the row at the cursor, or returns false and leaves it, also if it is not all buffered.
   */
  boolean take(Cursor cursor) {
    byte[] bytes = cursor.buffer();
    // Stopping two short leaves room to look at what ends a cell, and after a CR.
    int limit = cursor.limit() - 2;
    int at = cursor.position();
    if (at < limit && comments.mayStartWith(bytes[at])) {
      return false;
    }
    for (int column = 0; at < limit; column++) {
      at = roles[column] == Role.IGNORED ? skip(bytes, at, limit) : parse(bytes, at, limit, column);
      if (at == DECLINED) {
        return false;
      }
      if (column == roles.length - 1) {
        int lineFeed = bytes[at] == '\r' ? at + 1 : at;
        if (bytes[lineFeed] == '\n') {
          cursor.moveToLine(lineFeed + 1, 1);
        }
        return cursor.position() > at;
      }
      if (bytes[at++] != separator) {
        return false;
      }
    }
    return false;
  }

  /** Returns the end of a cell that is not empty and can be no quote or run of spaces. */
  private int skip(byte[] bytes, int from, int limit) {
    int at = from;
    while (at < limit && bytes[at] > '"' && bytes[at] != separator) {
      at++;
    }
    return at == from ? DECLINED : at;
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
        roles[column] == Role.NODE
            ? negative == 0
                && point == DECLINED
                && value <= Integer.MAX_VALUE
                && (bytes[first] != '0' || count == 1)
            : (point == DECLINED || numbers.knowsPoint())
                && (roles[column] == Role.WEIGHT || negative == 0);
    return suits && count > 0 && count <= MAX_DIGITS ? at : DECLINED;
  }

  long digits(int column) {
    return digits[column];
  }

  int scale(int column) {
    return scales[column];
  }
}
