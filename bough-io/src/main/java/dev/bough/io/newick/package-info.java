/** Newick. */
@NullMarked
package dev.bough.io.newick;

import org.jspecify.annotations.NullMarked;
