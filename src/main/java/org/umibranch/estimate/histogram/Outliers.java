package org.umibranch.estimate.histogram;

/** The broad part of every mixture, which takes freak families so that they cannot steer a fit. */
final class Outliers {
  private static final double REACH_IN_TYPICAL_SIZES = 8;

  private Outliers() {}

  static double[] law(SizeBins bins, double typicalSize) {
    return bins.broadLaw(REACH_IN_TYPICAL_SIZES * typicalSize);
  }

  /** The least weight: a small fraction of one family, which keeps every size possible. */
  static double floor(BinnedSizes data) {
    return 0.05 / data.families();
  }
}
