package org.umibranch.estimate.histogram;

import java.util.Arrays;
import org.umibranch.estimate.clusters.Evidence;
import org.umibranch.estimate.histogram.SizeModel.Expectation;
import org.umibranch.estimate.solve.Descent;
import org.umibranch.estimate.solve.Objective.Local;
import org.umibranch.estimate.solve.Vectors;

/** One fitted explanation of a histogram. */
public final class Mixture {
  /**
   * A quadratic takes an empty bin for proof that nothing can fall there. One family's worth of
   * variance gives about the limit that the Poisson likelihood itself would.
   */
  private static final double EMPTY_BIN_VARIANCE = 1;

  private final BinnedSizes data;
  private final SizeModel model;
  private final double[] nuisances;
  private final double[] weights;
  private final double deviance;

  Mixture(BinnedSizes data, SizeModel model, Likelihood likelihood, Descent best, int classes) {
    this.data = data;
    this.model = model;
    nuisances = likelihood.nuisancesAt(best.point());
    weights = Arrays.copyOf(likelihood.weightsAt(best.point()), classes);
    // A fit that puts no family down to clusters must still have shares.
    weights[0] = Math.max(weights[0], 1e-9);
    deviance = best.value();
  }

  public double deviance() {
    return deviance;
  }

  /** The clusters after transfer, with those that got no read. */
  public double clusters() {
    return Vectors.sum(weights) * data.families();
  }

  /** The shares of the classes after transfer. */
  public double[] shares() {
    return Vectors.shares(weights);
  }

  public ReadFigures figures() {
    return model.figures(nuisances, weights);
  }

  /** How well the mixture matches the histogram, if it has this many parameters. */
  Misfit misfit(int parameters) {
    double[] expected = Vectors.scaled(data.families(), model.expect(nuisances, weights).total);
    return Misfit.of(data.counts(), expected, parameters);
  }

  /** What the histogram says of the cluster counts near this fit, with the nuisances free. */
  public Evidence evidence() {
    Expectation expected = model.expect(nuisances, weights);
    double[][] byShare = new double[weights.length][];
    Arrays.setAll(byShare, c -> Vectors.scaled(Vectors.sum(weights), expected.byClass[c]));
    Local local = Likelihood.expand(data, expected, byShare, EMPTY_BIN_VARIANCE);
    model.addPriors(nuisances, local);
    // A quadratic would let negative outliers pay for large clusters, so hold them near their
    // count.
    int outliers = nuisances.length - 1;
    local.penalise(
        outliers, 0, Math.sqrt(nuisances[outliers] * data.families() + 1) / data.families());
    return Evidence.profiled(local, shares(), clusters(), figures().firstLateShare());
  }

  /** The expected families of every size from {@code smallest}. */
  SizeCurve curve(int smallest) {
    int limit = SizeCurve.limitFor(2 * Math.max(data.reach(), data.bins().limit()));
    if (smallest >= limit) {
      return SizeCurve.empty();
    }
    SizeBins sizes = SizeBins.single(smallest, limit);
    return new SizeCurve(smallest, model.expectBySize(nuisances, weights, sizes), data.families());
  }

  double[] nuisances() {
    return nuisances;
  }

  double[] weights() {
    return weights;
  }
}
