package dev.bough.io.json;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The objects that are the rows of a table. */
interface ObjectSource {
  /** Returns the next, or null once the text has been read to its end. */
  @Nullable Members next() throws IOException;
}
