/** Exact numbers in flat arrays: decimals as given, and the wide integers that they scale to. */
@NullMarked
package dev.bough.number;

import org.jspecify.annotations.NullMarked;
