package org.umibranch.estimate.histogram;

import static org.umibranch.estimate.histogram.Parameter.CLUSTERS;
import static org.umibranch.estimate.histogram.Parameter.OUTLIERS;
import static org.umibranch.estimate.histogram.Parameter.SHARE;

import java.util.Arrays;
import java.util.List;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.clusters.QuadraticDeviance;
import org.umibranch.estimate.histogram.ObservationModel.Expectation;
import org.umibranch.estimate.solve.Objective.Local;
import org.umibranch.estimate.solve.Vectors;

/**
 * Expands the {@link Likelihood} around one fit to a {@link QuadraticDeviance} in the count of each
 * cluster size, which a protocol's shares had tied. With the nuisances a and the counts c, the
 * information is H_cc − H_ca·H_aa⁻¹·H_ac. See step 8 of docs/evidence/method.md.
 */
final class CountExpansion {
  /**
   * A quadratic takes an empty bin for proof that nothing can fall there. One family's worth of
   * variance gives about the limit that the Poisson likelihood itself would.
   */
  private static final double EMPTY_BIN_VARIANCE = 1;

  private CountExpansion() {}

  static QuadraticDeviance near(
      Solution fit, Likelihood likelihood, ClusterClasses classes, double binError) {
    Parameters parameters = fit.parameters();
    ObservationModel observation = likelihood.observation();
    double families = likelihood.data().families();
    double clusters = families * parameters.get(CLUSTERS);
    double[][] bySize = observation.ofOneCluster(parameters, classes.largestSize());
    double[][] byClass = new double[classes.count()][bySize[0].length];
    for (int m = 1; m <= bySize.length; m++) {
      Vectors.addTo(byClass[classes.classOf(m)], clusters * classes.shareOfClass(m), bySize[m - 1]);
    }
    Expectation expected = observation.expect(fit.path(), parameters);
    // The counts take the place of these two.
    Arrays.fill(expected.slopes.get(SHARE), 0);
    Arrays.fill(expected.slopes.get(CLUSTERS), 0);
    Local local =
        likelihood.expand(parameters, expected, List.of(byClass), binError, EMPTY_BIN_VARIANCE);
    observation.addPriors(parameters, local);
    Solution.addRanges(parameters, local);
    // A quadratic would let negative outliers pay for large clusters, so hold them near their
    // count.
    local.penalise(
        OUTLIERS.coordinate(), 0, Math.sqrt(parameters.get(OUTLIERS) * families + 1) / families);
    local.penalise(CLUSTERS.coordinate(), 0, 1e-6 * parameters.get(CLUSTERS));
    return QuadraticDeviance.profiled(local, classes.lump(fit.shares()), clusters);
  }
}
