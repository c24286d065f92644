package dev.bough.io.entries;

import dev.bough.Sequence;
import java.util.BitSet;

/**
 * A sequence as it lies in its file.
 *
 * @param gaps the items that are gaps, whether they break segments or weigh zero
 * @param missing how many gaps the file has, with those that were left out
 */
public record Items(Sequence sequence, BitSet gaps, long missing, ItemPositions places) {}
