package dev.bough.cli.option;

/**
 * How much work a command or an option makes of its files. The launcher runs a short job without
 * the optimising compiler, which would not repay its profiling. Its list of words is made from
 * these.
 */
public enum JobSize {
  /** One search. */
  USUAL(48_000_000),
  /** A search of each of many small parts. */
  IN_PARTS(24_000_000),
  /** A few passes, and a row for each node. */
  FEW_PASSES(8_000_000),
  MANY_PASSES(4_000_000),
  /** The size of the files says nothing, unless they are tiny. */
  UNBOUNDED(10_000);

  private final int shortBelow;

  JobSize(int shortBelow) {
    this.shortBelow = shortBelow;
  }

  /** Returns the bytes of files below which the job is short. */
  public int shortBelow() {
    return shortBelow;
  }
}
