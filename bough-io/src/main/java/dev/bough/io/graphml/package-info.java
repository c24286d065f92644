/** GraphML. */
@NullMarked
package dev.bough.io.graphml;

import org.jspecify.annotations.NullMarked;
