/** One printer for each output format. */
@NullMarked
package dev.bough.cli.output;

import org.jspecify.annotations.NullMarked;
