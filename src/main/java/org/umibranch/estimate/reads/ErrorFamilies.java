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
    double families = size > LARGEST ? 0 : singles;
    for (int k = 2; k <= size && families > 0; k++) {
      families *= 2 * pairShare / k;
    }
    return families;
  }

  ErrorFamilies withReadsTimes(double factor) {
    return new ErrorFamilies(
        singles * factor * Math.exp(2 * pairShare * (1 - factor)), pairShare * factor);
  }
}
