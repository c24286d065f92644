/** The long-lived child process that holds trees for the Python and R packages. */
@NullMarked
package dev.bough.cli.service;

import org.jspecify.annotations.NullMarked;
