/** Hands a sampled table to the reader of its format. */
@NullMarked
package dev.bough.io.tabular;

import org.jspecify.annotations.NullMarked;
