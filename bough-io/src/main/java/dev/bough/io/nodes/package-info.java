/** From the names of nodes to their numbers. */
@NullMarked
package dev.bough.io.nodes;

import org.jspecify.annotations.NullMarked;
