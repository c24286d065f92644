/** What readers are told and what they produce, and the parts that several of them share. */
@NullMarked
package dev.bough.io.model;

import org.jspecify.annotations.NullMarked;
