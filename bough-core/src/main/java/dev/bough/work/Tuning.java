package dev.bough.work;

/**
 * Every threshold at which a search changes its method. None changes what the best is. Tests shrink
 * them all, so that inputs small enough for an oracle take every path.
 *
 * @param smallPart up to this many edges, trying all pairs beats cutting; at most 63, to fit a word
 * @param minTask smaller parts would not pay for their hand-over to a thread
 * @param firstRoom bounds often keep a side small, so it is counted if it overflows this, and then
 *     listed again
 * @param sampledJoin a join this large solves a sample first; smaller ones have a good floor
 *     already
 * @param sampleStride that sample takes one point in so many
 * @param hotRevisions a part that was solved again this often is likely to be many more times
 * @param shortlist a list this short is solved as it is, and a longer one is sampled to this size
 * @param shortWalk past this many steps, looking a component up beats walking to it
 * @param tableBits the most bits in a slot of the filters' tables, which should stay in the cache
 * @param gapSamples the min-max filter pays only if most points miss, so it is skipped if one of
 *     these hits
 * @param insertionLimit up to here an insertion sort, or trying all of a bucket, is cheaper than a
 *     counting sort
 * @param cachedBits runs up to this many bits in size fit the cache, and get a bucket a key
 * @param branchSteps branch and bound may spend about as long on an item as a sweep would
 * @param leafBits the envelope's smallest block has 2 to this power items
 * @param blocksPerTask how many of the envelope's blocks a thread fits at a time
 * @param minBatch with short segments, joins of about this many starts stay in the cache
 * @param maxBatch the most points on a side of a sequence's join
 * @param maxRanked the most boundaries that a count may rank at once
 * @param shortSpan spans this short cost little more to solve than to set up, and are not halved
 * @param scanWaste a scan may try this many pairs for each that it finds, and for each point,
 *     before it narrows its sides
 * @param leastSample a quantile is sought with samples of at least this many sums
 * @param storedSums the most limbs that a search for quantiles keeps between its rounds
 * @param rankedBatch all the paths of some starts are held at once, up to this many or one a node
 * @param smallBlock a block with at most this many pairs for each point is tried pair by pair
 * @param talliedBins from this many bins of one width, a tally beats a merge for each
 */
public record Tuning(
    int smallPart,
    int minTask,
    int firstRoom,
    int sampledJoin,
    int sampleStride,
    int hotRevisions,
    int shortlist,
    int shortWalk,
    int tableBits,
    int gapSamples,
    int insertionLimit,
    int cachedBits,
    int branchSteps,
    int leafBits,
    int blocksPerTask,
    int minBatch,
    int maxBatch,
    int maxRanked,
    int shortSpan,
    int scanWaste,
    int leastSample,
    int storedSums,
    int rankedBatch,
    int smallBlock,
    int talliedBins) {
  /** What a point on each side of a join takes in all its buffers, with room to spare. */
  private static final int JOIN_BYTES = 400;

  /** What a boundary takes while a count ranks it, likewise. */
  private static final int RANK_BYTES = 64;

  /** The values that were measured to be best. */
  public static final Tuning DEFAULT =
      new Tuning(
          /* smallPart= */ 32,
          /* minTask= */ 1 << 13,
          /* firstRoom= */ 1 << 12,
          /* sampledJoin= */ 1 << 12,
          /* sampleStride= */ 32,
          /* hotRevisions= */ 4,
          /* shortlist= */ 48,
          /* shortWalk= */ 32,
          /* tableBits= */ 14,
          /* gapSamples= */ 5,
          /* insertionLimit= */ 16,
          /* cachedBits= */ 15,
          /* branchSteps= */ 256,
          /* leafBits= */ 5,
          /* blocksPerTask= */ 1 << 15,
          /* minBatch= */ 1 << 12,
          /* maxBatch= */ Math.max(1 << 16, fitting(JOIN_BYTES)),
          /* maxRanked= */ fitting(RANK_BYTES),
          /* shortSpan= */ 1 << 7,
          /* scanWaste= */ 16,
          /* leastSample= */ 1 << 12,
          /* storedSums= */ Math.min(1 << 28, fitting(4 * Long.BYTES)),
          /* rankedBatch= */ 1 << 22,
          /* smallBlock= */ 4,
          /* talliedBins= */ 48);

  private static int fitting(int bytesEach) {
    return (int) Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / bytesEach);
  }
}
