package dev.bough.region;

/** A path that meets the bounds: its ends, as positions in a tree or sequence, and its totals. */
public record Candidate(int first, int last, Totals totals) {
  public Candidate reversed() {
    return new Candidate(last, first, totals);
  }
}
