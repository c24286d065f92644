/** From bytes to text: archives, encodings and lines. */
@NullMarked
package dev.bough.io.bytes;

import org.jspecify.annotations.NullMarked;
