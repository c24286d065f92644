/** Tables with one item of a series a row. */
@NullMarked
package dev.bough.io.series;

import org.jspecify.annotations.NullMarked;
