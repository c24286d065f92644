/** Columns as options name them: their numbers, and tests on them. */
@NullMarked
package dev.bough.io.columns;

import org.jspecify.annotations.NullMarked;
