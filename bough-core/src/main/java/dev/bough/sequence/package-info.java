/** Searches of sequences, where every segment is the difference of two prefix sums. */
@NullMarked
package dev.bough.sequence;

import org.jspecify.annotations.NullMarked;
