package org.umibranch.estimate.reads;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.umibranch.estimate.solve.Vectors;

/**
 * The families μ_B = Σ μ(y) that a {@link ReadModel} puts in each bin B, with the derivatives that
 * a fit needs.
 */
public final class BinnedReads {
  private static final double[] ONE_FOUNDER = {1};

  private static final Term[] TERMS = Term.values();

  private final SizeBins bins;
  private final Sequencing sequencing;

  /** The bin of each size that an error UMI can have, from the first bin's. */
  private final int[] errorBins;

  /** The kinds of family, and the derivatives of their sum. They are binned five at a time. */
  public enum Term {
    /** For one cluster. */
    CLUSTERS,
    /** The derivative of that by the multi-strand share. */
    CLUSTERS_BY_SHARE,
    /** For one late UMI born in cycle 0. */
    FIRST_LATE,
    /** The late UMIs born after cycle 0, for a trend of 1. */
    LATER,
    BY_LOG_GROWTH,
    BY_LOG_UNIT,
    BY_EFFICIENCY,
    BY_SPREAD,
    /** This and the next hold the unit fixed, rather than the depth. */
    BY_FIRST_CYCLE_EFFICIENCY,
    BY_LAG
  }

  public BinnedReads(SizeBins bins) {
    this.bins = bins;
    sequencing = new Sequencing(bins);
    errorBins =
        LongStream.rangeClosed(bins.start(0), ErrorFamilies.LARGEST)
            .mapToInt(bins::binOf)
            .toArray();
  }

  /** The error UMIs, by bin. */
  public double[] errors(ErrorFamilies errors) {
    double[] families = new double[bins.count()];
    double[] bySize = errors.bySize();
    for (int at = 0; at < errorBins.length; at++) {
      families[errorBins[at]] += bySize[bySize.length - errorBins.length + at];
    }
    return families;
  }

  /** Row m − 1 has the families by bin that one cluster of m strands gives. */
  public double[][] ofOneCluster(Amplification amplification, int largest) {
    FamilyAmounts amounts = new FamilyAmounts(amplification);
    double[][] byStrands = new double[largest][];
    for (int m = 1; m <= largest; m++) {
      int strands = Math.min(m, ReadModel.MOST_STRANDS);
      GridDistribution reads = sequencing.blank();
      reads.addShifted(
          amounts.of(amounts.founders(Vectors.unit(strands, strands - 1))),
          amounts.logReadsAfter(0),
          1,
          0);
      byStrands[m - 1] = sequencing.byBin(reads);
    }
    return byStrands;
  }

  /**
   * Every term by bin, for so many clusters and these late UMIs.
   *
   * @param shares of the clusters by strands
   * @param shareSlopes their derivatives by the multi-strand share
   */
  public Map<Term, double[]> terms(
      Amplification amplification,
      double clusters,
      double[] shares,
      double[] shareSlopes,
      LateFamilies late) {
    Map<Term, GridDistribution> reads = new EnumMap<>(Term.class);
    for (Term term : TERMS) {
      reads.put(term, sequencing.blank());
    }
    FamilyAmounts amounts = new FamilyAmounts(amplification);
    addFirstCycle(reads, amounts, clusters, shares, shareSlopes, late.firstCycle());
    addLaterCycles(reads, amounts.withoutLag(), amplification.efficiency(), late);
    double[][] byBin = sequencing.byBin(reads.values().toArray(new GridDistribution[0]));
    Map<Term, double[]> terms = new EnumMap<>(Term.class);
    for (int at = 0; at < byBin.length; at++) {
      terms.put(TERMS[at], byBin[at]);
    }
    return terms;
  }

  private static void addFirstCycle(
      Map<Term, GridDistribution> reads,
      FamilyAmounts amounts,
      double clusters,
      double[] shares,
      double[] shareSlopes,
      double late) {
    double[] perCluster = amounts.founders(shares);
    double[] all = Vectors.scaled(clusters, perCluster);
    all[0] += late;
    GridDistribution cluster = amounts.of(perCluster);
    GridDistribution lateUmi = amounts.of(ONE_FOUNDER);
    double shift = amounts.logReadsAfter(0);
    reads.get(Term.CLUSTERS).addShifted(cluster, shift, 1, 0);
    reads
        .get(Term.CLUSTERS_BY_SHARE)
        .addShifted(amounts.of(amounts.founders(shareSlopes)), shift, 1, 0);
    reads.get(Term.FIRST_LATE).addShifted(lateUmi, shift, 1, 0);
    reads.get(Term.BY_LOG_UNIT).addShifted(cluster, shift, 0, clusters);
    reads.get(Term.BY_LOG_UNIT).addShifted(lateUmi, shift, 0, late);
    reads.get(Term.BY_EFFICIENCY).addShifted(amounts.byEfficiency(all), shift, 1, 0);
    reads.get(Term.BY_SPREAD).addShifted(amounts.bySpread(all), shift, 1, 0);
    reads
        .get(Term.BY_FIRST_CYCLE_EFFICIENCY)
        .addShifted(amounts.of(amounts.foundersSlope(shares)), shift, clusters, 0);
    reads.get(Term.BY_LAG).addShifted(amounts.byLag(all), shift, 1, 0);
  }

  private static void addLaterCycles(
      Map<Term, GridDistribution> reads,
      FamilyAmounts amounts,
      double efficiency,
      LateFamilies late) {
    GridDistribution law = amounts.of(ONE_FOUNDER);
    GridDistribution byEfficiency = amounts.byEfficiency(ONE_FOUNDER);
    GridDistribution bySpread = amounts.bySpread(ONE_FOUNDER);
    double shift = amounts.logReadsAfter(0);
    double step = shift - amounts.logReadsAfter(1);
    double born = 1;
    for (int cycle = 1; cycle < LateFamilies.CYCLES; cycle++) {
      born *= late.growth();
      shift -= step;
      double count = born * late.trend();
      reads.get(Term.LATER).addShifted(law, shift, born, 0);
      if (count > 0) {
        reads.get(Term.BY_LOG_GROWTH).addShifted(law, shift, cycle * count, 0);
        reads.get(Term.BY_LOG_UNIT).addShifted(law, shift, 0, count);
        reads.get(Term.BY_EFFICIENCY).addShifted(byEfficiency, shift, count, 0);
        reads.get(Term.BY_EFFICIENCY).addShifted(law, shift, 0, -count * cycle / (1 + efficiency));
        reads.get(Term.BY_SPREAD).addShifted(bySpread, shift, count, 0);
      }
    }
  }
}
