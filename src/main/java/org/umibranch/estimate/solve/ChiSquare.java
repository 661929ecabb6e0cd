package org.umibranch.estimate.solve;

import org.apache.commons.math3.special.Gamma;

/** The chi-square law, to which deviances are referred: P(χ² ≥ x) = Q(df / 2, x / 2). */
public final class ChiSquare {
  /** The 95% point with one degree of freedom. */
  public static final double CUTOFF = 3.8415;

  private ChiSquare() {}

  /** The chance of this value or more. */
  public static double tail(double value, double degreesOfFreedom) {
    // Commons Math's continued fraction overflows far out, where the answer is 0 anyway.
    return value > 2e4 + 2 * degreesOfFreedom
        ? 0
        : Gamma.regularizedGammaQ(degreesOfFreedom / 2, Math.max(0, value) / 2);
  }
}
