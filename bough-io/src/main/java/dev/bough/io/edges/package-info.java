/** Tables with one edge a row. */
@NullMarked
package dev.bough.io.edges;

import org.jspecify.annotations.NullMarked;
