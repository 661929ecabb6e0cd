package org.umibranch.estimate.clusters;

import java.util.Arrays;

/** The transfer into adapter PCR, which each strand survives on its own with one chance. */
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
}
