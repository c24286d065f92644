/** phyloXML. */
@NullMarked
package dev.bough.io.phyloxml;

import org.jspecify.annotations.NullMarked;
