/** Answers about many paths at once. Each is a small {@link dev.bough.fast.Aggregator}. */
@NullMarked
package dev.bough.many;

import org.jspecify.annotations.NullMarked;
