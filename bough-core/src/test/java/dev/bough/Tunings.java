package dev.bough;

import dev.bough.work.Tuning;
import java.util.List;
import java.util.Random;

/** Thresholds so low that inputs of a few dozen nodes cross them all. */
public final class Tunings {
  private Tunings() {}

  /** Draws shrunk thresholds, and now and then gives the real ones. */
  public static Tuning any(Random random) {
    return random.nextInt(4) == 0 ? Tuning.DEFAULT : shrunk(random);
  }

  public static Tuning shrunk(Random random) {
    int minBatch = 1 + random.nextInt(4);
    return new Tuning(
        /* smallPart= */ 1 + random.nextInt(6),
        /* minTask= */ 2 + random.nextInt(20),
        /* firstRoom= */ 1 + random.nextInt(6),
        /* sampledJoin= */ 4 + random.nextInt(40),
        /* sampleStride= */ 2 + random.nextInt(3),
        /* hotRevisions= */ random.nextInt(3),
        /* shortlist= */ 2 + random.nextInt(4),
        /* shortWalk= */ random.nextInt(3),
        /* tableBits= */ 1 + random.nextInt(5),
        /* gapSamples= */ random.nextInt(2),
        /* insertionLimit= */ 1 + random.nextInt(4),
        /* cachedBits= */ 2 + random.nextInt(4),
        /* branchSteps= */ List.of(0, 20, Integer.MAX_VALUE).get(random.nextInt(3)),
        /* leafBits= */ 1 + random.nextInt(2),
        /* blocksPerTask= */ 1 + random.nextInt(4),
        minBatch,
        /* maxBatch= */ 8 * minBatch + random.nextInt(30),
        /* maxRanked= */ random.nextInt(3) == 0 ? 0 : Integer.MAX_VALUE,
        /* shortSpan= */ 1 + random.nextInt(6),
        /* scanWaste= */ 1,
        /* leastSample= */ 1 + random.nextInt(8),
        /* storedSums= */ random.nextInt(3) == 0 ? 20 : Integer.MAX_VALUE,
        /* rankedBatch= */ 1,
        /* smallBlock= */ random.nextInt(2),
        /* talliedBins= */ 1 + random.nextInt(3));
  }
}
