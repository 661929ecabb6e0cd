package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.LANE_RATE_VARIANCE;
import static org.umibranch.constants.CrossTalkLimit.LANE_SCATTER;
import static org.umibranch.constants.CrossTalkLimit.LEAST_SLOPE;
import static org.umibranch.constants.CrossTalkLimit.SLOPE_ERRORS;
import static org.umibranch.constants.CrossTalkLimit.SPLIT_BINOMIALLY;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.umibranch.family.FamilyUmis;

/**
 * What another library holds of some families of a first, against what a leak would give it. At the
 * rate r, a family of a reads shows there with the chance that {@link LeakedReads} gives for a mean
 * of r a. It adds up over the targets.
 */
final class HeldFamilies {
  private double families;
  private double reads;
  private double held;
  private double heldReads;
  private double heldIfLeaked;
  private double heldAtTheRate;

  /** The other's reads against the first's, scaled so that reads in one proportion have slope 1. */
  private final SimpleRegression growth = new SimpleRegression();

  /** Takes the other's reads for each family of the first, and the families to look at. */
  void addTarget(FamilyUmis first, int[] inSecond, int[] sources) {
    double given = 0;
    double taken = 0;
    double ownRoots = 0;
    double takenRoots = 0;
    for (int family : sources) {
      given += first.readsAt(family);
      taken += inSecond[family];
      ownRoots += Math.sqrt(first.readsAt(family));
      takenRoots += Math.sqrt(inSecond[family]);
    }
    families += sources.length;
    reads += given;
    heldReads += taken;
    for (int at = 0; at < sources.length && taken > 0; at++) {
      int own = first.readsAt(sources[at]);
      int other = inSecond[sources[at]];
      double rate = taken / given;
      heldIfLeaked += 1 - LeakedReads.chance(0, rate * own);
      if (other > 0) {
        held++;
        // Roots keep a jackpot from deciding alone.
        growth.addData(
            Math.sqrt(own) * sources.length / ownRoots,
            Math.sqrt(other) * sources.length / takenRoots);
        // The source's own reads are a sample too.
        heldAtTheRate +=
            isWithinChance(other - Math.max(1, rate * own), rate * own * (1 + rate)) ? 1 : 0;
      }
    }
  }

  static boolean isWithinChance(double deviation, double variance) {
    return deviation * deviation
        <= variance * (LANE_SCATTER.value() + LANE_RATE_VARIANCE.value() * variance);
  }

  double families() {
    return families;
  }

  /** The share of the families that the other has. */
  double share() {
    return held / families;
  }

  /** The other's reads in the families, for each of the first's. */
  double rate() {
    return heldReads / reads;
  }

  /** The families that the other has, over those that a leak of as many reads would reach. */
  double reach() {
    return held / heldIfLeaked;
  }

  /** Whether the reach is under this by more than chance. */
  boolean fallsShortOf(double reach) {
    return held + Math.sqrt(heldIfLeaked) < reach * heldIfLeaked;
  }

  /** Product that was amplified anew has reads that do not grow with those of its source. */
  boolean areInProportion() {
    return heldAtTheRate / held >= SPLIT_BINOMIALLY.value()
        || growth.getSlope()
            >= Math.max(LEAST_SLOPE.value(), SLOPE_ERRORS.value() * growth.getSlopeStdErr());
  }
}
