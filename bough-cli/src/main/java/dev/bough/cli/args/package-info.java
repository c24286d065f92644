/** The command line: its words, their checking, and help. */
@NullMarked
package dev.bough.cli.args;

import org.jspecify.annotations.NullMarked;
