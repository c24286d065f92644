/** Growing lists of integers and names, with no object for each element. */
@NullMarked
package dev.bough.io.lists;

import org.jspecify.annotations.NullMarked;
