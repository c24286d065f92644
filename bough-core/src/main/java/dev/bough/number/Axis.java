package dev.bough.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Running totals of one quantity, exactly: from the root to each node of a tree, or from the start
 * to each boundary of a sequence. Row 0 is zero.
 */
public final class Axis {
  private final WideIntArray totals;
  private final Scale scale;
  private final boolean neverFalls;

  private Axis(WideIntArray totals, Scale scale, boolean neverFalls) {
    this.totals = totals;
    this.scale = scale;
    this.neverFalls = neverFalls;
  }

  /**
   * Adds up steps along a tree.
   *
   * @param parents the row that each row continues, which comes before it
   * @param values the steps, in any order
   * @param stepOfRow the index of the step that each row from 1 adds
   */
  public static Axis accumulate(int[] parents, DecimalArray values, IntUnaryOperator stepOfRow) {
    return accumulate(parents, values.gather(parents.length, stepOfRow));
  }

  /** Adds up steps along a sequence. */
  public static Axis along(DecimalArray values) {
    DecimalArray steps = new DecimalArray(values.size() + 1);
    steps.add(0, 0);
    steps.addRange(values, 0, values.size());
    return accumulate(null, steps);
  }

  /** Overwrites the steps. Without parents, each row continues the one before it. */
  private static Axis accumulate(int @Nullable [] parents, DecimalArray steps) {
    int rows = steps.size();
    boolean neverFalls = steps.firstWithSignBelow(0) < 0;
    int decimals = steps.greatestScale();
    int width = WideIntArray.widthFor(steps.bitsWhenScaledTo(decimals) + Numbers.bits(rows));
    WideIntArray totals =
        width == 1
            ? addInPlace(parents, steps.scaleInPlace(decimals))
            : addScaled(parents, steps, decimals, width);
    return fitted(totals, rows, decimals, neverFalls);
  }

  private static WideIntArray addInPlace(int @Nullable [] parents, long[] steps) {
    for (int row = 1; row < steps.length; row++) {
      steps[row] += steps[parents == null ? row - 1 : parents[row]];
    }
    return new WideIntArray(1, steps);
  }

  private static WideIntArray addScaled(
      int @Nullable [] parents, DecimalArray steps, int decimals, int width) {
    WideIntArray totals = new WideIntArray(width, steps.digits());
    long[][] powersOfTen = new long[decimals + Numbers.MAX_DIGITS + 1][];
    for (int row = 1; row < steps.size(); row++) {
      long digits = steps.digits()[row];
      int exponent = decimals - steps.scale(row);
      if (powersOfTen[exponent] == null) {
        powersOfTen[exponent] = WideIntArray.split(BigInteger.TEN.pow(exponent), totals.width());
      }
      totals.copy(row, totals, parents == null ? row - 1 : parents[row]);
      BigInteger longDigits = steps.longDigits(row);
      if (longDigits == null) {
        totals.addProduct(row, digits, powersOfTen[exponent]);
      } else {
        BigInteger units = longDigits.multiply(BigInteger.TEN.pow(exponent));
        totals.add(row, WideIntArray.split(units, width));
      }
    }
    return totals;
  }

  /** Counts the steps from the root. */
  public static Axis count(int[] parents) {
    WideIntArray totals = new WideIntArray(1, parents.length);
    long[] depths = totals.limb(0);
    long deepest = 0;
    for (int row = 1; row < parents.length; row++) {
      depths[row] = depths[parents[row]] + 1;
      deepest = Math.max(deepest, depths[row]);
    }
    return new Axis(totals, Scale.ofIntegers(Math.min(2 * deepest, parents.length - 1)), true);
  }

  /** Drops unused limbs and fills the first, so that coarse values tell as much as they can. */
  private static Axis fitted(WideIntArray totals, int rows, int decimals, boolean neverFalls) {
    int shift = 0;
    if (totals.width() > 1) {
      int bits = totals.bits(rows);
      shift = WideIntArray.shiftToFill(bits);
      totals.shiftInPlace(shift, WideIntArray.widthFor(bits), rows);
    }
    long least = 0;
    long most = 0;
    for (long coarse : totals.limb(0)) {
      least = Math.min(least, coarse);
      most = Math.max(most, coarse);
    }
    long reach = 2 * (most - least) + (totals.width() == 1 ? 0 : Scale.WIDE_SLACK);
    return new Axis(totals, new Scale(decimals, shift, totals.width(), reach), neverFalls);
  }

  /** Returns the totals of some rows, in the same scale. Only their differences mean anything. */
  public Axis select(int[] rows) {
    WideIntArray selected = new WideIntArray(totals.width(), rows.length);
    for (int row = 0; row < rows.length; row++) {
      selected.copy(row, totals, rows[row]);
    }
    return new Axis(selected, scale, neverFalls);
  }

  public WideIntArray totals() {
    return totals;
  }

  /** Returns each row's coarse total. */
  public long[] coarse() {
    return totals.limb(0);
  }

  public Scale scale() {
    return scale;
  }

  /** Tells whether no step is negative, so that extending a path never lowers its value. */
  public boolean neverFalls() {
    return neverFalls;
  }

  /** Returns the value of the path between two rows whose nearest common ancestor is given. */
  public BigInteger between(int first, int last, int ancestor) {
    if (totals.width() == 1) {
      long[] exact = coarse();
      return BigInteger.valueOf(exact[first] + exact[last] - 2 * exact[ancestor]);
    }
    return totals.get(first).add(totals.get(last)).subtract(totals.get(ancestor).shiftLeft(1));
  }

  /** Returns the decimal that this value stands for. */
  public BigDecimal decimalBetween(int first, int last, int ancestor) {
    long[] exact = coarse();
    return totals.width() == 1
        ? Numbers.plain(
            (exact[first] + exact[last] - 2 * exact[ancestor]) >> scale.shift(), scale.decimals())
        : scale.toDecimal(between(first, last, ancestor));
  }

  /** Writes the value into a constant. */
  public void between(int first, int last, int ancestor, long[] value) {
    for (int limb = 0; limb < value.length; limb++) {
      long[] rows = totals.limb(limb);
      value[limb] = rows[first] + rows[last] - 2 * rows[ancestor];
    }
    WideIntArray.carry(value);
  }

  /** Compares two paths from one node, each given by its other end and its highest node. */
  public int compareFromOneNode(int end, int ancestor, int otherEnd, int otherAncestor) {
    long[] coarse = coarse();
    long difference =
        coarse[end] - coarse[otherEnd] - 2 * (coarse[ancestor] - coarse[otherAncestor]);
    return Math.abs(difference) >= 2L * scale.slack()
        ? Long.signum(difference)
        : comparePaths(0, end, ancestor, 0, otherEnd, otherAncestor);
  }

  /** Compares two paths, each given by its ends and its highest node. */
  public int comparePaths(
      int first, int last, int ancestor, int otherFirst, int otherLast, int otherAncestor) {
    long carry = 0;
    long remainder = 0;
    for (int limb = totals.width() - 1; ; limb--) {
      long[] rows = totals.limb(limb);
      carry +=
          rows[first]
              - rows[otherFirst]
              + rows[last]
              - rows[otherLast]
              - 2 * (rows[ancestor] - rows[otherAncestor]);
      if (limb == 0) {
        return Long.signum(carry == 0 ? remainder : carry);
      }
      remainder |= carry << (Long.SIZE - WideIntArray.LIMB_BITS) >>> 1;
      carry >>= WideIntArray.LIMB_BITS;
    }
  }
}
