/** The record of one reading: what the user gave, what was decided, and what should be told. */
@NullMarked
package dev.bough.io.report;

import org.jspecify.annotations.NullMarked;
