package org.umibranch.molecules;

import java.util.Arrays;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;

/** What one input copy leaves among the clusters that are seen, after barcoding and transfer. */
public final class CopyYield {
  private final Barcoding barcoding;

  /** The chance that a cluster is seen, by its size before the transfer. */
  private final double[] seen;

  /**
   * Carries the chances back over the transfer.
   *
   * @param seenAfterTransfer the chance that a cluster of m transferred strands is seen, at index m
   *     - 1, up to the largest cluster
   */
  public CopyYield(Barcoding barcoding, double transfer, double[] seenAfterTransfer) {
    this.barcoding = barcoding;
    seen = Thinning.expected(seenAfterTransfer, transfer);
    Arrays.setAll(seen, i -> Math.min(1, seen[i]));
  }

  /** Sees every cluster of which at least so many strands are transferred. */
  public static CopyYield ofTransferred(Barcoding barcoding, double transfer, int strands) {
    double[] seen = new double[barcoding.largestCluster()];
    Arrays.setAll(seen, i -> i + 1 >= strands ? 1 : 0);
    return new CopyYield(barcoding, transfer, seen);
  }

  public double clusters(Rates rates) {
    return clusters(barcoding.expectedCounts(rates));
  }

  double clusters(double[] expectedCounts) {
    double sum = 0;
    for (int i = 0; i < seen.length; i++) {
      sum += expectedCounts[i] * seen[i];
    }
    return sum;
  }

  public double molecules(Rates rates) {
    return barcoding.moleculesPerCopy(rates, seen);
  }

  /** 1 where no cluster can be seen, which is its limit. */
  public double clustersPerMolecule(Rates rates) {
    double molecules = molecules(rates);
    return molecules > 0 ? Math.max(1, clusters(rates) / molecules) : 1;
  }

  /** The variance of the clusters that one molecule has, over their mean squared. */
  double relativeVariance(Rates rates) {
    double mean = clusters(rates);
    // Where each molecule has exactly one cluster, as with attached UMIs, nothing varies.
    if (clustersPerMolecule(rates) == 1) {
      return 0;
    }
    double[] counts = barcoding.expectedCounts(rates);
    double[][] covariance = barcoding.covariance(rates);
    double square = mean * mean;
    for (int i = 0; i < seen.length; i++) {
      square += counts[i] * seen[i] * (1 - seen[i]);
      for (int j = 0; j < seen.length; j++) {
        square += seen[i] * seen[j] * covariance[i][j];
      }
    }
    return Math.max(0, square * molecules(rates) / (mean * mean) - 1);
  }
}
