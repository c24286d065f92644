/** SWC, the format of neuron skeletons. */
@NullMarked
package dev.bough.io.swc;

import org.jspecify.annotations.NullMarked;
