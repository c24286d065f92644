/** Running a search: on several threads, and only until it is interrupted. */
@NullMarked
package dev.bough.work;

import org.jspecify.annotations.NullMarked;
