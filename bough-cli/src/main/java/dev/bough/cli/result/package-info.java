/** Answers as rows of typed fields. */
@NullMarked
package dev.bough.cli.result;

import org.jspecify.annotations.NullMarked;
