package org.umibranch.molecules;

/**
 * The allele fraction f at which one of n molecules is mutant with 95% chance: (1 - f)^n = 0.05.
 */
public final class DetectionLimit {
  private static final double LOG_MISS_CHANCE = Math.log(0.05);

  private DetectionLimit() {}

  /** NaN for less than one molecule, with which no fraction is enough. */
  public static double of(double molecules) {
    return molecules >= 1 ? -Math.expm1(LOG_MISS_CHANCE / molecules) : Double.NaN;
  }

  public static double moleculesFor(double limit) {
    return Math.max(1, LOG_MISS_CHANCE / Math.log1p(-limit));
  }
}
