package dev.bough.io.model;

import dev.bough.io.InputException;
import dev.bough.io.text.PlainBlock;
import dev.bough.io.text.Rows;
import dev.bough.io.text.Text;
import java.util.Arrays;

/** The codes of the ends of edges, numbered in the order in which they come. */
public final class CodeList {
  /** Enough names to tell what kind of table this is. */
  private static final int SAMPLE = 64;

  private final NodeCodes codes;
  private final int expected;
  private final IntList sources;
  private final IntList targets;

  /** Its places are cells, two a row. */
  private final NameQueue queue;

  public CodeList(NodeCodes codes, int expected) {
    this.codes = codes;
    this.expected = expected;
    sources = new IntList(expected);
    targets = new IntList(expected);
    queue = new NameQueue(codes, this::set);
  }

  /** Adds the ends of plain rows. */
  public void addAll(PlainBlock rows, int source, int target) {
    makeRoomForNames();
    for (int first = 0, limit = rows.rows() * rows.width(); first < limit; first += rows.width()) {
      sources.add((int) rows.digits(first + source));
      if (rows.isText(first + source)) {
        hold(rows, first + source);
      }
      targets.add((int) rows.digits(first + target));
      if (rows.isText(first + target)) {
        hold(rows, first + target);
      }
    }
    queue.flush();
  }

  private void hold(PlainBlock rows, int cell) {
    queue.add(lastCell(), rows.bytes(), rows.start(cell), rows.end(cell), (int) rows.digits(cell));
  }

  /** Adds the ends of any row. */
  public void add(Rows row, int source, int target) throws InputException {
    makeRoomForNames();
    add(row, source, sources);
    add(row, target, targets);
  }

  private void add(Rows row, int cell, IntList list) throws InputException {
    int from = row.start(cell);
    int to = row.end(cell);
    int code = NodeCodes.plainInteger(row.bytes(), from, to);
    if (code != NodeCodes.NONE) {
      list.add(code);
    } else if (to - from <= Text.MAX_LABEL
        && Text.isAscii(row.bytes(), from, to)
        && Text.hasOneSpelling(row.bytes(), from, to)) {
      list.add(NodeCodes.NONE);
      byte[] name = Arrays.copyOfRange(row.bytes(), from, to);
      queue.add(lastCell(), name, 0, name.length, codes.table().hash(name, 0, name.length));
    } else {
      queue.flush();
      list.add(codes.code(row.label(cell)));
    }
  }

  /** Adds two ends whose names are taken exactly as they are written. */
  public void addVerbatim(String source, String target) {
    sources.add(NodeCodes.NONE);
    queue.addVerbatim(lastCell(), source);
    targets.add(NodeCodes.NONE);
    queue.addVerbatim(lastCell(), target);
  }

  private int lastCell() {
    return sources.size() + targets.size() - 1;
  }

  /**
   * A tree has as many nodes as rows, so it is known how many names come if most nodes have one.
   */
  private void makeRoomForNames() {
    if (codes.internedCount() > Math.max(SAMPLE, size() / 2)) {
      codes.table().expect(expected);
    }
  }

  private void set(int cell, int code) {
    (cell % 2 == 0 ? sources : targets).set(cell / 2, code);
  }

  /** Returns the number of rows. */
  public int size() {
    return targets.size();
  }

  /** Returns the codes of the sources, and forgets them. */
  public int[] drainSources() {
    queue.flush();
    return sources.drain();
  }

  public int[] drainTargets() {
    queue.flush();
    return targets.drain();
  }
}
