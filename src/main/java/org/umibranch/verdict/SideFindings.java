package org.umibranch.verdict;

import java.util.Optional;
import org.umibranch.estimate.Measurement;
import org.umibranch.estimate.histogram.Jackpots;
import org.umibranch.fit.Finding;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/** Warnings that do not concern the cluster shares. */
final class SideFindings {
  private static final double JACKPOT_P = 1e-4;
  private static final double JACKPOT_SHARE = 0.002;
  private static final double LEAST_CLUSTER_READ_SHARE = 0.25;
  private static final double MOST_CROWDING = 0.1;

  /** DNA is rarely measured better than this factor. */
  private static final double COPIES_LEEWAY = 1.5;

  private static final double FAR_UNDER_ONE_COPY = 0.05;

  private SideFindings() {}

  static Optional<Finding> jackpots(Measurement measured, int tests) {
    Jackpots jackpots = measured.jackpots();
    if (jackpots.excess() < JACKPOT_SHARE * measured.clusters()
        || jackpots.pValue() * tests >= JACKPOT_P) {
      return Optional.empty();
    }
    return warn(
        Reason.JACKPOT_FAMILIES,
        "About "
            + Figures.twoDigits(jackpots.excess())
            + " families are far larger than any cluster explains.");
  }

  static Optional<Finding> fewReadsInClusters(Measurement measured) {
    if (measured.clusterReadShare() >= LEAST_CLUSTER_READ_SHARE) {
      return Optional.empty();
    }
    return warn(
        Reason.FEW_READS_IN_CLUSTERS,
        "Only "
            + Figures.roughPercent(measured.clusterReadShare())
            + " of the reads belong to UMIs from the barcoding PCR.");
  }

  static Optional<Finding> crowding(double umiCrowding) {
    if (!(umiCrowding > MOST_CROWDING)) {
      return Optional.empty();
    }
    return warn(
        Reason.UMI_SPACE_FILLING,
        "The UMI space is filling up: about "
            + Figures.roughPercent(umiCrowding)
            + " of the families are lost to UMIs that clash.");
  }

  static Optional<Finding> statedCopies(Interval healthyCopies, double statedCopies) {
    boolean low = statedCopies > COPIES_LEEWAY * healthyCopies.high();
    if (!low && statedCopies >= healthyCopies.low() / COPIES_LEEWAY) {
      return Optional.empty();
    }
    return warn(
        low ? Reason.YIELD_TOO_LOW : Reason.YIELD_TOO_HIGH,
        "At healthy rates these clusters come from "
            + Figures.twoDigits(healthyCopies.low())
            + " to "
            + Figures.twoDigits(healthyCopies.high())
            + " copies, not the "
            + Figures.count(Math.round(statedCopies))
            + " stated.");
  }

  /** Shares stop changing after about ten cycles, but a grossly overstated t shows in the count. */
  static Optional<Finding> underOneCopy(Interval healthyCopies) {
    if (!(healthyCopies.high() < FAR_UNDER_ONE_COPY)) {
      return Optional.empty();
    }
    return warn(
        Reason.YIELD_TOO_LOW,
        "A single input copy would give far more clusters than this in the stated cycles.");
  }

  static Optional<Finding> filtered(int expectedSmallest, int actualSmallest) {
    if (actualSmallest == expectedSmallest) {
      return Optional.empty();
    }
    return warn(
        Reason.SMALL_FAMILIES_FILTERED,
        "No family has under "
            + actualSmallest
            + " reads though many have exactly that, so the fit starts there.");
  }

  private static Optional<Finding> warn(Reason reason, String sentence) {
    return Optional.of(new Finding(Verdict.WARN, reason, sentence));
  }
}
