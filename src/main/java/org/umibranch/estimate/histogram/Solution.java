package org.umibranch.estimate.histogram;

import static org.umibranch.estimate.histogram.Parameter.CLUSTERS;
import static org.umibranch.estimate.histogram.Parameter.EFFICIENCY;
import static org.umibranch.estimate.histogram.Parameter.FIRST_CYCLE_EFFICIENCY;
import static org.umibranch.estimate.histogram.Parameter.LAG;
import static org.umibranch.estimate.histogram.Parameter.LOG_UNIT;
import static org.umibranch.estimate.histogram.Parameter.SHARE;

import org.umibranch.estimate.protocols.ProfileSegment;
import org.umibranch.estimate.protocols.SharePath;
import org.umibranch.estimate.reads.Amplification;
import org.umibranch.estimate.solve.Cholesky;
import org.umibranch.estimate.solve.LevenbergMarquardt;
import org.umibranch.estimate.solve.Objective.Local;
import org.umibranch.estimate.solve.Vectors;

/**
 * Where one descent ended, and how far the data let its figures move from there.
 *
 * @param slope the derivative of the least deviance by the multi-strand share
 */
record Solution(
    SharePath path,
    Parameters parameters,
    double deviance,
    double slope,
    double shareSd,
    Normal logClusters,
    Normal logDepth,
    Normal firstEfficiency) {

  /** A figure and its standard error. */
  record Normal(double value, double sd) {
    static final Normal UNKNOWN = new Normal(Double.NaN, Double.NaN);
  }

  /** Holds the share fixed in the standard errors unless the descent was free to move it. */
  static Solution of(SharePath path, LevenbergMarquardt descent, boolean shareFree) {
    Parameters found = new Parameters(descent.point());
    Parameters none = found.zeroed();
    Local local = descent.local();
    addRanges(found, local);
    double shareSd = sd(new Cholesky(local.information()), none.with(SHARE, 1));
    if (!shareFree || path.oneStrandEach()) {
      local.penalise(SHARE.coordinate(), 0, 1e-6);
    }
    Cholesky factor = new Cholesky(local.information());
    double clusters = found.get(CLUSTERS);
    Normal logDepth = Normal.UNKNOWN;
    Normal firstEfficiency = Normal.UNKNOWN;
    if (found.names().contains(LOG_UNIT)) {
      double e1 = found.get(FIRST_CYCLE_EFFICIENCY);
      double lost = Amplification.lostToLag(found.get(EFFICIENCY));
      logDepth =
          new Normal(
              Math.log(ReadObservation.amplification(found).depth()),
              sd(
                  factor,
                  none.with(LOG_UNIT, 1)
                      .with(FIRST_CYCLE_EFFICIENCY, 1 / (1 + e1))
                      .with(LAG, -lost / (1 - found.get(LAG) * lost))));
      firstEfficiency = new Normal(e1, sd(factor, none.with(FIRST_CYCLE_EFFICIENCY, 1)));
    }
    return new Solution(
        path,
        found,
        descent.value(),
        2 * descent.gradientAfterStep()[SHARE.coordinate()],
        shareSd,
        new Normal(Math.log(clusters), sd(factor, none.with(CLUSTERS, 1 / clusters))),
        logDepth,
        firstEfficiency);
  }

  /** A quadratic knows no bounds, so each parameter gets the variance of its range instead. */
  static void addRanges(Parameters parameters, Local local) {
    for (Parameter name : parameters.names()) {
      local.penalise(name.coordinate(), 0, (name.highest() - name.lowest()) / Math.sqrt(12));
    }
  }

  private static double sd(Cholesky information, Parameters slopes) {
    double[] whitened = information.whiten(slopes.coordinates());
    return Math.sqrt(Vectors.dot(whitened, whitened));
  }

  double share() {
    return parameters.get(SHARE);
  }

  double[] shares() {
    return path.sharesAt(share());
  }

  ProfileSegment.Node node() {
    return new ProfileSegment.Node(share(), deviance, slope);
  }
}
