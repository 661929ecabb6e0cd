package org.umibranch.fit;

/**
 * The headline numbers of a fit.
 *
 * @param clusters families put down to barcoding clusters, rather than to late or error UMIs
 * @param depth mean reads per strand
 * @param adapterEfficiency chance per adapter cycle that a strand is copied
 * @param clusterReadShare share of the reads that lie in clusters
 * @param chi2PerDf Pearson's statistic of the restricted fit, per degree of freedom
 * @param pValue chance that a healthy library deviates this much
 * @param distance total variation between the free and the restricted shares after transfer
 * @param inputCopies double-stranded copies put in; for a library, the mean per target
 */
public record FitFigures(
    double clusters,
    double depth,
    double adapterEfficiency,
    double clusterReadShare,
    double chi2PerDf,
    double pValue,
    double distance,
    Interval inputCopies) {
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
}
