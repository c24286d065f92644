/**
 * Finds the best path of a weighted tree or sequence under bounds on its length, sum and mean.
 *
 * <p>Build a {@link dev.bough.Tree} or a {@link dev.bough.Sequence} once, then ask it for a {@link
 * dev.bough.Goal} under a {@link dev.bough.Query}. All arithmetic is exact on decimals. No argument
 * may be null.
 */
@NullMarked
package dev.bough;

import org.jspecify.annotations.NullMarked;
