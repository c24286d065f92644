package dev.bough.io.rows;

import dev.bough.io.bytes.Cursor;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The shortcut for the rows that fill very large tables: short decimals, ASCII names and no quotes.
 * It declines any other row, which then takes the general way; so it must accept only what that way
 * would read to the same values.
 *
 * <p>A <em>window</em> of the text is cut into slices at line feeds, and helpers parse those ahead
 * of the caller. A slice's result is used only if the cursor comes to rest exactly at its start. So
 * a line feed inside quotes does no harm, and every fault is still found by the general way, in
 * order and with its line.
 */
public final class PlainRows {
  /** A slice and its cells stay in a core's cache. */
  private static final int SLICE = 1 << 16;

  /** Enough to pay for waking the helpers. */
  private static final int MAX_WINDOW = 16 * SLICE;

  /** Some bytes of the window, and the parse that whoever comes first runs. */
  private record Slice(int limit, PlainBlock block, FutureTask<Boolean> parse) {}

  private final Cursor cursor;
  private final Dialect dialect;
  private final BooleanSupplier takesPoints;
  private final int threads;
  private final CellType[] roles;
  private final List<PlainBlock> blocks = new ArrayList<>();

  /** The slices of the window that the cursor has not passed. */
  private final Deque<Slice> slices = new ArrayDeque<>();

  private int windowSize = SLICE / 4;
  private long windowBase = -1;
  private int windowLimit;

  /**
   * Prepares for rows of so many cells.
   *
   * @param takesPoints tells whether a point is known, by now, to be the decimal mark
   */
  public PlainRows(
      Cursor cursor, Dialect dialect, int width, BooleanSupplier takesPoints, int threads) {
    this.cursor = cursor;
    this.dialect = dialect;
    this.takesPoints = takesPoints;
    this.threads = threads;
    roles = new CellType[width];
    Arrays.fill(roles, CellType.IGNORED);
  }

  /** Gives a column a role, unless it is negative. All must be given before a row is taken. */
  public void assign(int column, CellType role) {
    if (column >= 0) {
      roles[column] = roles[column].and(role);
    }
  }

  /** Hands over all the plain rows at the cursor. */
  public void takeAll(Consumer<PlainBlock> taker) throws IOException {
    for (PlainBlock block = take(); block != null; block = take()) {
      taker.accept(block);
    }
  }

  /** Takes some plain rows at the cursor, or returns null if the next row is not one. */
  public @Nullable PlainBlock take() throws IOException {
    if (cursor.base() != windowBase || cursor.position() >= windowLimit) {
      openWindow();
    }
    int position = cursor.position();
    while (!slices.isEmpty() && slices.getFirst().limit <= position) {
      await(slices.remove());
    }
    if (slices.isEmpty()) {
      return null;
    }
    Slice slice = slices.getFirst();
    PlainBlock block = await(slice);
    if (block.from != position) {
      block.parse(cursor.buffer(), position, slice.limit, takesPoints.getAsBoolean());
    }
    if (block.rows() == 0) {
      return null;
    }
    block.firstLine = cursor.line();
    cursor.moveToLine(block.to, block.rows());
    return block;
  }

  private void openWindow() throws IOException {
    while (!slices.isEmpty()) {
      await(slices.remove());
    }
    // Small files never pay for a large buffer.
    windowSize = Math.min(MAX_WINDOW, 4 * windowSize);
    cursor.ensure(windowSize);
    windowBase = cursor.base();
    windowLimit = Math.min(cursor.limit(), cursor.position() + windowSize);
    byte[] bytes = cursor.buffer();
    int start = cursor.position();
    for (int cut = start; cut < windowLimit; ) {
      int searched = cut;
      cut = Math.min(windowLimit, cut + SLICE);
      int limit = cut;
      while (limit > searched && bytes[limit - 1] != '\n') {
        limit--;
      }
      if (limit > searched) {
        addSlice(bytes, start, limit);
        start = limit;
      }
    }
    windowLimit = slices.isEmpty() ? windowLimit : start;
    startHelpers();
  }

  private void addSlice(byte[] bytes, int start, int limit) {
    if (blocks.size() == slices.size()) {
      blocks.add(new PlainBlock(roles, dialect));
    }
    PlainBlock block = blocks.get(slices.size());
    boolean pointsAreKnown = takesPoints.getAsBoolean();
    slices.add(
        new Slice(
            limit,
            block,
            new FutureTask<>(() -> block.parse(bytes, start, limit, pointsAreKnown), true)));
  }

  private void startHelpers() {
    List<Slice> all = List.copyOf(slices);
    for (int helper = 1; helper < Math.min(threads, all.size()); helper++) {
      ForkJoinPool.commonPool()
          .execute(
              () -> {
                for (Slice slice : all) {
                  slice.parse.run();
                }
              });
    }
  }

  /** Rather than wait for a helper to finish a slice, gets on with later ones. */
  private PlainBlock await(Slice slice) throws InterruptedIOException {
    slice.parse.run();
    for (Iterator<Slice> later = slices.iterator(); !slice.parse.isDone() && later.hasNext(); ) {
      later.next().parse.run();
    }
    try {
      slice.parse.get();
    } catch (ExecutionException overtaken) {
      // The general way changed bytes under a helper. The block matches no place, and is not used.
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the reading was interrupted");
    }
    return slice.block;
  }
}
