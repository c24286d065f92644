package dev.bough.region;

import java.math.BigInteger;

/** A path's exact length and sum, each in the units of its axis. */
public record Totals(BigInteger length, BigInteger sum) {}
