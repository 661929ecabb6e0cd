package org.umibranch.estimate.clusters;

import java.util.Arrays;

/**
 * The transfer into adapter PCR, which each strand survives on its own with the chance f:
 *
 * <pre>N(k) = Σ_m C(m)·binom(m, k)·f^k·(1 − f)^(m − k)</pre>
 *
 * <p>See step 1 of docs/evidence/method.md.
 */
public final class Transfer {
  private Transfer() {}

  /** The clusters that keep k strands, at index k − 1, given those of m strands at index m − 1. */
  public static double[] of(double[] bySize, double fraction) {
    // Horner's rule for Σ bySize[m − 1]·(1 − f + f·z)^m.
    double[] kept = new double[bySize.length + 1];
    for (int m = bySize.length; m >= 1; m--) {
      kept[0] += bySize[m - 1];
      for (int k = bySize.length - m + 1; k >= 1; k--) {
        kept[k] = (1 - fraction) * kept[k] + fraction * kept[k - 1];
      }
      kept[0] *= 1 - fraction;
    }
    return Arrays.copyOfRange(kept, 1, kept.length);
  }

  /**
   * The mean of a figure of the strands kept, for each size m before transfer; none kept gives 0.
   */
  public static double[] average(double[] byKept, double fraction) {
    double[] byBefore = new double[byKept.length];
    double[] chances = new double[byKept.length + 1];
    chances[0] = 1;
    for (int m = 1; m <= byKept.length; m++) {
      for (int j = m; j >= 1; j--) {
        chances[j] = (1 - fraction) * chances[j] + fraction * chances[j - 1];
        byBefore[m - 1] += chances[j] * byKept[j - 1];
      }
      chances[0] *= 1 - fraction;
    }
    return byBefore;
  }
}
