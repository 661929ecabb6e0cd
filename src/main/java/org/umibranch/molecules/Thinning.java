package org.umibranch.molecules;

import org.apache.commons.math3.special.Beta;

/** Fewer reads: a family of n keeps Binomial(n, h) of them, which needs no model. */
final class Thinning {
  /** A binomial falls this many standard deviations short with a chance under 1e-13. */
  private static final double SAFE_SDS = 8;

  private Thinning() {}

  /** P(Binomial(n, kept) ≥ cutoff). */
  static double chanceOfAtLeast(long n, int cutoff, double kept) {
    if (n < cutoff) {
      return 0;
    }
    double mean = n * kept;
    return kept == 1 || mean - SAFE_SDS * Math.sqrt(mean) > cutoff
        ? 1
        : Beta.regularizedBeta(kept, cutoff, n - cutoff + 1.0);
  }
}
