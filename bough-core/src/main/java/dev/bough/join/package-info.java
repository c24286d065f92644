/**
 * The joins: given two sets of points, which pairs add up to a point of a region, and which pair is
 * best. Nothing here knows of trees or sequences.
 */
@NullMarked
package dev.bough.join;

import org.jspecify.annotations.NullMarked;
