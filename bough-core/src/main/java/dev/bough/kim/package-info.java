/**
 * The algorithm of S. K. Kim, IEICE Trans. Inf. &amp; Syst. E94-D(6), 2011, step by step. It shares
 * no search code with the fast engine, so each checks the other.
 */
@NullMarked
package dev.bough.kim;

import org.jspecify.annotations.NullMarked;
