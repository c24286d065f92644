/** Formats that list nodes and then connect them: SWC and GraphML. */
@NullMarked
package dev.bough.io.graph;

import org.jspecify.annotations.NullMarked;
