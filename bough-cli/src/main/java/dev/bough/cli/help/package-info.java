/** Help, completions and the man page, all made from the commands and options. */
@NullMarked
package dev.bough.cli.help;

import org.jspecify.annotations.NullMarked;
