package dev.bough.io.rows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;

/** What starts a line of comment. A space at the end of a mark stands for any blank or line end. */
public final class CommentMarks {
  /** A table pasted from Markdown has these around it, whatever its marks. */
  private static final byte[] FENCE = {'`', '`', '`'};

  /** Cells that a spreadsheet writes for a failed formula. */
  private static final List<String> ERROR_CELLS =
      List.of("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!");

  private static final int LONGEST_ERROR_CELL = 7;

  public static final CommentMarks HASH = new CommentMarks(List.of("#"));

  private final List<String> marks;
  private final List<byte[]> encoded = new ArrayList<>();
  private final boolean[] firstBytes = new boolean[256];

  /** Whether a mark counts only if no number follows, since it could also name a row. */
  private final boolean keywords;

  public CommentMarks(List<String> marks) {
    this(marks, false);
  }

  /** Returns '#', and some words that start lines which are no rows. */
  public static CommentMarks hashAndKeywords(String... words) {
    List<String> marks = new ArrayList<>(HASH.marks);
    marks.addAll(List.of(words));
    return new CommentMarks(marks, true);
  }

  private CommentMarks(List<String> marks, boolean keywords) {
    this.keywords = keywords;
    this.marks = List.copyOf(marks);
    encoded.add(FENCE);
    for (String mark : marks) {
      encoded.add(mark.getBytes(UTF_8));
    }
    for (byte[] mark : encoded) {
      firstBytes[mark[0] & 0xff] = true;
    }
  }

  public List<String> marks() {
    return marks;
  }

  /** Tells whether any comment starts with a byte. */
  public boolean mayStartWith(byte first) {
    return firstBytes[first & 0xff];
  }

  /** Tells whether the line that starts at some byte is a comment. */
  boolean startsComment(byte[] bytes, int from, int limit) {
    if (from == limit || !mayStartWith(bytes[from])) {
      return false;
    }
    for (byte[] mark : encoded) {
      if (matches(mark, bytes, from, limit)) {
        return (keywords && Character.isLetter(mark[0]))
            ? !startsNumber(bytes, from + mark.length, limit)
            : !isErrorCell(bytes, from, limit);
      }
    }
    return false;
  }

  private static boolean startsNumber(byte[] bytes, int from, int limit) {
    return from < limit
        && bytes[from - 1] != '\n'
        && bytes[from - 1] != '\r'
        && Character.isDigit(bytes[from]);
  }

  private static boolean matches(byte[] mark, byte[] bytes, int from, int limit) {
    for (int at = 0; at < mark.length; at++) {
      int next = from + at < limit ? bytes[from + at] : '\n';
      if (mark[at] == ' ' ? (next < 0 || next > ' ') : next != mark[at]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isErrorCell(byte[] bytes, int from, int limit) {
    String start = new String(bytes, from, Math.min(LONGEST_ERROR_CELL, limit - from), ISO_8859_1);
    for (String cell : ERROR_CELLS) {
      if (start.startsWith(cell)) {
        return true;
      }
    }
    return false;
  }
}
