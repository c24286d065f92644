/** Nextstrain trees. */
@NullMarked
package dev.bough.io.auspice;

import org.jspecify.annotations.NullMarked;
