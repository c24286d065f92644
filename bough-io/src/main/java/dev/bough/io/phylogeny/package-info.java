/** The nodes and labels of a phylogeny, in whichever format. */
@NullMarked
package dev.bough.io.phylogeny;

import org.jspecify.annotations.NullMarked;
