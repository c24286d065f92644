/** The rows of data of a sampled table, for the readers of every row format. */
@NullMarked
package dev.bough.io.table;

import org.jspecify.annotations.NullMarked;
