package org.umibranch.estimate.histogram;

import org.umibranch.estimate.histogram.ObservationModel.Expectation;
import org.umibranch.estimate.protocols.SharePath;
import org.umibranch.estimate.solve.Vectors;

/**
 * Two amplicons that differ only in depth, counted as one: μ = (1 − x)·μ(u) + x·μ(u / k). Their
 * clusters have one strand each, which frees the parameter x to be the shallower one's share.
 */
record TwoDepths(ObservationModel one, double logRatio) {
  Expectation expect(SharePath path, Parameters parameters) {
    double share = parameters.get(Parameter.SHARE);
    Parameters own = parameters.with(Parameter.SHARE, 0);
    Expectation deep = one.expect(path, own);
    Expectation shallow =
        one.expect(path, own.with(Parameter.LOG_UNIT, own.get(Parameter.LOG_UNIT) - logRatio));
    Expectation both =
        new Expectation(
            mixed(deep.clusters, shallow.clusters, share),
            mixed(deep.lateUmis, shallow.lateUmis, share),
            deep.errorUmis);
    deep.slopes.forEach(
        (name, slope) -> both.slopes.put(name, mixed(slope, shallow.slopes.get(name), share)));
    double[] byShare = Vectors.minus(shallow.clusters, deep.clusters);
    Vectors.addTo(byShare, 1, Vectors.minus(shallow.lateUmis, deep.lateUmis));
    both.slopes.put(Parameter.SHARE, byShare);
    return both;
  }

  private static double[] mixed(double[] deep, double[] shallow, double share) {
    return Vectors.combine(new double[] {1 - share, share}, new double[][] {deep, shallow});
  }
}
