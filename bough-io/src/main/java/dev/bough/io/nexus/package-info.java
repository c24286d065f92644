/** NEXUS. */
@NullMarked
package dev.bough.io.nexus;

import org.jspecify.annotations.NullMarked;
