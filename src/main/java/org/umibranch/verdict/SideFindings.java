package org.umibranch.verdict;

import static org.umibranch.text.Figures.twoDigits;

import java.util.Optional;
import org.umibranch.constants.Threshold;
import org.umibranch.estimate.Recovery.Recovered;
import org.umibranch.estimate.histogram.Jackpots;
import org.umibranch.estimate.histogram.SecondPeak;
import org.umibranch.fit.Finding;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/** Warnings that do not concern the cluster shares. */
record SideFindings(Recovered found) {
  /** Takes how many targets share the library's false-alarm rate. */
  Optional<Finding> jackpots(int tests) {
    Jackpots jackpots = found.jackpots();
    double most = Threshold.MOST_JACKPOTS.value() * found.figures().clusters().estimate();
    if (jackpots.excess() < most || jackpots.pValue() * tests >= Threshold.FAIL_P.value()) {
      return Optional.empty();
    }
    return warn(
        Reason.JACKPOT_FAMILIES,
        "About "
            + twoDigits(jackpots.excess())
            + " families are far larger than any cluster explains.");
  }

  Optional<Finding> secondPeak(int tests) {
    SecondPeak second = found.secondPeak();
    if (second.gain() < Threshold.SECOND_PEAK_GAIN.value() * second.families()
        || second.pValue() * tests >= Threshold.FAIL_P.value()) {
      return Optional.empty();
    }
    return warn(
        Reason.UNEXPLAINED_FAMILY_SIZES,
        "The family sizes have two peaks, about "
            + twoDigits(second.depthRatio())
            + "-fold apart. If those are two amplicons, the molecules are their sum, and the"
            + " calling limit is too good for either.");
  }

  Optional<Finding> fewReadsInClusters() {
    double share = found.figures().clusterReadShare();
    if (share >= Threshold.LEAST_CLUSTER_READS.value()) {
      return Optional.empty();
    }
    return warn(
        Reason.FEW_READS_IN_CLUSTERS,
        "Only "
            + Figures.roughPercent(share)
            + " of the reads belong to the UMIs that were there from the start.");
  }

  Optional<Finding> clashes() {
    double share = found.figures().clashShare();
    if (share <= Threshold.MOST_CLASHES.value()) {
      return Optional.empty();
    }
    return warn(
        Reason.UMI_SPACE_FILLING,
        "The UMI space is filling up: "
            + Figures.aboutPercent(share)
            + " of the clusters are lost by sharing a family with another.");
  }

  static Optional<Finding> filtered(int expectedSmallest, int actualSmallest) {
    if (actualSmallest == expectedSmallest) {
      return Optional.empty();
    }
    return warn(
        Reason.SMALL_FAMILIES_FILTERED,
        "No family has under " + actualSmallest + " reads though many have exactly that.");
  }

  static Optional<Finding> warn(Reason reason, String sentence) {
    return Optional.of(new Finding(Verdict.WARN, reason, sentence));
  }
}
