package org.umibranch.estimate.reads;

/**
 * The UMIs that are born in adapter PCR, each on one product, whether or not they get a read.
 *
 * @param firstCycle how many are born in cycle 0
 * @param trend cycle j ≥ 1 gives trend·growth^j
 */
public record LateFamilies(double firstCycle, double trend, double growth) {
  public static final LateFamilies NONE = new LateFamilies(0, 0, 1);

  /** The cycles of adapter PCR that can give late UMIs. */
  static final int CYCLES = 16;

  double bornIn(int cycle) {
    return cycle == 0 ? firstCycle : trend * Math.pow(growth, cycle);
  }
}
