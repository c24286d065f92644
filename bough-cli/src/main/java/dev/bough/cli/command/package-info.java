/** A class for each command. */
@NullMarked
package dev.bough.cli.command;

import org.jspecify.annotations.NullMarked;
