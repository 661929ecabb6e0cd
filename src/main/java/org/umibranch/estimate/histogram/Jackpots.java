package org.umibranch.estimate.histogram;

import org.apache.commons.math3.special.Gamma;
import org.umibranch.family.FamilySizes;

/** The families too large for a fit's clusters, and how many of that size the fit expects. */
public record Jackpots(long observed, double expected) {
  /** "Too large" starts where this share of the clusters, or one cluster, is expected above. */
  private static final double TAIL_SHARE = 3e-4;

  public static Jackpots of(FamilySizes sizes, SizeCurve curve) {
    long from = curve.sizeExceededBy(Math.max(1, TAIL_SHARE * curve.clusterFamilies()));
    return new Jackpots(sizes.atLeast(from).families(), curve.explainedFrom(from));
  }

  public Jackpots plus(Jackpots other) {
    return new Jackpots(observed + other.observed, expected + other.expected);
  }

  public double excess() {
    return observed - expected;
  }

  /** The Poisson chance of this many or more. */
  public double pValue() {
    return excess() <= 0 ? 1 : Gamma.regularizedGammaP((double) observed, expected);
  }
}
