/** Opens a file: tells its format and hands it to that format's reader. */
@NullMarked
package dev.bough.io.open;

import org.jspecify.annotations.NullMarked;
