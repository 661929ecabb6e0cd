package org.umibranch.estimate.solve;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds one end of a 95% profile-likelihood interval: the θ at which D(θ) − min D = 3.84, by
 * Wilks's theorem. The root is found by false position.
 */
public final class ProfileLimit {
  private static final double ROOT_CUTOFF = Math.sqrt(ChiSquare.CUTOFF);
  private static final int MOST_STEPS = 30;

  private ProfileLimit() {}

  /**
   * Returns where the profile passes the cutoff, or the extreme if it never does.
   *
   * @param excess the least deviance at a value, less the least deviance of all
   * @param inside a value in the interval
   * @param extreme the furthest value allowed on the side that is wanted
   */
  public static double find(DoubleUnaryOperator excess, double inside, double extreme) {
    double near = inside;
    double far = extreme;
    // The root of the excess is nearly linear, which suits false position.
    double nearGap = -ROOT_CUTOFF;
    double farGap = gap(excess, far);
    if (farGap <= 0) {
      return extreme;
    }
    int lastSide = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      // Twice on one side means a flat stretch or a wall, which bisection crosses faster.
      double fraction = Math.abs(lastSide) >= 2 ? 0.5 : nearGap / (nearGap - farGap);
      double value = near + fraction * (far - near);
      double gap = gap(excess, value);
      if (Math.abs(gap) < 0.01) {
        return value;
      }
      if (gap < 0) {
        near = value;
        nearGap = gap;
        lastSide = Math.min(lastSide, 0) - 1;
      } else {
        far = value;
        farGap = gap;
        lastSide = Math.max(lastSide, 0) + 1;
      }
      if (Math.abs(far - near) < 2e-3 * Math.abs(far - inside)) {
        break;
      }
    }
    return far;
  }

  private static double gap(DoubleUnaryOperator excess, double value) {
    return Math.sqrt(Math.max(0, excess.applyAsDouble(value))) - ROOT_CUTOFF;
  }
}
