/** Refuses well-known formats that have no reader, with a way to convert each. */
@NullMarked
package dev.bough.io.foreign;

import org.jspecify.annotations.NullMarked;
