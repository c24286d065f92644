/**
 * Reads trees and sequences from files. Start at {@link dev.bough.io.Input}. No argument may be
 * null.
 */
@NullMarked
package dev.bough.io;

import org.jspecify.annotations.NullMarked;
