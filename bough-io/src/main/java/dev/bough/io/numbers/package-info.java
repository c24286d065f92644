/** Exact decimals as files write them, and the ways to say that there is none. */
@NullMarked
package dev.bough.io.numbers;

import org.jspecify.annotations.NullMarked;
