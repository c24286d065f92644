/** From a list of edges to trees: weights, components and spanning forests. */
@NullMarked
package dev.bough.io.forest;

import org.jspecify.annotations.NullMarked;
