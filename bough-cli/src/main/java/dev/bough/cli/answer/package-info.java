/** What is asked of one tree or sequence, and what comes back. */
@NullMarked
package dev.bough.cli.answer;

import org.jspecify.annotations.NullMarked;
