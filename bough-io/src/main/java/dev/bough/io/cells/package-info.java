/** The way from cells that are already apart into the stages of tables and tracks. */
@NullMarked
package dev.bough.io.cells;

import org.jspecify.annotations.NullMarked;
