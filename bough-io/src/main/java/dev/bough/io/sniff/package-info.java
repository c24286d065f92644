/**
 * All the guessing about rows: dialect, header, units, totals, the format, and the roles of
 * columns. The readers act on its findings, and guess nothing.
 */
@NullMarked
package dev.bough.io.sniff;

import org.jspecify.annotations.NullMarked;
