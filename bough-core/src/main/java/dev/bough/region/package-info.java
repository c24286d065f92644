/**
 * Bounds and goals as geometry: every path is a point (length, sum), and a query is a convex region
 * of that plane and a direction.
 */
@NullMarked
package dev.bough.region;

import org.jspecify.annotations.NullMarked;
