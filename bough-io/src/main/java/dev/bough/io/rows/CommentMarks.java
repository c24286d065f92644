package dev.bough.io.rows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bough.io.numbers.Missing;
import java.util.ArrayList;
import java.util.List;

/** What starts a line of comment. A space at the end of a mark stands for any blank or line end. */
public final class CommentMarks {
  /** A table pasted from Markdown has these around it, whatever its marks. */
  private static final byte[] FENCE = {'`', '`', '`'};

  /** These count only if no number follows, since they could also name a chromosome. */
  private static final List<byte[]> KEYWORDS =
      List.of("track ".getBytes(UTF_8), "browser ".getBytes(UTF_8));

  public static final CommentMarks HASH = new CommentMarks(List.of("#"));

  private final List<String> marks;
  private final List<byte[]> encoded = new ArrayList<>();
  private final boolean[] firstBytes = new boolean[256];

  private final boolean trackLines;

  public CommentMarks(List<String> marks) {
    this(marks, false);
  }

  /** Returns these marks, under which {@link TrackLines} are comments too. */
  public CommentMarks withTrackLines() {
    return new CommentMarks(marks, true);
  }

  private CommentMarks(List<String> marks, boolean trackLines) {
    this.trackLines = trackLines;
    this.marks = List.copyOf(marks);
    encoded.add(FENCE);
    for (String mark : marks) {
      encoded.add(mark.getBytes(UTF_8));
    }
    if (trackLines) {
      encoded.addAll(KEYWORDS);
    }
    for (byte[] mark : encoded) {
      firstBytes[mark[0] & 0xff] = true;
    }
  }

  public List<String> marks() {
    return marks;
  }

  /** Tells whether other marks make the same lines comments. */
  boolean isSameAs(CommentMarks other) {
    return marks.equals(other.marks) && trackLines == other.trackLines;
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
        return KEYWORDS.contains(mark)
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
    int length = Math.min(Missing.LONGEST_ERROR_CELL, limit - from);
    return Missing.startsWithErrorCell(new String(bytes, from, length, ISO_8859_1));
  }
}
