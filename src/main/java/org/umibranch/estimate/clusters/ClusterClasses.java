package org.umibranch.estimate.clusters;

import java.util.Arrays;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.model.CountCovariance;
import org.umibranch.model.ExpectedCounts;
import org.umibranch.model.Rates;

/**
 * The cluster sizes that the fits tell apart, and what the transfer does to them. Class i holds
 * size i + 1; where the protocol makes clusters of over 12 strands, one tail class holds those.
 */
public final class ClusterClasses {
  private static final int MOST_SINGLE_SIZES = 12;
  private static final int TAIL_SIZES = 16;

  private final int cycles;
  private final double transfer;
  private final int count;
  private final boolean hasTail;

  /** Row m − 1 holds the chance that a cluster of m strands is in each class after transfer. */
  private final double[][] thinning;

  public ClusterClasses(int cycles, double transfer) {
    this(cycles, transfer, classesFor(cycles));
  }

  private ClusterClasses(int cycles, double transfer, int count) {
    this.cycles = cycles;
    this.transfer = transfer;
    this.count = count;
    hasTail = count > MOST_SINGLE_SIZES;
    thinning = new double[Math.max(cycles - 1, largestSize())][count];
    double[] kept = new double[thinning.length + 1];
    kept[0] = 1;
    for (int m = 1; m <= thinning.length; m++) {
      for (int k = m; k >= 1; k--) {
        kept[k] = kept[k] * (1 - transfer) + kept[k - 1] * transfer;
        thinning[m - 1][classOf(k)] += kept[k];
      }
      kept[0] *= 1 - transfer;
    }
  }

  private static int classesFor(int cycles) {
    return cycles - 1 > MOST_SINGLE_SIZES
        ? MOST_SINGLE_SIZES + 1
        : Math.min(Math.max(cycles + 3, 6), MOST_SINGLE_SIZES);
  }

  /** Another protocol in the same classes; sizes past the last class are counted in it. */
  public ClusterClasses under(int otherCycles, double otherTransfer) {
    return new ClusterClasses(otherCycles, otherTransfer, count);
  }

  public int cycles() {
    return cycles;
  }

  public double transfer() {
    return transfer;
  }

  public int count() {
    return count;
  }

  /** The number of classes that the barcoding model can fill. */
  public int reachable() {
    return Math.min(count, cycles - 1);
  }

  public boolean isTail(int index) {
    return hasTail && index == count - 1;
  }

  /** The largest cluster size in any class. */
  public int largestSize() {
    return hasTail ? MOST_SINGLE_SIZES + TAIL_SIZES : count;
  }

  /** The number of cluster sizes in the first so many classes. */
  public int sizesInFirst(int classes) {
    return isTail(classes - 1) ? largestSize() : classes;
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
    double[] made = ExpectedCounts.of(cycles, rates).counts();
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
    CountCovariance covariance = CountCovariance.of(cycles, rates);
    double[] made = ExpectedCounts.of(cycles, rates).counts();
    double[][] excess = new double[made.length][made.length];
    double[][] classBySize = new double[count][made.length];
    for (int i = 0; i < made.length; i++) {
      int m = i + 1;
      Arrays.setAll(excess[i], j -> covariance.at(m, j + 1));
      excess[i][i] -= made[i];
      for (int c = 0; c < count; c++) {
        classBySize[c][i] = thinning[i][c];
      }
    }
    return Vectors.sandwich(classBySize, excess);
  }
}
