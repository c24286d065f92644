package dev.bough.io.model;

import dev.bough.Decimals;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The edges of one or more trees, as the file gave them.
 *
 * @param missing the edges that had no weight
 * @param drawing what the format says about how its trees look
 */
@SuppressWarnings("ArrayRecordComponent") // Large arrays that are shared, and never compared.
public record Graph(
    NodeNames names,
    int[] sources,
    int[] targets,
    Decimals weights,
    @Nullable Decimals lengths,
    BitSet missing,
    Drawing drawing) {}
