package org.umibranch.estimate.clusters;

import java.util.Arrays;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;

/**
 * The cluster sizes that the reports tell apart, and what the transfer does to them. Class i holds
 * size i + 1; where the protocol makes clusters of over 12 strands, one tail class holds those.
 */
public final class ClusterClasses {
  private static final int MOST_SINGLE_SIZES = 12;
  private static final int TAIL_SIZES = 16;

  private final Barcoding barcoding;
  private final double transfer;
  private final int count;
  private final boolean hasTail;

  /** Row m − 1 holds the chance that a cluster of m strands is in each class after transfer. */
  private final double[][] thinning;

  public ClusterClasses(Barcoding barcoding, double transfer) {
    this.barcoding = barcoding;
    this.transfer = transfer;
    int largest = barcoding.largestCluster();
    hasTail = largest > MOST_SINGLE_SIZES;
    count = hasTail ? MOST_SINGLE_SIZES + 1 : Math.min(Math.max(largest + 4, 6), MOST_SINGLE_SIZES);
    thinning = new double[Math.max(largest, largestSize())][];
    Arrays.setAll(thinning, i -> lump(Transfer.of(Vectors.unit(i + 1, i), transfer)));
  }

  public Barcoding barcoding() {
    return barcoding;
  }

  public double transfer() {
    return transfer;
  }

  public int count() {
    return count;
  }

  public boolean isTail(int index) {
    return hasTail && index == count - 1;
  }

  /** The largest cluster size in any class. */
  public int largestSize() {
    return hasTail ? MOST_SINGLE_SIZES + TAIL_SIZES : count;
  }

  /** Whether 99% of the families are small enough for their sizes to be cluster sizes. */
  public static boolean couldBeClusterSizes(FamilySizes sizes, Barcoding barcoding) {
    int largest =
        MOST_SINGLE_SIZES + (barcoding.largestCluster() > MOST_SINGLE_SIZES ? TAIL_SIZES : 0);
    return 100 * (double) sizes.atLeast(largest + 1).families() <= (double) sizes.families();
  }

  public int classOf(int size) {
    return Math.min(size, count) - 1;
  }

  /** The share of its class that a size holds after transfer. */
  public double shareOfClass(int size) {
    // Thinning the 2^-m law leaves a geometric one with this ratio.
    return geometricTail(size, transfer / (1 + transfer));
  }

  private double geometricTail(int size, double ratio) {
    return size <= MOST_SINGLE_SIZES
        ? 1
        : Math.pow(ratio, size - MOST_SINGLE_SIZES - 1)
            * (1 - ratio)
            / (1 - Math.pow(ratio, TAIL_SIZES));
  }

  /** Sums counts by size (index m − 1) into classes. */
  public double[] lump(double[] bySize) {
    double[] byClass = new double[count];
    for (int m = 1; m <= bySize.length; m++) {
      byClass[classOf(m)] += bySize[m - 1];
    }
    return byClass;
  }

  /** The clusters of each class that one copy is expected to leave after transfer. */
  public double[] transferred(Rates rates) {
    double[] made = barcoding.expectedCounts(rates);
    double[] byClass = new double[count];
    for (int m = 1; m <= made.length; m++) {
      Vectors.addTo(byClass, made[m - 1], thinning[m - 1]);
    }
    return byClass;
  }

  /** Row i holds the classes after transfer that one cluster of class i is expected to give. */
  double[][] transferMatrix() {
    double[][] matrix = new double[count][count];
    for (int m = 1; m <= largestSize(); m++) {
      Vectors.addTo(matrix[classOf(m)], geometricTail(m, 0.5), thinning[m - 1]);
    }
    return matrix;
  }

  /** The covariance of one copy's counts after transfer, less that of Poisson counts. */
  double[][] covarianceBeyondPoisson(Rates rates) {
    // Thinning keeps Poisson counts Poisson, so the excess passes through it linearly.
    double[][] excess = barcoding.covariance(rates);
    double[] made = barcoding.expectedCounts(rates);

    double[][] classBySize = new double[count][made.length];
    for (int i = 0; i < made.length; i++) {

      excess[i][i] -= made[i];
      for (int c = 0; c < count; c++) {
        classBySize[c][i] = thinning[i][c];
      }
    }
    return Vectors.sandwich(classBySize, excess);
  }
}
