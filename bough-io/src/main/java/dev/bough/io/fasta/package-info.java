/** FASTA. */
@NullMarked
package dev.bough.io.fasta;

import org.jspecify.annotations.NullMarked;
