package dev.bough.kim;

/** The edge at which a part is cut, from the node nearer the root to its child. */
record Wire(int upper, int lower) {}
