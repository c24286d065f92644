/** Walks XML, for the formats that are written in it. */
@NullMarked
package dev.bough.io.xml;

import org.jspecify.annotations.NullMarked;
