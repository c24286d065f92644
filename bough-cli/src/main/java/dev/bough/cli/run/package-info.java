/**
 * Carries out a request: reading, searching and printing side by side, and the files and terminal
 * around them.
 */
@NullMarked
package dev.bough.cli.run;

import org.jspecify.annotations.NullMarked;
