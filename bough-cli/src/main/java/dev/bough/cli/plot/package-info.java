/** Draws an answer as SVG. Floating point is used freely here: it only places ink. */
@NullMarked
package dev.bough.cli.plot;

import org.jspecify.annotations.NullMarked;
