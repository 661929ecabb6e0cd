package org.umibranch.estimate.histogram;

import static org.umibranch.estimate.histogram.Parameter.OUTLIERS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.umibranch.estimate.histogram.ObservationModel.Expectation;
import org.umibranch.estimate.protocols.SharePath;
import org.umibranch.estimate.reads.SizeBins;
import org.umibranch.estimate.solve.Objective;
import org.umibranch.estimate.solve.Objective.Local;
import org.umibranch.estimate.solve.Vectors;

/**
 * The deviance of a histogram. A bin's count n is negative binomial, with the mean μ and the
 * variance μ + (ε·μ)²:
 *
 * <pre>D = 2·Σ [n·ln(n / μ) − (n + 1/ε²)·ln((1 + ε²n) / (1 + ε²μ))] + priors</pre>
 *
 * <p>The relative error ε keeps the fullest bins from steering the fit. See step 4 of
 * docs/evidence/method.md.
 */
final class Likelihood {
  /** This many outliers are always expected, which keeps every size possible. */
  private static final double LEAST_OUTLIERS = 1;

  private final Histogram data;
  private final ObservationModel observation;
  private final ChanceMerges merges;
  private final double binError;

  private final double[] perOutlier;

  Likelihood(Histogram data, ObservationModel observation, ChanceMerges merges, double binError) {
    this.data = data;
    this.observation = observation;
    this.merges = merges;
    this.binError = binError;
    SizeBins bins = data.bins();
    perOutlier = new double[bins.count()];
    for (int bin = 0; bin < bins.open(); bin++) {
      perOutlier[bin] = outliersFrom(bins.start(bin)) - outliersFrom(bins.start(bin + 1));
    }
  }

  /**
   * Outliers are log-logistic about the typical size: real outsize families fall off as 1/size².
   */
  private double outliersFrom(long size) {
    return 1 / (1 + Math.pow(((double) size - 0.5) / data.typicalSize(), 2));
  }

  /** The deviance with the priors', for shares on this path. */
  Objective on(SharePath path) {
    return of(parameters -> observation.expect(path, parameters));
  }

  /** The same for any model with the observation model's parameters and priors. */
  Objective of(Function<Parameters, Expectation> model) {
    return coordinates -> {
      Parameters parameters = new Parameters(coordinates);
      Expectation expected = model.apply(parameters);
      Local local = expand(parameters, expected, List.of(), binError, 0);
      observation.addPriors(parameters, local);
      return local;
    };
  }

  /**
   * The deviance with its score and Fisher information, by the parameters and then by whatever
   * {@code more} are the derivatives of.
   *
   * @param extraVariance added to each bin's variance in the score and the information
   */
  Local expand(
      Parameters parameters,
      Expectation expected,
      List<double[]> more,
      double error,
      double extraVariance) {
    double[] means = total(parameters, expected);
    double[] weights = new double[data.bins().open()];
    double[] residuals = new double[weights.length];
    double deviance = 0;
    for (int bin = 0; bin < weights.length; bin++) {
      double mean = means[bin];
      double count = data.counts()[bin];
      deviance += deviance(count, mean, error * error);
      double precision = merges.kept(bin) / (mean + Math.pow(error * mean, 2) + extraVariance);
      weights[bin] = merges.kept(bin) * precision;
      residuals[bin] = (mean - count) * precision;
    }
    expected.slopes.put(OUTLIERS, Vectors.scaled(data.families(), perOutlier));
    List<double[]> listed = new ArrayList<>(expected.slopes.values());
    listed.addAll(more);
    return weighted(deviance, listed.toArray(new double[0][]), residuals, weights);
  }

  private static Local weighted(
      double deviance, double[][] slopes, double[] residuals, double[] weights) {
    double[] gradient = new double[slopes.length];
    double[][] information = Vectors.matrix(gradient.length, gradient.length);
    double[] weighted = new double[weights.length];
    for (int i = 0; i < gradient.length; i++) {
      double[] slope = slopes[i];
      gradient[i] = Vectors.dot(residuals, slope);
      for (int bin = 0; bin < weights.length; bin++) {
        weighted[bin] = weights[bin] * slope[bin];
      }
      Vectors.dots(weighted, slopes, i + 1, information[i]);
      for (int j = 0; j < i; j++) {
        information[j][i] = information[i][j];
      }
    }
    return new Local(deviance, gradient, information);
  }

  /** 2·[n·ln(n/μ) − (n + 1/v)·ln((1 + v·n) / (1 + v·μ))] for v = ε², and Poisson's if v is 0. */
  private static double deviance(double count, double mean, double v) {
    double own = count > 0 ? count * Math.log(count / mean) : 0;
    return 2
        * (v > 0
            ? own - (count + 1 / v) * Math.log1p(v * (count - mean) / (1 + v * mean))
            : own + mean - count);
  }

  /** The families by bin that clusters, late UMIs and error UMIs leave after any clashes. */
  double[] explained(Expectation expected) {
    double[] families = new double[perOutlier.length];
    for (int bin = 0; bin < families.length; bin++) {
      double before = expected.clusters[bin] + expected.lateUmis[bin] + expected.errorUmis[bin];
      families[bin] = merges.kept(bin) * Math.max(0, before) + merges.gained(bin);
    }
    return families;
  }

  /** The same with the outliers. */
  double[] total(Parameters parameters, Expectation expected) {
    double[] families = explained(expected);
    double[] outliers = outliersByBin(parameters);
    for (int bin = 0; bin < families.length; bin++) {
      families[bin] += merges.kept(bin) * outliers[bin];
    }
    return families;
  }

  double[] outliersByBin(Parameters parameters) {
    return Vectors.scaled(LEAST_OUTLIERS + data.families() * parameters.get(OUTLIERS), perOutlier);
  }

  Histogram data() {
    return data;
  }

  ObservationModel observation() {
    return observation;
  }

  ChanceMerges merges() {
    return merges;
  }
}
