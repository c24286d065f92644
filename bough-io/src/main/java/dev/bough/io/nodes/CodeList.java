package dev.bough.io.nodes;

import dev.bough.io.InputException;
import dev.bough.io.bytes.Text;
import dev.bough.io.lists.IntList;
import dev.bough.io.numbers.PlainIntegers;
import dev.bough.io.rows.PlainBlock;
import dev.bough.io.rows.Rows;

/** The codes of the ends of edges, numbered in the order in which they come. */
public final class CodeList {
  /** Enough names to tell what kind of table this is. */
  private static final int SAMPLE = 128;

  private final NameQueue queue;
  private final IntList sources = new IntList(0);
  private final IntList targets = new IntList(0);
  private int expected;
  private long namedEnds;

  public CodeList(NameQueue queue) {
    this.queue = queue;
  }

  /** Makes room for so many rows. */
  public void expect(int rows) {
    expected = rows;
    sources.expect(rows);
    targets.expect(rows);
  }

  /** Adds the ends of plain rows. */
  public void addAll(PlainBlock rows, int source, int target) {
    makeRoomForNames();
    for (int first = 0, limit = rows.rows() * rows.width(); first < limit; first += rows.width()) {
      if (rows.isText(first + source)) {
        addName(rows, first + source, sources);
      } else {
        sources.add((int) rows.digits(first + source));
      }
      if (rows.isText(first + target)) {
        addName(rows, first + target, targets);
      } else {
        targets.add((int) rows.digits(first + target));
      }
    }
  }

  private void addName(PlainBlock rows, int cell, IntList list) {
    namedEnds++;
    queue.add(list, rows.bytes(), rows.start(cell), rows.end(cell), (int) rows.digits(cell));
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
    int code = PlainIntegers.parse(row.bytes(), from, to);
    if (code != NodeCodes.NONE) {
      list.add(code);
      return;
    }
    namedEnds++;
    if (to - from <= Text.MAX_LABEL
        && Text.isAscii(row.bytes(), from, to)
        && Text.hasOneSpelling(row.bytes(), from, to)) {
      queue.add(list, row.bytes(), from, to);
    } else {
      queue.addSpelled(list, row.label(cell));
    }
  }

  /** Adds two ends whose names are taken exactly as they are written. */
  public void addVerbatim(String source, String target) {
    queue.addVerbatim(sources, source);
    queue.addVerbatim(targets, target);
  }

  /** A tree has as many nodes as rows, so it is known how many names come if most ends have one. */
  private void makeRoomForNames() {
    if (namedEnds > Math.max(SAMPLE, size())) {
      queue.expect(expected);
    }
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
