package dev.bough;

import dev.bough.region.Measure;
import dev.bough.region.Objective;
import java.util.Comparator;

/** What makes one path better than another. */
public enum Goal {
  /** The greatest length. */
  LONGEST(Measure.LENGTH, true),
  /** The least length. */
  SHORTEST(Measure.LENGTH, false),
  /** The greatest sum. */
  HEAVIEST(Measure.SUM, true),
  /** The least sum. */
  LIGHTEST(Measure.SUM, false),
  /** The greatest mean, among paths whose length is not zero. */
  DENSEST(Measure.MEAN, true),
  /** The least mean, among paths whose length is not zero. */
  SPARSEST(Measure.MEAN, false);

  private final Measure measure;
  private final boolean greatest;

  Goal(Measure measure, boolean greatest) {
    this.measure = measure;
    this.greatest = greatest;
  }

  /**
   * Returns an exact order that puts better results first, also when they come from different trees
   * or sequences. To compare means, both results must have a length above zero.
   */
  public Comparator<Result> bestFirst() {
    Comparator<Result> rising =
        switch (measure) {
          case LENGTH -> Comparator.comparing(Result::length);
          case SUM -> Comparator.comparing(Result::sum);
          case MEAN ->
              (one, other) ->
                  one.sum().multiply(other.length()).compareTo(other.sum().multiply(one.length()));
        };
    return greatest ? rising.reversed() : rising;
  }

  Objective objective() {
    return new Objective(measure, greatest);
  }

  boolean needsLength() {
    return measure == Measure.MEAN;
  }
}
