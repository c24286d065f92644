/** Benchmarks: seeded workloads, the baselines, and one suite for each table of the manual. */
@NullMarked
package dev.bough.bench;

import org.jspecify.annotations.NullMarked;
