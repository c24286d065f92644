/** Columns as options name them, and their numbers. */
@NullMarked
package dev.bough.io.columns;

import org.jspecify.annotations.NullMarked;
