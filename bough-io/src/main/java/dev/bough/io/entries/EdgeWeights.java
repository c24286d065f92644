package dev.bough.io.entries;

import dev.bough.Decimals;
import java.util.BitSet;

/**
 * The weight of each edge.
 *
 * @param missing the edges for which the file had none
 * @param fromFile false if each weighs 1 for want of weights, or by choice
 */
public record EdgeWeights(Decimals values, BitSet missing, boolean fromFile) {}
