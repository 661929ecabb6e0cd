package org.umibranch.estimate.histogram;

import org.umibranch.estimate.reads.Amplification;

/**
 * What a fit is free to choose, with the bounds. Numbers of families are given per family seen, so
 * that they are of order 1.
 */
enum Parameter {
  /** The multi-strand share x, along a path. */
  SHARE(0, 1),
  CLUSTERS(1e-9, 1e3),
  OUTLIERS(0, 1e3),
  /** Log of the mean reads of a founder: a product that is there after the first adapter cycle. */
  LOG_UNIT(Math.log(0.01), 50),
  FIRST_CYCLE_EFFICIENCY(0.15, 1),
  EFFICIENCY(Amplification.LEAST_EFFICIENCY, Amplification.MOST_EFFICIENCY),
  SPREAD(Amplification.LEAST_SPREAD, 0.7),
  LAG(0, 1),
  /** The late UMIs of one middle cycle, where the data fix them best whatever their growth. */
  LATE(0, 1e3),
  LOG_GROWTH(Math.log(0.6), Math.log(2)),
  /** Log of the factor b by which the first cycle's late UMIs depart from the trend. */
  LOG_FIRST_LATE(-2, 2),
  ERRORS(0, 1e3),
  ERROR_PAIRS(0, 0.35);

  private final double lowest;
  private final double highest;

  Parameter(double lowest, double highest) {
    this.lowest = lowest;
    this.highest = highest;
  }

  /** Its place among the optimiser's coordinates. */
  @SuppressWarnings("EnumOrdinal") // The order never leaves one fit.
  int coordinate() {
    return ordinal();
  }

  double lowest() {
    return lowest;
  }

  double highest() {
    return highest;
  }
}
