/** From bytes to tokens: archives, encodings, lines, rows, numbers and names. */
@NullMarked
package dev.bough.io.text;

import org.jspecify.annotations.NullMarked;
