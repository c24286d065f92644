/** From values at positions to the items of a sequence, with its gaps. */
@NullMarked
package dev.bough.io.items;

import org.jspecify.annotations.NullMarked;
