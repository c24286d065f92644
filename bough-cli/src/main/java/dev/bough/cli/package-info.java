/** The entry point, which turns every outcome into a message and an exit status. */
@NullMarked
package dev.bough.cli;

import org.jspecify.annotations.NullMarked;
