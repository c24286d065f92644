/** The server of the page, whose own files are resources of this package. */
@NullMarked
package dev.bough.cli.view;

import org.jspecify.annotations.NullMarked;
