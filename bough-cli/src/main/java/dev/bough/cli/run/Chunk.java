package dev.bough.cli.run;

import dev.bough.cli.output.Printer;
import dev.bough.cli.output.Utf8Writer;
import dev.bough.cli.result.ResultRow;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Some consecutive rows, made and perhaps printed on one thread.
 *
 * @param rows those that are still to be printed
 * @param printed the bytes of those that are not, in pieces
 */
record Chunk(int size, List<ResultRow> rows, List<byte[]> printed) {
  /**
   * Makes rows, and prints them at once if a printer allows that. They then never leave this
   * processor's cache.
   */
  static Chunk of(List<Supplier<ResultRow>> makers, @Nullable Printer printer) {
    Pieces pieces = new Pieces();
    Utf8Writer out = new Utf8Writer(pieces);
    Printer own = printer == null ? null : printer.forLaterRows(out);
    List<ResultRow> rows = new ArrayList<>();
    try {
      for (Supplier<ResultRow> maker : makers) {
        if (own == null) {
          rows.add(maker.get());
        } else {
          own.print(maker.get());
        }
      }
      out.flush();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return new Chunk(makers.size(), rows, pieces.written);
  }

  /** One growing array would soon be too large to die young. */
  private static final class Pieces extends OutputStream {
    final List<byte[]> written = new ArrayList<>();

    @Override
    public void write(int value) {
      written.add(new byte[] {(byte) value});
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      written.add(Arrays.copyOfRange(bytes, offset, offset + length));
    }
  }
}
