package org.umibranch.fit;

/**
 * The headline numbers of a fit.
 *
 * @param clusters families put down to barcoding clusters, rather than to late or error UMIs
 * @param depth mean reads per strand
 * @param adapterEfficiency chance per adapter cycle that a strand is copied
 * @param clusterReadShare share of the reads that lie in clusters
 * @param chi2PerDf Pearson's statistic of the nearest healthy library's curve, per degree of
 *     freedom
 * @param pValue chance that a healthy library deviates this much
 * @param distance total variation between the library's and the nearest healthy shares after
 *     transfer
 * @param inputCopies double-stranded copies put in; for a library, the median target's
 * @param spread how unequally families amplify, as a scale in natural logs
 */
public record FitFigures(
    double clusters,
    double depth,
    double adapterEfficiency,
    double clusterReadShare,
    double chi2PerDf,
    double pValue,
    double distance,
    Interval inputCopies,
    double spread,
    FitIntervals intervals) {

  public static final FitFigures UNKNOWN =
      new FitFigures(
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Interval.UNKNOWN);

  /** Figures with no spread and no intervals of their own. */
  public FitFigures(
      double clusters,
      double depth,
      double adapterEfficiency,
      double clusterReadShare,
      double chi2PerDf,
      double pValue,
      double distance,
      Interval inputCopies) {
    this(
        clusters,
        depth,
        adapterEfficiency,
        clusterReadShare,
        chi2PerDf,
        pValue,
        distance,
        inputCopies,
        Double.NaN,
        FitIntervals.UNKNOWN);
  }
}
