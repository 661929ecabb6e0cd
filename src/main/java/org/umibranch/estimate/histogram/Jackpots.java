package org.umibranch.estimate.histogram;

import org.apache.commons.math3.special.Gamma;
import org.umibranch.estimate.solve.Vectors;

/** The families too large for a fit's clusters, and how many of that size the fit expects. */
public record Jackpots(double observed, double expected) {
  /** Takes families by bin, and the share of the clusters that lies where "too large" starts. */
  static Jackpots of(double[] counts, double[] explained, double[] clusters, double tailShare) {
    double most = Math.max(1, tailShare * Vectors.sum(clusters));
    int bin = counts.length - 1;
    double observed = counts[bin];
    double expected = explained[bin];
    while (--bin >= 0 && expected + explained[bin] <= most) {
      observed += counts[bin];
      expected += explained[bin];
    }
    return new Jackpots(observed, expected);
  }

  public Jackpots plus(Jackpots other) {
    return new Jackpots(observed + other.observed, expected + other.expected);
  }

  public double excess() {
    return observed - expected;
  }

  /** The Poisson chance of this many or more. */
  public double pValue() {
    return excess() <= 0 ? 1 : Gamma.regularizedGammaP(observed, expected);
  }
}
