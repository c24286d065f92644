/** Tables of edges or of a series: finding their layout, and reading their rows. */
@NullMarked
package dev.bough.io.table;

import org.jspecify.annotations.NullMarked;
