/** Newick, and NEXUS around it. */
@NullMarked
package dev.bough.io.newick;

import org.jspecify.annotations.NullMarked;
