/**
 * Answers a request on trees and sequences that are already read. It knows no files, streams or
 * exit status.
 */
@NullMarked
package dev.bough.cli.answer;

import org.jspecify.annotations.NullMarked;
