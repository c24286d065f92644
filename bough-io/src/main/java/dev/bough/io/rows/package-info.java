/** Splits text into rows of cells, with a shortcut for plain rows. */
@NullMarked
package dev.bough.io.rows;

import org.jspecify.annotations.NullMarked;
