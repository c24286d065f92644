/** Excel workbooks, read straight from their XML. */
@NullMarked
package dev.bough.io.xlsx;

import org.jspecify.annotations.NullMarked;
