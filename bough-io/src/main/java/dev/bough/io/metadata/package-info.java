/** Tables of facts about nodes, and their match to the nodes of trees. */
@NullMarked
package dev.bough.io.metadata;

import org.jspecify.annotations.NullMarked;
