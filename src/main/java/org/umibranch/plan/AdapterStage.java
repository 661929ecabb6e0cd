package org.umibranch.plan;

import org.umibranch.estimate.reads.Amplification;
import org.umibranch.estimate.reads.ErrorFamilies;
import org.umibranch.estimate.reads.LateFamilies;
import org.umibranch.estimate.reads.ReadModel;

/**
 * What adapter PCR is expected to do to the transferred strands.
 *
 * @param clusterReadShare the share of the reads that lie in clusters; late UMIs have the rest
 * @param lateGrowth how many times the late UMIs of one cycle the next one makes
 */
public record AdapterStage(
    double firstEfficiency,
    double efficiency,
    double spread,
    double clusterReadShare,
    double lateGrowth) {
  /** The medians of the published SiMSen-seq libraries in the validation study. */
  public static final AdapterStage TYPICAL = new AdapterStage(0.64, 0.94, 0.12, 0.63, 1.3);

  /** So deep that no family is too small for the read model to count its reads. */
  private static final double DEEP = 1e4;

  public AdapterStage {
    if (!(spread >= 0 && spread <= 1)) {
      throw new IllegalArgumentException("--spread must be from 0 to 1, not " + spread);
    }
    if (!(clusterReadShare >= 0.01 && clusterReadShare <= 1)) {
      throw new IllegalArgumentException(
          "--cluster-read-share must be from 0.01 to 1, not " + clusterReadShare);
    }
    if (!(lateGrowth >= 0.1 && lateGrowth <= 2)) {
      throw new IllegalArgumentException("--late-growth must be from 0.1 to 2, not " + lateGrowth);
    }
  }

  public AdapterStage withSpread(double value) {
    return new AdapterStage(firstEfficiency, efficiency, value, clusterReadShare, lateGrowth);
  }

  public AdapterStage withClusterReadShare(double value) {
    return new AdapterStage(firstEfficiency, efficiency, spread, value, lateGrowth);
  }

  public AdapterStage withLateGrowth(double value) {
    return new AdapterStage(firstEfficiency, efficiency, spread, clusterReadShare, value);
  }

  /** These transferred clusters with their late UMIs, at some depth that the caller rescales. */
  ReadModel readModel(double[] clusters) {
    Amplification deep = new Amplification(DEEP, firstEfficiency, efficiency, spread);
    double inClusters = reads(deep, clusters, LateFamilies.NONE);
    // The first cycle makes fewer copies than the trend of the later ones would give it.
    double first = firstEfficiency * (1 + efficiency) / (efficiency * (1 + firstEfficiency));
    double perTrend = reads(deep, new double[] {0}, new LateFamilies(first, 1, lateGrowth));
    double trend = inClusters * (1 / clusterReadShare - 1) / perTrend;
    return new ReadModel(
        deep, clusters, new LateFamilies(first * trend, trend, lateGrowth), ErrorFamilies.NONE);
  }

  private static double reads(Amplification amplification, double[] clusters, LateFamilies late) {
    return new ReadModel(amplification, clusters, late, ErrorFamilies.NONE).reads();
  }
}
