package dev.bough.region;

/** What a bound limits or a goal ranks by. */
public enum Measure {
  LENGTH,
  SUM,
  MEAN
}
