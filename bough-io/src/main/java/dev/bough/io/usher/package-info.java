/** Reads UShER's mutation-annotated trees. */
@NullMarked
package dev.bough.io.usher;

import org.jspecify.annotations.NullMarked;
