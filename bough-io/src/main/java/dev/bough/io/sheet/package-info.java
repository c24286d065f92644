/** Workbooks in xlsx. */
@NullMarked
package dev.bough.io.sheet;

import org.jspecify.annotations.NullMarked;
