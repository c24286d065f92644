/** Dates, times and numbers that put rows in order, and the steps between them. */
@NullMarked
package dev.bough.io.time;

import org.jspecify.annotations.NullMarked;
