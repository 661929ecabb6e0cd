package org.umibranch.molecules;

import org.apache.commons.math3.special.Beta;

/** Keeps each read, or each strand, on its own with a fixed chance. It needs no model. */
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

  /** Averages a figure of the number kept over Binomial(m, kept); none kept gives 0. */
  static double[] expected(double[] byKept, double kept) {
    double[] byBefore = new double[byKept.length];
    double[] chances = new double[byKept.length + 1];
    chances[0] = 1;
    for (int m = 1; m <= byKept.length; m++) {
      for (int j = m; j >= 1; j--) {
        chances[j] = (1 - kept) * chances[j] + kept * chances[j - 1];
        byBefore[m - 1] += chances[j] * byKept[j - 1];
      }
      chances[0] *= 1 - kept;
    }
    return byBefore;
  }
}
