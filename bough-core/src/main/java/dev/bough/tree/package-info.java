/** Trees as flat arrays, and their construction from lists of edges. */
@NullMarked
package dev.bough.tree;

import org.jspecify.annotations.NullMarked;
