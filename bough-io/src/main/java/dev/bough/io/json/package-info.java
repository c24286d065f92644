/** Tables, graphs and nested trees in JSON. */
@NullMarked
package dev.bough.io.json;

import org.jspecify.annotations.NullMarked;
