/** The default engine: one balanced decomposition of the tree, with a join at each cut. */
@NullMarked
package dev.bough.fast;

import org.jspecify.annotations.NullMarked;
