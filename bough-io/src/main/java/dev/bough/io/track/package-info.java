/** Values along chromosomes: bedGraph, BED, and the depth at each position. */
@NullMarked
package dev.bough.io.track;

import org.jspecify.annotations.NullMarked;
