/** Sequences along a genome: FASTA and bedGraph. */
@NullMarked
package dev.bough.io.sequence;

import org.jspecify.annotations.NullMarked;
