/** The tests that rows and facts about nodes must pass. */
@NullMarked
package dev.bough.io.where;

import org.jspecify.annotations.NullMarked;
