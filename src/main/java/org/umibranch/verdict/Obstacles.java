package org.umibranch.verdict;

import static org.umibranch.text.Figures.roughPercent;
import static org.umibranch.text.Figures.twoDigits;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umibranch.constants.FitLimit;
import org.umibranch.constants.Threshold;
import org.umibranch.estimate.Recovery.NoData;
import org.umibranch.estimate.Recovery.Recovered;
import org.umibranch.estimate.TargetEstimate;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.histogram.ReadFigures;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Observation;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.model.Umis;
import org.umibranch.text.Figures;

/**
 * Says what keeps cluster sizes from being read off a histogram, and how much more data would do.
 *
 * @param smallest the least family size that was fitted
 */
record Obstacles(FitSettings settings, int smallest) {

  private static final int RAW_SIZES_SHOWN = 3;

  Finding unexplained() {
    return new Finding(
        Verdict.FAIL,
        Reason.UNEXPLAINED_FAMILY_SIZES,
        oneStrandEach()
            ? "The family sizes are not those of one amplification, however uneven; they may have"
                + " two peaks."
            : "No number of cycles, transfer or rates reproduces the family sizes.");
  }

  private boolean oneStrandEach() {
    return settings.barcoding().umis().oneStrandEach();
  }

  /** With no shares to recover, a library need only be deep enough for most reads to be of use. */
  Optional<Finding> withOneStrandEach(TargetEstimate estimate, Recovered found) {
    double depth = found.figures().depth().estimate();
    FamilySizes sizes = estimate.target().sizes();
    int cutoff = FitSettings.DEFAULT_CONSENSUS_CUTOFF;
    double inConsensus = (double) sizes.atLeast(cutoff).reads() / (double) sizes.reads();
    // Under direct observation there is no depth.
    if (!Double.isNaN(depth) && inConsensus < Threshold.LEAST_CONSENSUS_READS.value()) {
      return Optional.of(
          inconclusive(
              Reason.TOO_SHALLOW,
              "Too shallow: only "
                  + roughPercent(inConsensus)
                  + " of the reads lie in families of at least "
                  + cutoff
                  + " reads."));
    }
    // An attached UMI's small families are molecules; a primer's should stand below a peak.
    return Optional.of(noPeak())
        .filter(
            none ->
                settings.barcoding().umis() == Umis.BOTH_PRIMERS
                    && !found.peaked()
                    && depth >= FitLimit.LEAST_DEPTH.value());
  }

  private static Finding noPeak() {
    return inconclusive(
        Reason.NO_PEAK,
        "Families only get rarer as they get larger, so no peak marks the reads of one strand.");
  }

  Finding of(TargetEstimate estimate, NoData missing) {
    FamilySizes all = estimate.target().sizes();
    FamilySizes fitted = all.atLeast(smallest);
    String hint = directHint(estimate, fitted);
    return switch (missing.lack()) {
      case FAMILIES, TARGETS -> fewFamilies(all, fitted, hint);
      case REPEATED_READS -> singleReads(fitted, hint);
      case DEPTH -> shallow(missing.depth(), hint);
      case PEAK -> noPeak();
      case UMI_SPACE ->
          new Finding(
              Verdict.WARN,
              Reason.UMI_SPACE_FILLING,
              "The UMI space is full: "
                  + Figures.aboutPercent(estimate.target().umiCrowding())
                  + " of the families are lost to UMIs that clash, so families no longer stand for"
                  + " molecules.");
    };
  }

  private Finding fewFamilies(FamilySizes all, FamilySizes fitted, String hint) {
    if (all.reads() == 0) {
      return inconclusive(Reason.NO_READS, "No read was counted.");
    }
    return inconclusive(
        Reason.TOO_FEW_FAMILIES,
        "With only "
            + Figures.count(fitted.families(), "family", "families")
            + (fitted.families() < all.families() ? " large enough to fit" : "")
            + " nothing can be judged; a fit needs "
            + twoDigits(FitLimit.LEAST_FAMILIES.value())
            + " at a target."
            + hint);
  }

  private Finding singleReads(FamilySizes fitted, String hint) {
    return inconclusive(
        Reason.SINGLE_READ_FAMILIES,
        "Nearly every family has one read ("
            + roughPercent((double) fitted.countOf(1) / (double) fitted.families())
            + "), as it does after duplicates are removed or consensus is called. If these are the"
            + " raw reads, well over "
            + twoDigits(advisedDepth())
            + " times as many are needed."
            + hint);
  }

  private Finding shallow(double depth, String hint) {
    return inconclusive(
        Reason.TOO_SHALLOW,
        "Too shallow: about "
            + twoDigits(Math.min(depth, FitLimit.LEAST_DEPTH.value() - 0.1))
            + " reads per strand, and cluster sizes cannot be recovered under "
            + twoDigits(FitLimit.LEAST_DEPTH.value())
            + "."
            + hint);
  }

  /** Empty if there are clusters enough to judge their shares. */
  Optional<Finding> fewClusters(ReadFigures figures) {
    long clusters = Math.max(1, (long) figures.clusters().estimate());
    if (clusters >= leastClusters()) {
      return Optional.empty();
    }
    double factor = Math.max(1.1, (double) leastClusters() / (double) clusters);
    return Optional.of(
        inconclusive(
            Reason.TOO_FEW_FAMILIES,
            (clusters == 1 ? "Hardly any" : "Only about " + clusters)
                + " families come from barcoding clusters, and a verdict needs "
                + leastClusters()
                + ", "
                + twoDigits(factor)
                + " times as many."));
  }

  private double advisedDepth() {
    return Threshold.ADVISED_DEPTH.value();
  }

  private long leastClusters() {
    return Math.round(Threshold.LEAST_CLUSTERS.value());
  }

  /** Where the sizes could be cluster sizes, gives the raw comparison and the option for it. */
  private String directHint(TargetEstimate estimate, FamilySizes fitted) {
    if (oneStrandEach()
        || settings.observation() != Observation.AUTO
        || fitted.countOf(1) <= fitted.countOf(2)
        || !ClusterClasses.couldBeClusterSizes(fitted, settings.barcoding())) {
      return "";
    }
    return " Families of 1, 2 and 3 reads make up "
        + firstSizes(m -> (double) fitted.countOf(m) / (double) fitted.families())
        + " against cluster shares of "
        + firstSizes(m -> estimate.shares().get(m - 1).transferredExact())
        + "; that comparison holds only if each read is one strand, in which case give"
        + " --observation direct.";
  }

  private static String firstSizes(IntToDoubleFunction share) {
    return IntStream.rangeClosed(1, RAW_SIZES_SHOWN)
        .mapToObj(m -> roughPercent(share.applyAsDouble(m)))
        .collect(Collectors.joining(", "));
  }

  private static Finding inconclusive(Reason reason, String sentence) {
    return new Finding(Verdict.INCONCLUSIVE, reason, sentence);
  }
}
