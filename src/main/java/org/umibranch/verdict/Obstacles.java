package org.umibranch.verdict;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umibranch.estimate.Measurement;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.estimate.histogram.Misfit;
import org.umibranch.estimate.histogram.ObservationChoice;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Observation;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/** What keeps cluster sizes from being read off a histogram, and how much more data would do. */
public record Obstacles(FitSettings settings, ClusterClasses classes) {
  /** A histogram with fewer families is not fitted. */
  public static final int LEAST_FAMILIES = 100;

  /** With fewer clusters a library can deviate, but cannot be PASS. */
  static final int LEAST_CLUSTERS = 500;

  /** Below this many reads per strand, one strand and two cannot be told apart. */
  private static final double LEAST_DEPTH = 8;

  /** Advice aims well past the least depth, since a shallow library's own is only roughly known. */
  private static final double ADVISED_DEPTH = 15;

  private static final double MOST_READS_ALONE = 0.8;
  private static final double UNEXPLAINED_P = 1e-6;

  /** About seven times the misfit per family of the worst real, healthy amplicon. */
  private static final double UNEXPLAINED_PER_FAMILY = 0.02;

  private static final int RAW_SIZES_SHOWN = 3;

  /** The finding for a target with fewer than {@link #LEAST_FAMILIES} families to fit. */
  public Finding unfitted(FamilySizes all, FamilySizes fitted) {
    if (all.reads() == 0) {
      return inconclusive(Reason.NO_READS, "No read was counted, and " + leastReads(0) + ".");
    }
    if (settings.observation() != Observation.DIRECT
        && fitted.families() >= LEAST_FAMILIES / 5
        && mostlySingleReads(fitted)) {
      return singleReads(fitted);
    }
    return inconclusive(
        Reason.TOO_FEW_FAMILIES,
        "With only "
            + Figures.count(fitted.families(), "family", "families")
            + (fitted.families() < all.families() ? " large enough to fit" : "")
            + " nothing can be judged; "
            + leastReads(all.reads())
            + "."
            + directHint(fitted));
  }

  /** Empty if the fit's cluster sizes can be believed. */
  public Optional<Finding> of(FamilySizes fitted, Measurement measured) {
    if (!measured.direct() && mostlySingleReads(fitted)) {
      return Optional.of(singleReads(fitted));
    }
    Misfit misfit = measured.freeMisfit();
    if (misfit.perFamily() > UNEXPLAINED_PER_FAMILY && misfit.pValue() < UNEXPLAINED_P) {
      return Optional.of(
          new Finding(
              Verdict.FAIL,
              Reason.UNEXPLAINED_FAMILY_SIZES,
              "No mixture of up to "
                  + classes.largestSize()
                  + " strands per UMI reproduces the family sizes."));
    }
    if (measured.depth() < LEAST_DEPTH) {
      return Optional.of(shallow(fitted, measured));
    }
    return Optional.empty();
  }

  private static boolean mostlySingleReads(FamilySizes fitted) {
    return fitted.countOf(1) > MOST_READS_ALONE * fitted.reads();
  }

  private Finding singleReads(FamilySizes fitted) {
    return inconclusive(
        Reason.SINGLE_READ_FAMILIES,
        "Nearly every family has one read ("
            + Figures.roughPercent((double) fitted.countOf(1) / fitted.families())
            + "), as it does after duplicates are removed or consensus is called. If these are the"
            + " raw reads, well over "
            + Figures.twoDigits(ADVISED_DEPTH)
            + " times as many are needed."
            + directHint(fitted));
  }

  private Finding shallow(FamilySizes fitted, Measurement measured) {
    double factor = ADVISED_DEPTH / measured.depth();
    return inconclusive(
        Reason.TOO_SHALLOW,
        "Too shallow: about "
            + Figures.twoDigits(Math.min(measured.depth(), LEAST_DEPTH - 0.1))
            + " reads per strand, and cluster sizes cannot be recovered under "
            + Figures.twoDigits(LEAST_DEPTH)
            + ". About "
            + Figures.twoDigits((factor - 1) * measured.reads())
            + " more reads ("
            + Figures.twoDigits(factor)
            + " times as many in all) would give "
            + Figures.twoDigits(ADVISED_DEPTH)
            + " per strand."
            + directHint(fitted));
  }

  /** Empty if there are clusters enough for PASS. */
  public Optional<Finding> fewClusters(Measurement measured) {
    if (measured.clusters() >= LEAST_CLUSTERS) {
      return Optional.empty();
    }
    double factor = Math.max(1.1, LEAST_CLUSTERS / Math.max(1, measured.clusters()));
    return Optional.of(
        inconclusive(
            Reason.TOO_FEW_FAMILIES,
            "Only about "
                + Math.max(1, (long) measured.clusters())
                + " families come from barcoding clusters, and a PASS needs "
                + LEAST_CLUSTERS
                + ". That takes "
                + Figures.twoDigits(factor)
                + " times the input DNA and about "
                + Figures.twoDigits((factor - 1) * measured.reads())
                + " more reads; more reads alone will not do."));
  }

  private String leastReads(long present) {
    double perCluster = settings.observation() == Observation.DIRECT ? 2 : ADVISED_DEPTH;
    double missing = LEAST_CLUSTERS * perCluster - present;
    return "a verdict needs "
        + LEAST_CLUSTERS
        + " clusters"
        + (missing > 0
            ? ", which takes at least " + Figures.twoDigits(missing) + " more reads"
            : "");
  }

  /** Where the sizes could be cluster sizes, gives the raw comparison and the option for it. */
  private String directHint(FamilySizes fitted) {
    if (settings.observation() != Observation.AUTO
        || fitted.countOf(1) <= fitted.countOf(2)
        || !ObservationChoice.couldBeDirect(fitted, classes)) {
      return "";
    }
    double[] exact = Vectors.shares(classes.transferred(HealthyRates.of(settings).middle()));
    String raw =
        IntStream.rangeClosed(1, RAW_SIZES_SHOWN)
            .mapToObj(m -> Figures.roughPercent((double) fitted.countOf(m) / fitted.families()))
            .collect(Collectors.joining(", "));
    String expected =
        IntStream.range(0, RAW_SIZES_SHOWN)
            .mapToObj(c -> Figures.roughPercent(exact[c]))
            .collect(Collectors.joining(", "));
    return " Families of 1, 2 and 3 reads make up "
        + raw
        + " against cluster shares of "
        + expected
        + "; that comparison holds only if each read is one strand, in which case give"
        + " --observation direct.";
  }

  private static Finding inconclusive(Reason reason, String sentence) {
    return new Finding(Verdict.INCONCLUSIVE, reason, sentence);
  }
}
