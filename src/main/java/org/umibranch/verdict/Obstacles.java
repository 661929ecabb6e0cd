package org.umibranch.verdict;

import static org.umibranch.text.Figures.roughPercent;
import static org.umibranch.text.Figures.twoDigits;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umibranch.constants.FitLimit;
import org.umibranch.constants.Threshold;
import org.umibranch.constants.Thresholds;
import org.umibranch.estimate.Estimate;
import org.umibranch.estimate.Outcome.NoData;
import org.umibranch.estimate.Outcome.Recovered;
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
record Obstacles(FitSettings settings, int smallest, Thresholds thresholds) {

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
  Optional<Finding> withOneStrandEach(Estimate estimate, Recovered found) {
    double depth = found.figures().depth().estimate();
    FamilySizes sizes = estimate.target().sizes();
    int cutoff = FitSettings.DEFAULT_CONSENSUS_CUTOFF;
    double inConsensus = (double) sizes.atLeast(cutoff).reads() / (double) sizes.reads();
    // Under direct observation there is no depth.
    if (!Double.isNaN(depth) && inConsensus < thresholds.of(Threshold.LEAST_CONSENSUS_READS)) {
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

  Finding of(Estimate estimate, NoData missing) {
    FamilySizes all = estimate.target().sizes();
    FamilySizes fitted = all.atLeast(smallest);
    String hint = directHint(estimate, fitted);
    return switch (missing.lack()) {
      case FAMILIES, TARGETS -> fewFamilies(all, fitted, hint);
      case REPEATED_READS -> singleReads(fitted, hint);
      case DEPTH -> shallow(fitted, missing.depth(), hint);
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
      return inconclusive(Reason.NO_READS, "No read was counted, and " + leastReads(0) + ".");
    }
    return inconclusive(
        Reason.TOO_FEW_FAMILIES,
        "With only "
            + Figures.count(fitted.families(), "family", "families")
            + (fitted.families() < all.families() ? " large enough to fit" : "")
            + " nothing can be judged; "
            + (saturated(all)
                ? "they are read deeply enough, so that takes more input DNA, not more reads"
                : leastReads(all.reads()))
            + "."
            + hint);
  }

  /** Whether most reads lie in families that already have the depth that is advised. */
  private boolean saturated(FamilySizes sizes) {
    return 2 * (double) sizes.atLeast(Math.round(advisedDepth())).reads() > (double) sizes.reads();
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

  private Finding shallow(FamilySizes fitted, double depth, String hint) {
    double factor = advisedDepth() / depth;
    return inconclusive(
        Reason.TOO_SHALLOW,
        "Too shallow: about "
            + twoDigits(Math.min(depth, FitLimit.LEAST_DEPTH.value() - 0.1))
            + " reads per strand, and cluster sizes cannot be recovered under "
            + twoDigits(FitLimit.LEAST_DEPTH.value())
            + ". About "
            + twoDigits((factor - 1) * (double) fitted.reads())
            + " more reads ("
            + twoDigits(factor)
            + " times as many in all) would give "
            + twoDigits(advisedDepth())
            + " per strand."
            + hint);
  }

  /** Empty if there are clusters enough to judge their shares. */
  Optional<Finding> fewClusters(ReadFigures figures) {
    long clusters = Math.max(1, (long) figures.clusters().estimate());
    if (clusters >= leastClusters()) {
      return Optional.empty();
    }
    double factor = Math.max(1.1, (double) leastClusters() / (double) clusters);
    // A deep library has reads to spare for the added input.
    double spare = figures.depth().estimate() / advisedDepth();
    double missingReads = (factor / (spare > 1 ? spare : 1) - 1) * (double) figures.reads();
    return Optional.of(
        inconclusive(
            Reason.TOO_FEW_FAMILIES,
            (clusters == 1 ? "Hardly any" : "Only about " + clusters)
                + " families come from barcoding clusters, and a verdict needs "
                + leastClusters()
                + ". That takes "
                + twoDigits(factor)
                + " times the input DNA"
                + (missingReads > 0
                    ? ", and about " + twoDigits(missingReads) + " more reads."
                    : ".")));
  }

  private double advisedDepth() {
    return thresholds.of(Threshold.ADVISED_DEPTH);
  }

  private long leastClusters() {
    return Math.round(thresholds.of(Threshold.LEAST_CLUSTERS));
  }

  private String leastReads(long present) {
    double perCluster = settings.observation() == Observation.DIRECT ? 2 : advisedDepth();
    long needed = oneStrandEach() ? Math.round(FitLimit.LEAST_FAMILIES.value()) : leastClusters();
    double missing = (double) needed * perCluster - (double) present;
    return "a verdict needs "
        + needed
        + (oneStrandEach() ? " families at a target" : " clusters")
        + (missing > 0 ? ", which takes at least " + twoDigits(missing) + " more reads" : "");
  }

  /** Where the sizes could be cluster sizes, gives the raw comparison and the option for it. */
  private String directHint(Estimate estimate, FamilySizes fitted) {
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
