package dev.bough.io.entries;

import java.io.IOException;

/** Reads the trees or sequences of one file, in order. */
public interface EntryReader {
  /** Hands the next one to a sink, or returns false after the last. */
  boolean readNext(EntrySink sink) throws IOException;
}
