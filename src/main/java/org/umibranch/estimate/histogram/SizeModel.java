package org.umibranch.estimate.histogram;

import java.util.List;
import org.umibranch.estimate.solve.Objective.Local;
import org.umibranch.estimate.solve.Polytope;

/**
 * How clusters turn into families. Its own parameters are nuisances, and include the weights of the
 * families that are not clusters. All weights are per family seen, so that they are of order 1.
 */
interface SizeModel {
  /** Each part holds expected families by bin, per family seen. */
  final class Expectation {
    final double[] clusters;
    final double[] lateUmis;
    final double[] errorUmis;
    final double[] outliers;
    final double[] total;

    /** The derivatives of the total by each class's weight. */
    final double[][] byClass;

    /** The derivatives of the total by each nuisance. */
    final double[][] byNuisance;

    Expectation(int bins, int classes, int nuisances) {
      clusters = new double[bins];
      lateUmis = new double[bins];
      errorUmis = new double[bins];
      outliers = new double[bins];
      total = new double[bins];
      byClass = new double[classes][];
      byNuisance = new double[nuisances][];
    }

    Expectation summed() {
      for (int bin = 0; bin < total.length; bin++) {
        total[bin] = clusters[bin] + lateUmis[bin] + errorUmis[bin] + outliers[bin];
      }
      return this;
    }
  }

  /** A guess at the nuisances, and at the clusters per family seen. */
  final class Start {
    final double[] nuisances;
    final double clusters;

    Start(double[] nuisances, double clusters) {
      this.nuisances = nuisances;
      this.clusters = clusters;
    }
  }

  /** The bounds of the nuisances, the last of which is the weight of the outliers. */
  Polytope region();

  /** Starts spread widely enough to reach every alias. */
  List<Start> starts();

  /** Takes a weight for each of the first so many classes. */
  Expectation expect(double[] nuisances, double[] classWeights);

  /** Adds what is known of the nuisances beforehand; they are the first coordinates. */
  void addPriors(double[] nuisances, Local local);

  /**
   * Adds a mild preference between modes that fit about equally well. It steers the search only,
   * and is left out of the evidence.
   *
   * @param clusters the sum of the class weights
   * @param clustersSlopes its derivatives by every coordinate
   */
  void addTieBreak(double[] nuisances, double clusters, double[] clustersSlopes, Local local);

  /** The same for every read, before any thinning, with one bin for each size. */
  Expectation expectBySize(double[] nuisances, double[] classWeights, SizeBins singleSizes);

  /** The nuisances in the terms of the reports. */
  ReadFigures figures(double[] nuisances, double[] classWeights);
}
