package dev.bough.io.model;

import dev.bough.io.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Reads the trees or sequences of one file, in order. */
public interface DatasetReader {
  /** Returns the next one, or null after the last. It throws {@link BadInput} on a fault. */
  @Nullable Dataset next();
}
