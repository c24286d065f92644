/** What a format implements, and what its reader hands over. */
@NullMarked
package dev.bough.io.entries;

import org.jspecify.annotations.NullMarked;
