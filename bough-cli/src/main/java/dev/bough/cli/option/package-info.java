/** Every option, declared once, and the request that some of them make. */
@NullMarked
package dev.bough.cli.option;

import org.jspecify.annotations.NullMarked;
