package org.umibranch.estimate.histogram;

import java.util.List;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.solve.Objective.Local;
import org.umibranch.estimate.solve.Polytope;
import org.umibranch.estimate.solve.Vectors;

/**
 * Direct observation: each read is one strand. Families this small are easily merged by UMI
 * correction when two UMIs happen to be neighbours, which the model allows for to first order.
 */
final class DirectModel implements SizeModel {
  /** The chance that a cluster's UMI neighbours another's. */
  private static final int NEIGHBOURED = 0;

  private static final int OUTLIERS = 1;
  private static final int NUISANCES = 2;

  /** A pair of neighbours loses one of its two families, if their sizes allow; most do. */
  private static final double NEIGHBOURED_PER_LOSS = 2.4;

  /** First order stops holding here, well after the UMI space is reported as filling up. */
  private static final double MOST_NEIGHBOURED = 0.4;

  private final BinnedSizes data;
  private final ClusterClasses classes;
  private final double expectedNeighboured;

  /** Takes the share of families lost to clashing UMIs, or NaN if that is not known. */
  DirectModel(BinnedSizes data, ClusterClasses classes, double umiCrowding) {
    this.data = data;
    this.classes = classes;
    expectedNeighboured =
        umiCrowding > 0 ? Math.min(MOST_NEIGHBOURED, NEIGHBOURED_PER_LOSS * umiCrowding) : 0;
  }

  @Override
  public Polytope region() {
    return Polytope.box(
        new double[] {0, Outliers.floor(data)},
        new double[] {MOST_NEIGHBOURED, Double.POSITIVE_INFINITY});
  }

  @Override
  public List<Start> starts() {
    return List.of(new Start(new double[] {expectedNeighboured, 1e-3}, 1));
  }

  @Override
  public void addPriors(double[] nuisances, Local local) {
    local.penalise(
        NEIGHBOURED,
        nuisances[NEIGHBOURED] - expectedNeighboured,
        0.2 * expectedNeighboured + 1e-6);
  }

  @Override
  public void addTieBreak(
      double[] nuisances, double clusters, double[] clustersSlopes, Local local) {
    // There is only one mode.
  }

  @Override
  public Expectation expect(double[] nuisances, double[] classWeights) {
    return expectBySize(nuisances, classWeights, data.bins());
  }

  @Override
  public Expectation expectBySize(double[] nuisances, double[] classWeights, SizeBins bins) {
    Expectation out = new Expectation(bins.count(), classWeights.length, NUISANCES);
    int sizes = classes.sizesInFirst(classWeights.length);
    double[] shares = new double[sizes + 1];
    for (int m = 1; m <= sizes; m++) {
      shares[m] = classWeights[classes.classOf(m)] * classes.shareOfClass(m);
    }
    double total = Vectors.sum(shares) + 1e-12;
    double[] merging = new double[bins.count()];
    for (int c = 0; c < classWeights.length; c++) {
      out.byClass[c] = new double[bins.count()];
    }
    for (int m = 1; m <= sizes; m++) {
      double[] alone = new double[bins.count()];
      add(alone, bins, m, 1);
      double[] withPartner = changeByMerging(m, Vectors.scaled(1 / total, shares), bins);
      Vectors.addTo(out.clusters, shares[m], alone);
      // Each pair is met once from either side.
      Vectors.addTo(merging, shares[m] / 2, withPartner);
      Vectors.addTo(alone, nuisances[NEIGHBOURED], withPartner);
      Vectors.addTo(out.byClass[classes.classOf(m)], classes.shareOfClass(m), alone);
    }
    for (double[] slope : out.byClass) {
      Vectors.addTo(slope, -nuisances[NEIGHBOURED] / total, merging);
    }
    Vectors.addTo(out.clusters, nuisances[NEIGHBOURED], merging);
    out.byNuisance[NEIGHBOURED] = merging;
    out.byNuisance[OUTLIERS] = Outliers.law(bins, data.typicalSize());
    Vectors.addTo(out.outliers, nuisances[OUTLIERS], out.byNuisance[OUTLIERS]);
    return out.summed();
  }

  /** How the histogram changes when a cluster of size m neighbours a random other one. */
  private static double[] changeByMerging(int m, double[] shares, SizeBins bins) {
    double[] change = new double[bins.count()];
    for (int other = 1; other < shares.length; other++) {
      if (Math.max(m, other) >= 2 * Math.min(m, other) - 1) {
        add(change, bins, m + other, shares[other]);
        add(change, bins, m, -shares[other]);
        add(change, bins, other, -shares[other]);
      }
    }
    return change;
  }

  private static void add(double[] byBin, SizeBins bins, int size, double families) {
    if (size >= bins.start(0)) {
      byBin[bins.binOf(size)] += families;
    }
  }

  @Override
  public ReadFigures figures(double[] nuisances, double[] classWeights) {
    return new ReadFigures(Double.NaN, Double.NaN, 0);
  }
}
