package org.umibranch.estimate.reads;

/**
 * Families that misread UMIs make. Their sizes are Poisson, with a mean far under a cluster's.
 *
 * @param singles the families of one read
 * @param pairShare the families of two reads for each of those
 */
public record ErrorFamilies(double singles, double pairShare) {
  public static final ErrorFamilies NONE = new ErrorFamilies(0, 0);

  /** Past this size there are practically none. */
  static final int LARGEST = 30;

  /** singles·(2·pairShare)^(size − 1) / size! */
  public double ofSize(long size) {
    return size > LARGEST ? 0 : bySize()[(int) size - 1];
  }

  /** The families of this size or more. */
  double atLeast(long size) {
    double[] bySize = bySize();
    double families = 0;
    for (long k = size; k <= LARGEST; k++) {
      families += bySize[(int) k - 1];
    }
    return families;
  }

  /** The families of each size up to the largest, at index size − 1. */
  double[] bySize() {
    double[] families = new double[LARGEST];
    families[0] = singles;
    for (int size = 2; size <= LARGEST; size++) {
      families[size - 1] = families[size - 2] * (2 * pairShare / size);
    }
    return families;
  }

  ErrorFamilies withReadsTimes(double factor) {
    return new ErrorFamilies(
        singles * factor * Math.exp(2 * pairShare * (1 - factor)), pairShare * factor);
  }
}
